import { parentPort, workerData } from 'node:worker_threads';
import { DataError, UsageError } from '@thalweg/cli/errors';
import { caseOf } from './harness.js';

const { module, name, seed, first, cases, current } = workerData;
const target = (await import(module)).TARGETS[name];

// Damage to a file that is refused as it stands would show nothing.
for (const files of target.seeds) {
  const whole = Object.entries(files).map(([role, content]) => [role, Buffer.from(content)]);
  await target.run(Object.fromEntries(whole), (n) => n - 1);
}

const tally = { results: 0, refusals: 0 };
for (let index = first; index < first + cases; index++) {
  Atomics.store(current, 0, index);
  const { files, below } = caseOf(target, seed, index);
  try {
    await target.run(files, below);
    tally.results++;
  } catch (error) {
    const isRefusal = error instanceof DataError || error instanceof UsageError;
    if (!isRefusal || error.message.split('\n').length > 2) throw error;
    tally.refusals++;
  }
}
parentPort.postMessage(tally);
