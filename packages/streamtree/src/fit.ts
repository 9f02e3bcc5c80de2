import { DataError } from '@thalweg/cli/errors';
import { sumAlongRoutes, sumOverPairs, withinBasins, type Routes } from '@thalweg/network';
import {
  createPairMatrix,
  dot,
  pairValues,
  smallestPositive,
  solveLeastSquares,
  solveNonNegative,
  type PairMatrix,
} from '@thalweg/numerics';
import { gramMatrix } from './normal-equations.js';
import { resolveEdges, type Resolution } from './resolution.js';

export const WEIGHTINGS = ['CSE67', 'BEYER74', 'FM67'] as const;
export type Weighting = (typeof WEIGHTINGS)[number];

/** A pair's weight is 1/d to this power. */
const WEIGHT_POWERS: Record<Weighting, number> = { CSE67: 0, BEYER74: 1, FM67: 2 };

export interface FitOptions {
  weighting?: Weighting;
  allowNegative?: boolean;
}

export interface EdgeFit extends Pick<Resolution, 'unobserved' | 'unresolved'> {
  /** For each edge; NaN for the unobserved. */
  fitted: Float64Array;
  predicted: PairMatrix;
  /** Unweighted. NaN if all the distances are equal. */
  r2: number;
  pairCount: number;
}

/** What follows from which pairs have a distance, whatever the distances are. */
export interface Design extends Resolution {
  pairCount: number;
  /** Where every pair weighs the same. */
  equal?: { weights: Float64Array; gram: Float64Array };
}

function pairWeights(distances: PairMatrix, power: number): Float64Array {
  const { names, values } = distances;
  const floor = power === 0 ? Infinity : smallestPositive(distances);
  // Scaled so that the largest is 1, which changes no fit and keeps squares from overflowing.
  const weigh = (d: number): number => (d > floor ? (floor / d) ** power : 1);
  return createPairMatrix(names, (i, j) => {
    const d = values[i * names.length + j];
    return Number.isNaN(d) ? 0 : weigh(d);
  }).values;
}

export function coefficientOfDetermination(distances: PairMatrix, predicted: PairMatrix): number {
  const [observed, fitted] = [pairValues(distances), pairValues(predicted)];
  let [count, sum, least, most] = [0, 0, Infinity, -Infinity];
  for (const d of observed) {
    if (Number.isNaN(d)) continue;
    count++;
    sum += d;
    least = Math.min(least, d);
    most = Math.max(most, d);
  }
  let [errors, spread] = [0, 0];
  for (let pair = 0; pair < observed.length; pair++) {
    errors += (observed[pair] - fitted[pair]) ** 2 || 0;
    spread += (observed[pair] - sum / count) ** 2 || 0;
  }
  return least < most ? 1 - errors / spread : NaN;
}

export function designOf(
  routes: Routes,
  distances: PairMatrix,
  weighting: Weighting = 'CSE67',
): Design {
  const weights = pairWeights(withinBasins(routes, distances), 0);
  const equal =
    WEIGHT_POWERS[weighting] === 0 ? { weights, gram: gramMatrix(routes, weights) } : undefined;
  const pairCount = dot(weights, weights) / 2;
  return { ...resolveEdges(routes, weights, equal?.gram), pairCount, equal };
}

/** The solver would heap a series' whole distance on one edge, where it would pass for a barrier. */
function shareByLength({ edges }: Routes, series: readonly number[], fitted: Float64Array): void {
  const total = series.reduce((sum, edge) => sum + fitted[edge], 0);
  const km = series.reduce((sum, edge) => sum + edges[edge].km, 0);
  for (const edge of series)
    fitted[edge] = total * (km > 0 ? edges[edge].km / km : 1 / series.length);
}

/** The stream tree of Kalinowski et al. (2008). `matrix` is over the routes' sites, in order. */
export function fitEdges(
  routes: Routes,
  matrix: PairMatrix,
  { weighting = 'CSE67', allowNegative = false }: FitOptions = {},
  design: Design = designOf(routes, matrix, weighting),
): EdgeFit {
  const distances = withinBasins(routes, matrix);
  const { unobserved, unresolved, inSeries, independent, pairCount, equal } = design;
  const weights = equal?.weights ?? pairWeights(distances, WEIGHT_POWERS[weighting]);
  const weighted = (residual: (k: number) => number): Float64Array =>
    sumOverPairs(
      routes,
      weights.map((weight, k) => weight && weight * residual(k)),
    );
  const equations = {
    gram: equal?.gram ?? gramMatrix(routes, weights),
    moment: weighted((k) => distances.values[k]),
  };

  const fitted = allowNegative
    ? solveLeastSquares(equations, independent, (solution) => {
        const { values } = sumAlongRoutes(routes, solution);
        return weighted((k) => distances.values[k] - values[k]);
      })
    : solveNonNegative(equations);
  if (!fitted) {
    throw new DataError(
      `the ${weighting} weights span too many orders of magnitude for an unconstrained fit; ` +
        'use -w CSE67, or leave out --allow-negative',
    );
  }
  for (const series of inSeries) shareByLength(routes, series, fitted);
  for (const edge of unobserved) fitted[edge] = NaN;

  const predicted = sumAlongRoutes(routes, fitted);
  const r2 = coefficientOfDetermination(distances, predicted);
  return {
    fitted,
    predicted,
    r2,
    pairCount,
    unobserved,
    unresolved,
  };
}
