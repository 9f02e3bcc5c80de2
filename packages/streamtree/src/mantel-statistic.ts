import { createPairMatrix, dot, pairValues, type PairMatrix } from '@thalweg/numerics';
import { permutedDots } from './permuted-dot.js';
import { rankClasses, tieClasses } from './ranks.js';

export const CORRELATIONS = ['pearson', 'spearman'] as const;
export type Correlation = (typeof CORRELATIONS)[number];

/** The correlation with the first matrix's rows and columns in each order; NaN if undefined. */
export type Statistic = (orders: readonly Int32Array[]) => number[];

/** Below this share of their size, differences between values are rounding. */
const CONSTANT = 1e-12;
/** With less variance than this left by the control, a partial correlation is noise. */
const COLLINEAR = 1e-10;

/** In place: centred and of length 1, so that a dot product is a correlation. All NaN if constant. */
export function standardise(values: Float64Array): Float64Array {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  const mean = sum / values.length;
  for (let i = 0; i < values.length; i++) values[i] -= mean;
  const length = Math.sqrt(dot(values, values));
  if (!(length > CONSTANT * Math.abs(mean) * Math.sqrt(values.length))) return values.fill(NaN);
  for (let i = 0; i < values.length; i++) values[i] /= length;
  return values;
}

/** Smouse et al. (1986). */
function partial(ab: number, ac: number, bc: number): number {
  const [restOfA, restOfB] = [1 - ac * ac, 1 - bc * bc];
  if (restOfA < COLLINEAR || restOfB < COLLINEAR) return NaN;
  return (ab - ac * bc) / Math.sqrt(restOfA * restOfB);
}

/** With no pair missing, a permutation changes neither ranks nor means, only the products. */
function completeStatistic(n: number, [a, ...fixed]: Float64Array[]): Statistic {
  const dots = permutedDots(n, a, fixed);
  if (fixed.length === 1) return (orders) => dots(orders)[0];
  const bc = dot(fixed[0], fixed[1]);
  return (orders) => {
    const [ab, ac] = dots(orders);
    return ab.map((r, k) => partial(r, ac[k], bc));
  };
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
  // Without a control, the second matrix stands in for it.
  const [b, c = b] = fixed;
  const [keptA, keptB, keptC = keptB] = kept;
  const correlate = (order: Int32Array): number => {
    let size = 0;
    for (let i = 0, pair = 0; i < n; i++) {
      const row = order[i] * n;
      for (let j = i + 1; j < n; j++, pair++) {
        const value = (keptA[size] = square[row + order[j]]);
        keptB[size] = b[pair];
        keptC[size] = c[pair];
        size += Number(!Number.isNaN(value + b[pair] + c[pair]));
      }
    }
    if (size < 3) return NaN;
    const [x, y, z] = kept.map((values) => prepare(values.subarray(0, size)));
    return fixed.length > 1 ? partial(dot(x, y), dot(x, z), dot(y, z)) : dot(x, y);
  };
  return (orders) => orders.map(correlate);
}

/** For two matrices over the same names, or three for the partial test. */
export function mantelStatistic(matrices: readonly PairMatrix[], method: Correlation): Statistic {
  const { names } = matrices[0];
  const isRanked = method === 'spearman';
  const vectors = matrices
    .map(pairValues)
    .map((values) => (isRanked ? tieClasses(values) : values));
  const ranks = new Float64Array(isRanked ? vectors[0].length : 0);
  const prepare = (values: Float64Array): Float64Array => {
    if (isRanked) rankClasses(values, ranks);
    return standardise(values);
  };
  return vectors.some((values) => values.includes(NaN))
    ? incompleteStatistic(names, vectors, prepare)
    : completeStatistic(names.length, vectors.map(prepare));
}
