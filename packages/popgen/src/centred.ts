// Products with the centred genotypes, which are never held as numbers.
import type { Log } from '@thalweg/cli/errors';
import { assertPairsFit, NO_CALL, type DosageMatrix } from '@thalweg/genotypes';
import { CODES, countCodes } from './code-counts.js';
import { medianFilled, warnOfMedians } from './median.js';
import { COUNTED_BLOCK, MULTIPLIED_BLOCK, PairTiles } from './pair-tiles.js';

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

/** What centring each locus would have done. The sums stay whole, and so exact, until the division. */
function centreBothWays(cells: Float64Array, n: number): void {
  const sums = new Float64Array(n);
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) sums[i] += cells[i * n + j];
  const total = sums.reduce((sum, each) => sum + each);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++)
      cells[i * n + j] = (n * (n * cells[i * n + j] - sums[i] - sums[j]) + total) / (n * n);
  }
}

/** YYᵀ, samples × samples. */
export function sampleProducts(centred: CentredGenotypes, log: Log): Float64Array {
  const { matrix, values, fills } = centred;
  const n = matrix.samples.length;
  // With the copies that finding its eigenvectors takes.
  assertPairsFit(n, 4);
  const [tiles, cells] = [new PairTiles(matrix.calls), new Float64Array(n * n)];
  const varying = new Int32Array(matrix.loci.length)
    .map((_, locus) => locus)
    .filter((locus) => varies(centred, locus));
  let done = 0;
  function addBlocks(loci: Int32Array, size: number, add: (block: Int32Array) => void): void {
    if (loci.length === 0) return;
    for (let at = 0; at < loci.length; at += size) {
      log.progress?.('comparing samples', (done + at) / varying.length);
      add(loci.subarray(at, at + size));
    }
    done += loci.length;
    tiles.moveInto(cells);
  }

  let rest = varying;
  if (fills) {
    const whole = varying.filter((locus) => fills[locus] !== NO_CALL);
    addBlocks(whole, COUNTED_BLOCK, (loci) => tiles.count(loci, fills));
    centreBothWays(cells, n);
    rest = varying.filter((locus) => fills[locus] === NO_CALL);
  }
  addBlocks(rest, MULTIPLIED_BLOCK, (loci) => tiles.multiply(loci, values));
  return cells;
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
