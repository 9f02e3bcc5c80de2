// A set of results replaces an earlier one, and the process is stopped at each step in turn.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { test } from 'node:test';
import { Outputs } from '@thalweg/cli/io';
import { ROOT, workspace } from '../../../test/support/shell.js';
import { recordingLog } from '../../../test/support/results.js';

const WRITER = `
import { mkdirSync, writeFileSync } from 'node:fs';
import { Outputs } from '${ROOT}/packages/cli/dist/io/index.js';
const outputs = new Outputs();
await outputs.writeSet('x.shp', async (path) => {
  for (const part of ['dbf', 'shp', 'shx']) writeFileSync(path.replace(/shp$/, part), 'new');
}, ['x.qix']);
await outputs.writeSet('far/y.gdb', async (path) => {
  mkdirSync(path);
  writeFileSync(path + '/table', 'new');
});
await outputs.commit().catch((error) => console.log(error.message));`;
const all = (names, text) => Object.fromEntries(names.map((name) => [name, text]));
const OLD = all(['far/y.gdb/table', 'x.dbf', 'x.qix', 'x.shp'], 'old');
const NEW = all(['far/y.gdb/table', 'x.dbf', 'x.shp', 'x.shx'], 'new');
const STEPS = [1, 2, 3, 4, 5, 6, 7, 8];

function sabotaged(fault) {
  const { folder, path, write, read } = workspace();
  fs.mkdirSync(path('far/y.gdb'), { recursive: true });
  for (const name in OLD) write(name, 'old');
  const listing = () => fs.readdirSync(folder, { recursive: true });
  const start = (SABOTAGE) =>
    spawnSync(
      process.execPath,
      ['--import', `${ROOT}/test/support/sabotage.js`, '--input-type=module', '-e', WRITER],
      { cwd: folder, encoding: 'utf8', env: { ...process.env, SABOTAGE } },
    );
  return {
    ...start(fault),
    start,
    path,
    write,
    scratch: () => listing().filter((name) => /\.thalweg-[^/]*$/.test(name)),
    visible: () =>
      Object.fromEntries(
        listing()
          .filter((name) => !name.includes('.thalweg-') && fs.statSync(path(name)).isFile())
          .map((name) => [name, read(name)]),
      ),
    laterRun(names = ['x.shp', 'far/z']) {
      const log = recordingLog();
      for (const name of names) new Outputs(log).assertWritable(path(name));
      return log.warnings.join();
    },
  };
}

test('a kill at any step mixes nothing, and a later run in either folder undoes it', () => {
  for (const step of STEPS) {
    const { signal, visible, scratch, laterRun } = sabotaged(`SIGKILL ${step}`);
    assert.equal(signal, 'SIGKILL');
    assert.ok(new Set(Object.values(visible())).size <= 1);
    if ('x.shp' in visible()) assert.deepEqual(visible(), OLD);
    const [first, second] = step % 2 ? ['x.shp', 'far/z'] : ['far/z', 'x.shp'];
    assert.match(laterRun([first]), /put back the files/);
    assert.deepEqual(visible(), OLD);
    assert.deepEqual([laterRun([second]), visible(), scratch()], ['', OLD, []]);
  }
  const { status, visible, scratch } = sabotaged(`SIGKILL ${STEPS.length + 1}`);
  assert.deepEqual([status, visible(), scratch()], [0, NEW, []]);
});

test('a run that is killed while it restores loses nothing either', () => {
  for (const step of [2, 5]) {
    const { start, visible, scratch, laterRun } = sabotaged('SIGKILL 8');
    assert.equal(start(`SIGKILL ${step}`).signal, 'SIGKILL');
    laterRun();
    assert.deepEqual([visible(), scratch()], [OLD, []]);
  }
});

test('a failed rename is undone at once, or else by the next run', () => {
  for (const step of STEPS) {
    const { stdout, visible, scratch } = sabotaged(`EIO ${step}`);
    assert.match(stdout, /cannot write: the disk or the connection to it failed/);
    assert.deepEqual([visible(), scratch()], [OLD, []]);
  }
  const { stdout, visible, scratch, laterRun } = sabotaged('EIO 7+');
  assert.match(stdout, /or put the earlier files back/);
  laterRun();
  assert.deepEqual([visible(), scratch()], [OLD, []]);
});

test('a signal that can wait does so until the set is whole', () => {
  for (const fault of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    const { signal, visible, scratch } = sabotaged(`${fault} 4`);
    assert.deepEqual([signal, visible(), scratch()], [fault, NEW, []]);
  }
});

test('earlier files are kept, and not put back, once another file has one of their names', () => {
  const { write, visible, scratch, path, laterRun } = sabotaged('SIGKILL 5');
  write('x.shp', 'newest');
  assert.match(laterRun(), /holds earlier results/);
  assert.deepEqual(visible(), { 'x.shp': 'newest' });
  assert.equal(fs.readFileSync(path(`${scratch().sort()[0]}/earlier/x.shp`), 'utf8'), 'old');
});

test("a dead run's folder is cleared, but not a live run's or another host's", async () => {
  const [live, first] = [new Outputs(), workspace()];
  await live.write(first.path('a'), ['a']);
  const [own] = fs.readdirSync(first.folder);
  live.discard();
  const dead = own.replace(`-${process.pid}-`, `-${spawnSync('true').pid}-`);
  const kept = [own, dead.replace(/-\w{10}-/, '-0000000000-'), '.thalweg-notes'].sort();
  const { folder, path } = workspace();
  for (const name of [dead, ...kept]) fs.mkdirSync(path(name));
  new Outputs().assertWritable(path('a'));
  assert.deepEqual(fs.readdirSync(folder), kept);
});
