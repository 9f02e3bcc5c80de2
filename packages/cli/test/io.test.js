import assert from 'node:assert/strict';
import { lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { test } from 'node:test';
import { gunzipSync, gzipSync } from 'node:zlib';
import { openInput, Outputs } from '@thalweg/cli/io';
import { ROOT, workspace } from '../../../test/support/shell.js';

async function readAll(content) {
  let text = '';
  for await (const chunk of openInput(workspace({ data: content }).path('data')).chunks())
    text += chunk;
  return text;
}

test('gzip is told by content, and may have several members', async () => {
  assert.equal(await readAll('x'), 'x');
  assert.equal(await readAll(Buffer.concat([gzipSync('one '), gzipSync('two')])), 'one two');
});

test('gzip and bgzip cut off at any byte are errors', async () => {
  const bgzip = readFileSync(`${ROOT}/fixtures/indexed/tbi.vcf.gz`);
  const gzip = gzipSync('some text');
  const cuts = [...gzip.keys()].slice(2).map((end) => gzip.subarray(0, end));
  for (const cut of [...cuts, bgzip.subarray(0, -28), bgzip.subarray(0, -1)]) {
    await assert.rejects(readAll(cut), /cut off/);
  }
  assert.match(await readAll(bgzip), /^##fileformat/);
});

test('a wrong checksum and an empty file are errors', async () => {
  const gzip = gzipSync('some text');
  gzip[gzip.length - 6] ^= 1;
  await assert.rejects(readAll(gzip), /damaged/);
  await assert.rejects(readAll(''), /empty/);
});

test('outputs appear only on commit, and a failure leaves the old files alone', async () => {
  const { path, read, folder } = workspace({ old: 'before' });
  const outputs = new Outputs();
  await outputs.write(path('old'), ['after']);
  assert.equal(read('old'), 'before');
  function* failing() {
    yield 'half';
    throw new Error('midway');
  }
  await assert.rejects(outputs.write(path('new'), failing()), /midway/);
  outputs.discard();
  assert.deepEqual([readdirSync(folder), read('old')], [['old'], 'before']);

  await outputs.write(path('old'), ['after']);
  await outputs.write(path('new.gz'), ['zip', 'ped']);
  await outputs.commit();
  assert.deepEqual([readdirSync(folder), read('old')], [['new.gz', 'old'], 'after']);
  assert.equal(String(gunzipSync(readFileSync(path('new.gz')))), 'zipped');
});

test('a symbolic link is written through, unless it leads to an input', async () => {
  const { path, read } = workspace({ real: 'before' });
  symlinkSync('real', path('link'));
  const outputs = new Outputs();
  await outputs.write(path('link'), ['after']);
  await outputs.commit();
  assert.equal(read('real'), 'after');
  assert.ok(lstatSync(path('link')).isSymbolicLink());

  outputs.protect(path('real'));
  await assert.rejects(outputs.write(path('link'), ['again']), /also an input/);
  outputs.discard();
});
