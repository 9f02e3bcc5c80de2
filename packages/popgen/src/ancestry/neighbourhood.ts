// The graph of the spatial model (Caye et al. 2018).
import { DataError } from '@thalweg/cli/errors';
import { dot, pairValues, type PairMatrix } from '@thalweg/numerics';

export interface Neighbourhood {
  /** For each sample, the others near it and their weights. */
  neighbours: Int32Array[];
  weights: Float64Array[];
  degrees: Float64Array;
  /** Of the graph's Laplacian. */
  largestEigenvalue: number;
}

/** The range of the kernel, as a share of the mean distance. */
const RANGE_SHARE = 0.05;
const LEAST_WEIGHT = 1e-12;
const POWER_ITERATIONS = 500;

export function weightedSum(
  { neighbours, weights }: Pick<Neighbourhood, 'neighbours' | 'weights'>,
  sample: number,
  values: Float64Array,
): number {
  const [near, weight] = [neighbours[sample], weights[sample]];
  let sum = 0;
  for (let i = 0; i < near.length; i++) sum += weight[i] * values[near[i]];
  return sum;
}

function largestEigenvalue(graph: Omit<Neighbourhood, 'largestEigenvalue'>): number {
  let vector = graph.degrees.map((degree, i) => degree * Math.sin(i + 1));
  let value = 0;
  for (let round = 0; round < POWER_ITERATIONS; round++) {
    const length = Math.sqrt(dot(vector, vector));
    if (length === 0) return 0;
    const unit = vector.map((entry) => entry / length);
    vector = unit.map((entry, i) => graph.degrees[i] * entry - weightedSum(graph, i, unit));
    value = dot(unit, vector);
  }
  return value;
}

/** Weighs each pair by exp(−(distance / range)²). */
export function neighbourhoodOf(distances: PairMatrix): Neighbourhood {
  const n = distances.names.length;
  const pairs = pairValues(distances);
  const range = (RANGE_SHARE * pairs.reduce((sum, km) => sum + km, 0)) / pairs.length;
  if (range === 0) throw new DataError('all the samples are at one place; leave out --coords');
  const weightOf = (i: number, j: number): number =>
    Math.exp(-((distances.values[i * n + j] / range) ** 2));
  const everyone = Int32Array.from(distances.names.keys());
  const neighbours = Array.from(everyone, (i) =>
    everyone.filter((j) => j !== i && weightOf(i, j) >= LEAST_WEIGHT),
  );
  const weights = neighbours.map((near, i) => Float64Array.from(near, (j) => weightOf(i, j)));
  const degrees = Float64Array.from(weights, (each) =>
    each.reduce((sum, weight) => sum + weight, 0),
  );
  return {
    neighbours,
    weights,
    degrees,
    largestEigenvalue: largestEigenvalue({ neighbours, weights, degrees }),
  };
}
