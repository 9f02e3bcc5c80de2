import { LOW_BITS, NO_CALL, sumOfPairs, type PackedCalls } from '@thalweg/genotypes';

/** The dosages and NO_CALL. */
export const CODES = NO_CALL + 1;

/** How many samples have each dosage at a locus, and NO_CALL, without unpacking it. */
export function countCodes(
  { width, wordsPerRow, words }: PackedCalls,
  locus: number,
  counts: Int32Array,
): Int32Array {
  let lows = 0;
  let highs = 0;
  let both = 0;
  for (let at = locus * wordsPerRow, end = at + wordsPerRow; at < end; at++) {
    const low = words[at] & LOW_BITS;
    const high = (words[at] >>> 1) & LOW_BITS;
    lows += sumOfPairs(low);
    highs += sumOfPairs(high);
    both += sumOfPairs(low & high);
  }
  counts[0] = width - lows - highs + both;
  counts[1] = lows - both;
  counts[2] = highs - both;
  counts[NO_CALL] = both;
  return counts;
}
