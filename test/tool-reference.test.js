import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ROOT, workspace } from './support/shell.js';

const { output } = workspace();
const page = output(`node '${ROOT}/scripts/reference.js'`);

test('docs/reference.md is what the flags say now', () => {
  const isFresh = readFileSync(`${ROOT}/docs/reference.md`, 'utf8') === page;
  assert.ok(isFresh, 'docs/reference.md is stale; run `make docs`');
});

test('it has every flag that the help shows', () => {
  const sections = page.split(/^## /m).filter((each) => /^(Every tool|st-run)\n/.test(each));
  const [options] = output('st-run --help').split('Examples:');
  const flags = [...options.matchAll(/(?:^ {2,6}|, )(--?[a-z][\w-]*)/gim)];
  assert.ok(flags.length > 30);
  for (const [, flag] of flags) assert.match(sections.join(), new RegExp(`\`${flag}[\` ]`));
});
