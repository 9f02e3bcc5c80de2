import { count, type Log } from '@thalweg/cli/errors';
import { NO_CALL } from '@thalweg/genotypes';

/** How many samples have each dosage, and NO_CALL. */
export function countDosages(calls: Uint8Array): Int32Array {
  const counts = new Int32Array(NO_CALL + 1);
  for (let i = 0; i < calls.length; i++) counts[calls[i]]++;
  return counts;
}

/** The number that each dosage stands for: a missing call takes the median, or 0 if there is none. */
export function medianFilled(counts: Int32Array): number[] {
  const called = counts[0] + counts[1] + counts[2];
  const atRank = (rank: number): number => +(rank >= counts[0]) + +(rank >= counts[0] + counts[1]);
  return [0, 1, 2, called && (atRank((called - 1) >> 1) + atRank(called >> 1)) / 2];
}

export function warnOfMedians(missing: number, total: number, log: Log): void {
  if (missing === 0) return;
  log.warn(
    `filled ${count(missing, 'missing call')} (${+((100 * missing) / total).toPrecision(3)}%) with the locus median, ` +
      'which draws samples with gaps together; --impute structure fills them by ancestry',
  );
}
