import { count, UsageError, type Log } from '@thalweg/cli/errors';
import { selectSamples, type Genotypes } from '@thalweg/genotypes';
import { forEachPair, type AggregatorName, type PairMatrix } from '@thalweg/numerics';
import type { PopulationMap } from '@thalweg/tables';
import { accumulate } from './accumulate.js';
import { chord, fst, jostD, linearisedFst, type Estimator } from './estimators.js';
import {
  INDIVIDUAL_METRICS,
  individualDistances,
  isIndividualMetric,
  type IndividualOptions,
} from './individuals.js';
import { populationSums } from './pair-sums.js';
import { matchPopulations, poolDistances, regroup } from './populations.js';

const POPULATION_METRICS = ['FST', 'LINFST', 'JOST', 'CHORD'] as const;
export const METRICS = [...POPULATION_METRICS, ...INDIVIDUAL_METRICS] as const;
export type Metric = (typeof METRICS)[number];

export interface DistanceOptions extends IndividualOptions {
  metric: Metric;
  /** Needed for the metrics between populations. It pools the others. */
  populations?: PopulationMap;
  popAgg?: AggregatorName;
  globalHet?: boolean;
  keepNegative?: boolean;
}

const ESTIMATORS: Record<
  (typeof POPULATION_METRICS)[number],
  (options: DistanceOptions) => Estimator
> = {
  FST: ({ keepNegative = false }) => fst(keepNegative),
  LINFST: ({ keepNegative = false }) => linearisedFst(keepNegative),
  JOST: ({ globalHet = false }) => jostD(globalHet),
  CHORD: () => chord,
};

export const estimatorOf = (metric: keyof typeof ESTIMATORS, options: DistanceOptions): Estimator =>
  ESTIMATORS[metric](options);

/** A map that makes each sample its own population, as a network of individuals does, has none. */
export function defaultMetric(populations: PopulationMap | undefined): Metric {
  return [...(populations ?? [])].some(([sample, name]) => sample !== name) ? 'LINFST' : 'PDIST';
}

const PAIRS_NAMED = 5;

/** Warns of the pairs that have no finite distance, and makes them all missing. */
export function settleUndefined(
  matrix: PairMatrix,
  options: DistanceOptions,
  log: Log,
): PairMatrix {
  const { names, values } = matrix;
  // There can be millions, so only the first few are named.
  const [infinite, missing] = [0, 1].map(() => ({ total: 0, named: [] as string[] }));
  forEachPair(names.length, (i, j) => {
    const value = values[i * names.length + j];
    if (Number.isFinite(value)) return;
    const pairs = value > 0 ? infinite : missing;
    if (pairs.total++ < PAIRS_NAMED) pairs.named.push(`${names[i]}–${names[j]}`);
  });
  const warn = ({ total, named }: typeof missing, cause: string): void => {
    const more = total > named.length ? ` and ${total - named.length} more` : '';
    if (total > 0) log.warn(`NA for ${count(total, 'pair')} ${cause}: ${named.join(', ')}${more}`);
  };
  const needs = options.metric.endsWith('FST')
    ? 'that varies and is called in both, in three samples or more'
    : `that is called in both and defines ${options.metric}`;
  const aggregate = options.locAgg ?? options.popAgg;
  warn(infinite, 'whose FST is 1, so that LINFST is infinite (try -d FST)');
  warn(missing, `with no locus ${needs}${aggregate ? `, or no ${aggregate} of the values` : ''}`);
  return { names, values: values.map((value) => (Number.isFinite(value) ? value : NaN)) };
}

async function computeDistances(
  genotypes: Genotypes,
  options: DistanceOptions,
  log: Log,
): Promise<PairMatrix> {
  const { samples } = genotypes;
  const { metric, popAgg = 'ARITH' } = options;
  if (!options.populations) {
    if (isIndividualMetric(metric)) return individualDistances(genotypes, metric, options, log);
    throw new UsageError(`${metric} is between populations; give --popmap or --network`);
  }

  const populations = matchPopulations(samples, options.populations, 'the genotypes', log);
  if (!isIndividualMetric(metric)) {
    const sums = populationSums(samples, populations, estimatorOf(metric, options));
    return accumulate(genotypes.variants, populations.names, sums, options, log);
  }
  const listed = selectSamples(genotypes, (sample) => !!options.populations?.has(sample));
  const individuals = await individualDistances(listed, metric, options, log);
  return poolDistances(individuals, regroup(populations, samples, individuals.names), popAgg);
}

/** Reads the genotypes once. Memory follows the number of pairs, not of loci, except for PC and `impute`. */
export async function geneticDistances(
  genotypes: Genotypes,
  options: DistanceOptions,
  log: Log,
): Promise<PairMatrix> {
  const matrix = await computeDistances(genotypes, options, log);
  const kind = options.populations ? 'population' : 'individual';
  log.note(`${options.metric} between ${count(matrix.names.length, kind)}`);
  return settleUndefined(matrix, options, log);
}
