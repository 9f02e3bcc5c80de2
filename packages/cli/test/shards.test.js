import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { digestOf, readParts, shardFlag, shardRange, writePart } from '../dist/index.js';

const step = { tool: 'st-fit', version: '1.2.3', args: [] };

async function partOf(index, count, { job = { data: 'a' }, payload = index, ...by } = {}) {
  let text;
  const outputs = { write: (_, lines) => (text = [...lines].join('')) };
  await writePart({ outputs, step: { ...step, ...by } }, '-', {
    shard: { index, count },
    job,
    payload,
  });
  return text;
}

/** The files are named 0, 1, … and come in small pieces, as from a pipe. */
async function gather(texts, job) {
  const open = (name) => ({
    name,
    async *chunks() {
      const bytes = Buffer.from(texts[name]);
      for (let at = 0; at < bytes.length; at += 97) yield bytes.subarray(at, at + 97);
    },
  });
  const parts = await readParts({ open, step }, Object.keys(texts), job);
  const payloads = [];
  for await (const payload of parts.payloads) payloads.push(payload);
  return { job: parts.job, payloads };
}

const refuses = (texts, file, message, job) =>
  assert.rejects(gather(texts, job), { name: 'DataError', file, message });

test('--shard takes I/N, from 1', () => {
  assert.deepEqual(shardFlag.read('2/8', 'shard'), { index: 2, count: 8 });
  for (const text of ['0/2', '3/2', '1', '1/0', '1.5/2', '-1/2', '1/2/3', '1/9999999']) {
    assert.throws(() => shardFlag.read(text, 'shard'), { name: 'UsageError' });
  }
});

test('the ranges of the shards cover each item once', () => {
  for (const [total, count] of [
    [0, 3],
    [2, 5],
    [10, 3],
    [7, 7],
  ]) {
    const items = Array.from({ length: total }, (_, i) => i);
    const shares = Array.from({ length: count }, (_, i) =>
      items.slice(...shardRange({ index: i + 1, count }, total)),
    );
    assert.deepEqual(shares.flat(), items);
  }
});

test('a payload comes back exactly', async () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        fc.double(),
        fc.bigInt(),
        fc.string({ unit: 'binary' }),
        fc.float64Array(),
        fc.int32Array(),
      ),
      fc.constantFrom(NaN, -0, Infinity, -Infinity, null, true),
      fc.array(tie('value')),
      fc.dictionary(fc.constantFrom('$', 'text', 'length', '7'), tie('value'), {
        noNullPrototype: true,
      }),
    ),
  }));
  const long = Float64Array.from({ length: 60_000 }, (_, i) => Math.sin(i)).subarray(3);
  await fc.assert(
    fc.asyncProperty(value, async (payload) => {
      assert.deepEqual((await gather([await partOf(1, 1, { payload })])).payloads, [payload]);
    }),
    { seed: 1, numRuns: 200, examples: [[[long, long]]] },
  );
  assert.notEqual(digestOf(Float64Array.of(1)), digestOf(Float64Array.of(2)));
  assert.notEqual(digestOf(NaN), digestOf(null));
});

test('parts are gathered in the order of their shards', async () => {
  const job = { '--limit': Infinity };
  const texts = await Promise.all([3, 1, 2].map((i) => partOf(i, 3, { job })));
  assert.deepEqual(await gather(texts, job), { job, payloads: [1, 2, 3] });
});

test('a missing, doubled, foreign or later part is named', async () => {
  const [one, two] = [await partOf(1, 2), await partOf(2, 2)];
  await refuses([two], undefined, /^shard 1\/2 is missing/);
  await refuses([await partOf(2, 3)], undefined, /^shards 1\/3, 3\/3 are missing/);
  await refuses([one, two, one], '2', /shard 1\/2 is given twice, here and as 0/);
  await refuses([one + two, two], '0', /followed by something else/);
  await refuses([one, await partOf(2, 3)], '1', /one of 3 shards, but 0 is one of 2/);
  await refuses([one, await partOf(2, 2, { tool: 'cost-dist' })], '1', /from "cost-dist"/);
  await refuses([one, await partOf(2, 2, { version: '2' })], '1', /from Thalweg "2"/);
  await refuses([one, await partOf(2, 2, { job: { data: 'b' } })], '1', /from 0 in data/);
  await refuses([one, two], '0', /from this call in --het/, { data: 'a', '--het': true });
  await refuses([one, 'a\tb\n'], '1', /not a part/);
  await refuses([one, two.replace('"version":1', '"version":2')], '1', /version 2.*upgrade/);
});

test('a part that is cut or changed anywhere is refused', async () => {
  const text = await partOf(1, 1, { payload: { sums: Float64Array.of(1, 2), n: 3 } });
  for (let at = 1; at < text.length - 1; at++) {
    await refuses([text.slice(0, at)], '0', /cut off/);
    const changed = text.slice(0, at) + (text[at] === '1' ? '0' : '1') + text.slice(at + 1);
    await assert.rejects(gather([changed]), { name: 'DataError' });
  }
});
