// Products with the centred genotypes, which are never held as numbers.
import type { Log } from '@thalweg/cli/errors';
import { assertPairsFit, NO_CALL, unpackRow, type DosageMatrix } from '@thalweg/genotypes';
import { ClassPairSums } from '@thalweg/numerics';
import { countDosages, medianFilled, warnOfMedians } from './median.js';

const CODES = NO_CALL + 1;
const LOCI_PER_REPORT = 1024;

export interface CentredGenotypes {
  matrix: DosageMatrix;
  /** For each locus, the number that each dosage and NO_CALL stand for. All 0 where it does not vary. */
  values: Float64Array;
}

/** Missing calls take the locus median. With `scale`, each locus gets variance 1. */
export function centreGenotypes(matrix: DosageMatrix, scale: boolean, log: Log): CentredGenotypes {
  const n = matrix.samples.length;
  const values = new Float64Array(CODES * matrix.loci.length);
  const row = new Uint8Array(n);
  let missing = 0;
  for (const locus of matrix.loci.keys()) {
    const counts = countDosages(unpackRow(matrix.calls, locus, row));
    const filled = medianFilled(counts);
    const mean = filled.reduce((sum, value, code) => sum + value * counts[code], 0) / n;
    const squares = filled.reduce(
      (sum, value, code) => sum + (value - mean) ** 2 * counts[code],
      0,
    );
    const unit = scale ? Math.sqrt(squares / (n - 1)) : 1;
    if (squares > 0)
      values.set(
        filled.map((value) => (value - mean) / unit),
        CODES * locus,
      );
    missing += counts[NO_CALL];
  }
  warnOfMedians(missing, n * matrix.loci.length, log);
  return { matrix, values };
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

/** YYᵀ, samples × samples. */
export function sampleProducts(centred: CentredGenotypes, log: Log): Float64Array {
  const { matrix, values } = centred;
  // With the copies that finding its eigenvectors takes.
  assertPairsFit(matrix.samples.length, 4);
  const sums = new ClassPairSums(matrix.samples.length);
  const row = new Uint8Array(matrix.samples.length);
  for (const locus of matrix.loci.keys()) {
    if (locus % LOCI_PER_REPORT === 0)
      log.progress?.('comparing samples', locus / matrix.loci.length);
    if (!varies(centred, locus)) continue;
    const at = CODES * locus;
    sums.add(unpackRow(matrix.calls, locus, row), CODES, (a, b) => values[at + a] * values[at + b]);
  }
  return sums.finish();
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
