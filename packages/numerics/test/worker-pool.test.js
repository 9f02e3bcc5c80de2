import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createRandom, deriveSeed, WorkerPool } from '../dist/index.js';

async function mapped(tasks, options) {
  const pool = new WorkerPool({
    threads: 2,
    worker: new URL('./echo.worker.js', import.meta.url),
    data: 10,
    runHere: (task) => ({ value: task * 10, isMainThread: true }),
    ...options,
  });
  return pool.map(tasks).finally(() => pool.close());
}

const expected = (isMainThread) => [10, 20, 30, 40].map((value) => ({ value, isMainThread }));

test('threads give results in the order of the tasks, and pass on an error', async () => {
  assert.deepEqual(await mapped([1, 2, 3, 4], { aloneMs: 0 }), expected(false));
  await assert.rejects(mapped([1, -1, 2], { aloneMs: 0 }), /a negative task/);
});

test('a small job, or a limit of one, starts no thread', async () => {
  assert.deepEqual(await mapped([1, 2, 3, 4], { aloneMs: Infinity }), expected(true));
  assert.deepEqual(await mapped([1, 2, 3, 4], { aloneMs: 0, threads: 1 }), expected(true));
});

test('neighbouring seeds and parts give different draws', () => {
  const seeds = [0, 1, 2, 3, 2 ** 32, 2 ** 40].flatMap((seed) =>
    [-1, 0, 1, 2, 3].map((part) => deriveSeed(seed, part)),
  );
  assert.equal(new Set(seeds.map((seed) => createRandom(seed).uniform())).size, 30);
});
