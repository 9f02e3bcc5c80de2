// The centred genotypes, which are never held as numbers.
import type { Log } from '@thalweg/cli/errors';
import { NO_CALL, type DosageMatrix } from '@thalweg/genotypes';
import { countCodes } from './code-counts.js';
import { medianFilled, warnOfMedians } from './median.js';

export const CODES = NO_CALL + 1;

export interface CentredGenotypes {
  matrix: DosageMatrix;
  /** For each locus, the number that each dosage and NO_CALL stand for. All 0 where it does not vary. */
  values: Float64Array;
  /** If the loci are only centred: the dosage that fills each one's gaps, or NO_CALL for a half. */
  fills?: Uint8Array;
}

/** Missing calls take the locus median. With `scale`, each locus gets variance 1. */
export function centreGenotypes(matrix: DosageMatrix, scale: boolean, log: Log): CentredGenotypes {
  const n = matrix.samples.length;
  const values = new Float64Array(CODES * matrix.loci.length);
  const fills = new Uint8Array(matrix.loci.length);
  const counts = new Int32Array(CODES);
  let missing = 0;
  for (let locus = 0; locus < fills.length; locus++) {
    const filled = medianFilled(countCodes(matrix.calls, locus, counts));
    let [sum, squares] = [0, 0];
    for (let code = 0; code < CODES; code++) sum += filled[code] * counts[code];
    const mean = sum / n;
    for (let code = 0; code < CODES; code++) squares += (filled[code] - mean) ** 2 * counts[code];
    const unit = scale ? Math.sqrt(squares / (n - 1)) : 1;
    for (let code = 0; code < CODES && squares > 0; code++)
      values[CODES * locus + code] = (filled[code] - mean) / unit;
    if (counts[NO_CALL] > 0)
      fills[locus] = Number.isInteger(filled[NO_CALL]) ? filled[NO_CALL] : NO_CALL;
    missing += counts[NO_CALL];
  }
  warnOfMedians(missing, n * matrix.loci.length, log);
  return scale ? { matrix, values } : { matrix, values, fills };
}

export const varies = ({ values }: CentredGenotypes, locus: number): boolean =>
  values[CODES * locus] !== values[CODES * locus + 1];

/** With each locus divided by its unit. */
export function rescaleLoci(
  { matrix, values }: CentredGenotypes,
  units: Float64Array,
): CentredGenotypes {
  return {
    matrix,
    values: values.map((value, at) => value && value / units[Math.floor(at / CODES)]),
  };
}

/** One locus's column of Y. */
export function centredColumn(
  { matrix, values }: CentredGenotypes,
  locus: number,
  column: Float64Array,
): Float64Array {
  const { words, wordsPerRow } = matrix.calls;
  for (let i = 0, start = locus * wordsPerRow; i < column.length; i++) {
    column[i] = values[CODES * locus + ((words[start + (i >> 4)] >>> (2 * (i & 15))) & 3)];
  }
  return column;
}
