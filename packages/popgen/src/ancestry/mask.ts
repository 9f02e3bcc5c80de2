import { NO_CALL, type PackedCalls } from '@thalweg/genotypes';
import type { Random } from '@thalweg/numerics';
import type { FrequencySolver } from './frequencies.js';

/** A call that the model rules out would otherwise make the cross-entropy infinite. */
const LEAST_CHANCE = 1e-4;

/** A copy in which each call is missing with this chance, and at least one more is than before. */
export function maskCalls(calls: PackedCalls, share: number, random: Random): PackedCalls {
  const { width, rowCount, wordsPerRow } = calls;
  const words = calls.words.slice();
  const hide = (cell: number): boolean => {
    const sample = cell % width;
    const at = ((cell - sample) / width) * wordsPerRow + (sample >> 4);
    const before = words[at];
    words[at] |= NO_CALL << (2 * (sample & 15));
    return words[at] !== before;
  };
  const gap = (): number => Math.floor(Math.log(1 - random.uniform()) / Math.log1p(-share));
  const cells = width * rowCount;
  let isAnyHidden = false;
  for (let cell = gap(); cell < cells; cell += 1 + gap()) isAnyHidden = hide(cell) || isAnyHidden;
  while (!isAnyHidden) isAnyHidden = hide(Math.floor(random.uniform() * cells));
  return { ...calls, words };
}

/** The mean of −ln(chance) over the calls that the solver was not shown. */
export function crossEntropy(solver: FrequencySolver, truth: PackedCalls): number {
  const { words, wordsPerRow } = truth;
  let [sum, hidden] = [0, 0];
  for (let locus = 0; locus < truth.rowCount; locus++) {
    solver.solve(locus);
    const missing = solver.lists.missing();
    for (let at = 0; at < missing.length; at++) {
      const sample = missing[at];
      const call = (words[locus * wordsPerRow + (sample >> 4)] >>> (2 * (sample & 15))) & 3;
      if (call === NO_CALL) continue;
      sum -= Math.log(Math.max(LEAST_CHANCE, solver.chance(sample, call)));
      hidden++;
    }
  }
  return sum / hidden;
}
