// Runs damaged files through a parser, in a thread so that a hang or a full heap can be reported.
import { Worker } from 'node:worker_threads';
import { createRandom, deriveSeed } from '@thalweg/numerics';
import { mutate } from './mutate.js';

const HEAP_MB = 128;
const MOST_GROWTH_BYTES = 1 << 30;
const CHECK_MS = 50;

/** A case follows from the seed and its number alone. One of its files is damaged. */
export function caseOf({ seeds, words }, seed, index) {
  const { below } = createRandom(deriveSeed(seed, index));
  const files = { ...seeds[below(seeds.length)] };
  const roles = Object.keys(files);
  const role = roles[below(roles.length)];
  files[role] = mutate(files[role], words, below);
  return { files, below };
}

/** Gives the counts of results and refusals, or rejects with an error whose `index` is the case. */
export function fuzz(name, options) {
  const { cases, seed, first = 0, patienceMs = 20_000 } = options;
  const { module = new URL('./targets.js', import.meta.url).href } = options;
  const current = new Int32Array(new SharedArrayBuffer(4)).fill(-1);
  const worker = new Worker(new URL('./worker.js', import.meta.url), {
    workerData: { module, name, seed, first, cases, current },
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
  });
  const mostBytes = process.memoryUsage.rss() + MOST_GROWTH_BYTES;
  let watch;
  return new Promise((resolve, reject) => {
    const fail = (cause) => {
      const index = Atomics.load(current, 0);
      const repeat =
        index < 0
          ? 'before any damage'
          : `repeat with: node test/fuzz/run.js 1 ${seed} ${name} ${index}`;
      reject(
        Object.assign(new Error(`${name}: ${cause.message}\n${repeat}`, { cause }), { index }),
      );
    };
    let [last, waited] = [-1, 0];
    watch = setInterval(() => {
      const index = Atomics.load(current, 0);
      [last, waited] = [index, index === last ? waited + CHECK_MS : 0];
      if (waited > (index < 0 ? 60_000 : patienceMs)) fail(new Error('it hangs'));
      if (process.memoryUsage.rss() > mostBytes) fail(new Error('its memory runs away'));
    }, CHECK_MS);
    worker.on('message', resolve).on('error', fail);
    worker.on('exit', () => fail(new Error('it stopped with no answer')));
  }).finally(() => {
    clearInterval(watch);
    return worker.terminate();
  });
}
