import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { Outputs, replaceFile } from '@thalweg/cli/io';
import { workspace } from '../../../test/support/shell.js';
import { explainExhaustion } from '../dist/exhaustion.js';

test('no output replaces or removes an input, under any name', async () => {
  const { path, write, read } = workspace({ data: 'input' });
  fs.mkdirSync(path('x.gdb'));
  write('x.gdb/table', 'input');
  fs.linkSync(path('data'), path('hard'));
  fs.symlinkSync('x.gdb', path('soft'));
  const file = (name) => (outputs) => outputs.write(path(name), ['output']);
  const folder = (name, outdated) => (outputs) =>
    outputs.writeSet(path(name), async (staged) => fs.mkdirSync(staged), outdated);
  const descriptor = fs.openSync(path('data'));
  for (const [input, stage, message] of [
    ['data', file('hard'), /is also an input/],
    ['data', file('x.gdb/../data'), /is also an input/],
    ['data', folder('new.gdb', [path('data')]), /is also an input/],
    ['data', (outputs) => outputs.write(`/dev/fd/${descriptor}`, ['output']), /is also an input/],
    ['soft', file('x.gdb/table'), /is part of the input/],
    ['x.gdb', file('soft/table'), /is part of the input/],
    ['soft/table', folder('x.gdb'), /holds the input/],
  ]) {
    const outputs = new Outputs();
    outputs.protect(path(input));
    await assert.rejects(
      stage(outputs).then(() => outputs.commit()),
      message,
    );
    outputs.discard();
  }
  const late = new Outputs();
  await file('data')(late);
  late.protect(path('data'));
  await assert.rejects(late.commit(), /is also an input/);
  late.discard();
  assert.deepEqual([read('data'), read('x.gdb/table')], ['input', 'input']);
});

test('a replaced file keeps its permissions', async () => {
  const { folder, path, read } = workspace({ a: 'old', b: 'old', 'b.part': 'other' });
  fs.chmodSync(path('a'), 0o600);
  fs.chmodSync(path('b'), 0o660);
  const outputs = new Outputs();
  await outputs.write(path('a'), ['new']);
  await outputs.commit();
  replaceFile(path('b'), 'new');
  assert.deepEqual(fs.readdirSync(folder).map(read), ['new', 'new', 'other']);
  assert.deepEqual(
    ['a', 'b'].map((name) => fs.statSync(path(name)).mode & 0o777),
    [0o600, 0o660],
  );
});

test('a failed allocation is told from a bug', () => {
  const explain = (work) => {
    try {
      work();
    } catch (error) {
      return explainExhaustion(error);
    }
    assert.fail(`${work} did not throw`);
  };
  for (const work of [
    () => new Float64Array(2 ** 50),
    () => new ArrayBuffer(2 ** 52),
    () => new SharedArrayBuffer(2 ** 52),
    () => 'x'.repeat(2 ** 30),
    () => Buffer.allocUnsafe(2 ** 29).toString('latin1'),
  ]) {
    assert.match(String(explain(work)), /not enough memory/, String(work));
  }
  for (const work of [() => new Float64Array(-1), () => (1).toFixed(200), () => null.x]) {
    assert.equal(explain(work), undefined);
  }
});
