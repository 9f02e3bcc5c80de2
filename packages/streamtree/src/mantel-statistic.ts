import { createPairMatrix, forEachPair, pairValues, type PairMatrix } from '@thalweg/numerics';
import { rankClasses, tieClasses } from './ranks.js';

export const CORRELATIONS = ['pearson', 'spearman'] as const;
export type Correlation = (typeof CORRELATIONS)[number];

/** The correlation with the first matrix's rows and columns in this order; NaN if undefined. */
export type Statistic = (order: Int32Array) => number;

/** Below this share of their size, differences between values are rounding. */
const CONSTANT = 1e-12;
/** With less variance than this left by the control, a partial correlation is noise. */
const COLLINEAR = 1e-10;

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Centred and of length 1, so that a dot product is a correlation. All NaN if constant. */
export function standardise(values: Float64Array): Float64Array {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const centred = values.map((value) => value - mean);
  const length = Math.sqrt(dot(centred, centred));
  const varies = length > CONSTANT * Math.abs(mean) * Math.sqrt(values.length);
  return centred.map((value) => (varies ? value / length : NaN));
}

/** Smouse et al. (1986). */
function partial(ab: number, ac: number, bc: number): number {
  const [restOfA, restOfB] = [1 - ac * ac, 1 - bc * bc];
  if (restOfA < COLLINEAR || restOfB < COLLINEAR) return NaN;
  return (ab - ac * bc) / Math.sqrt(restOfA * restOfB);
}

/** With no pair missing, a permutation changes neither ranks nor means, only the products. */
function completeStatistic(names: readonly string[], vectors: Float64Array[]): Statistic {
  const [a, b, c] = vectors;
  const n = names.length;
  const square = createPairMatrix(names, (_i, _j, pair) => a[pair]).values;
  const permutedDot = (order: Int32Array, fixed: Float64Array): number => {
    let sum = 0;
    for (let i = 0, pair = 0; i < n; i++) {
      const row = order[i] * n;
      for (let j = i + 1; j < n; j++) sum += square[row + order[j]] * fixed[pair++];
    }
    return sum;
  };
  if (vectors.length === 2) return (order) => permutedDot(order, b);
  const bc = dot(b, c);
  return (order) => partial(permutedDot(order, b), permutedDot(order, c), bc);
}

/** Missing pairs move with the permutation, so each one has its own set of complete pairs. */
function incompleteStatistic(
  names: readonly string[],
  [a, ...fixed]: Float64Array[],
  prepare: (values: Float64Array) => Float64Array,
): Statistic {
  const n = names.length;
  const square = createPairMatrix(names, (_i, _j, pair) => a[pair]).values;
  const kept = [a, ...fixed].map(() => new Float64Array(a.length));
  const isKnown = Uint8Array.from(
    a,
    (_, pair) => +fixed.every((each) => !Number.isNaN(each[pair])),
  );
  return (order) => {
    let size = 0;
    forEachPair(n, (i, j, pair) => {
      const value = square[order[i] * n + order[j]];
      if (!isKnown[pair] || Number.isNaN(value)) return;
      kept[0][size] = value;
      for (let k = 0; k < fixed.length; k++) kept[k + 1][size] = fixed[k][pair];
      size++;
    });
    if (size < 3) return NaN;
    const [x, y, z] = kept.map((values) => prepare(values.subarray(0, size)));
    return fixed.length > 1 ? partial(dot(x, y), dot(x, z), dot(y, z)) : dot(x, y);
  };
}

/** For two matrices over the same names, or three for the partial test. */
export function mantelStatistic(matrices: readonly PairMatrix[], method: Correlation): Statistic {
  const { names } = matrices[0];
  const isRanked = method === 'spearman';
  const vectors = matrices
    .map(pairValues)
    .map((values) => (isRanked ? tieClasses(values) : values));
  const prepare = (values: Float64Array): Float64Array =>
    standardise(isRanked ? rankClasses(values) : values);
  return vectors.some((values) => values.some(Number.isNaN))
    ? incompleteStatistic(names, vectors, prepare)
    : completeStatistic(names, vectors.map(prepare));
}
