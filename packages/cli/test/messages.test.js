import assert from 'node:assert/strict';
import { test } from 'node:test';
import { missingColumn, noNamesInCommon } from '@thalweg/cli/errors';
import { StderrLog } from '../dist/stderr-log.js';

function printed(isTTY, quiet, act) {
  const clock = { ms: 0 };
  let text = '';
  const log = new StderrLog('tool', { isTTY, write: (more) => (text += more) }, () => clock.ms);
  log.quiet = quiet;
  act(log, clock);
  return text;
}

function quarterDoneAfterTenSeconds(log, clock) {
  log.progress('task', 0);
  clock.ms = 10_000;
  log.progress('task', 0.25);
}

test('progress with time left shows only on a terminal, and not when quiet', () => {
  assert.match(printed(true, false, quarterDoneAfterTenSeconds), /\[##### +\] 30 s left, task$/);
  assert.equal(printed(false, false, quarterDoneAfterTenSeconds), '');
  assert.equal(printed(true, true, quarterDoneAfterTenSeconds), '');
});

test('a resumed task is timed by what it has done since', () => {
  const resumed = (log, clock) => {
    log.progress('task', 0.5);
    clock.ms = 10_000;
    log.progress('task', 0.75);
  };
  assert.match(printed(true, false, resumed), / 10 s left, task$/);
});

test('names cannot send escape codes to the terminal', () => {
  assert.equal(
    printed(false, true, (log) => log.warn('a\x1b[2Jb')),
    'tool: warning: a?[2Jb\n',
  );
});

test('a long list of columns starts with the likely ones', () => {
  const columns = [...Array.from({ length: 99 }, (_, i) => `c${i}`), 'Length_km'];
  assert.match(missingColumn('LEN', columns, '').message, /present: Length_km, c0.* and 60 more/);
});

test('names that R has mangled are recognised as such', () => {
  const { message } = noNamesInCommon(['a', ['X63a.b']], ['b', ['63a-b']]);
  assert.match(message, /"X63a.b" and "63a-b" differ only as R rewrites names/);
});
