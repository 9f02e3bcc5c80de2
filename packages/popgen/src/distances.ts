import { count, UsageError, type Log } from '@thalweg/cli/errors';
import { selectSamples, type Genotypes } from '@thalweg/genotypes';
import {
  createPairMatrix,
  forEachPair,
  type AggregatorName,
  type PairMatrix,
} from '@thalweg/numerics';
import type { PopulationMap } from '@thalweg/tables';
import { accumulate, assertComparable } from './accumulate.js';
import { chord, fst, jostD, linearisedFst, ratio, type PopulationEstimator } from './estimators.js';
import {
  callComparison,
  INDIVIDUAL_METRICS,
  individualDistances,
  isIndividualMetric,
  type IndividualOptions,
} from './individuals.js';
import { populationSums } from './pair-sums.js';
import { matchPopulations, poolDistances, regroup, type Populations } from './populations.js';
import {
  populationPair,
  populationTotals,
  samplePair,
  sampleTotals,
  type Totals,
} from './totals.js';

const POPULATION_METRICS = ['FST', 'LINFST', 'JOST', 'CHORD'] as const;
export const METRICS = [...POPULATION_METRICS, ...INDIVIDUAL_METRICS] as const;
export type Metric = (typeof METRICS)[number];

/** Those that `sumDistances` takes. */
export const SUMMED_METRICS: readonly Metric[] = [...POPULATION_METRICS, 'PDIST', 'DPS'];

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
  (options: DistanceOptions) => PopulationEstimator
> = {
  FST: ({ keepNegative = false }) => fst(keepNegative),
  LINFST: ({ keepNegative = false }) => linearisedFst(keepNegative),
  JOST: ({ globalHet = false }) => jostD(globalHet),
  CHORD: () => chord,
};

export const estimatorOf = (
  metric: keyof typeof ESTIMATORS,
  options: DistanceOptions,
): PopulationEstimator => ESTIMATORS[metric](options);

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

/** What a metric compares: populations, or the samples that are in one, to be pooled afterwards. */
function comparedUnits(
  all: Genotypes,
  { metric, populations: map }: DistanceOptions,
  log: Log,
): { genotypes: Genotypes; populations?: Populations } {
  if (!map) {
    if (isIndividualMetric(metric)) return { genotypes: all };
    throw new UsageError(`${metric} is between populations; give --popmap or --network`);
  }
  const populations = matchPopulations(all.samples, map, 'the genotypes', log);
  if (!isIndividualMetric(metric)) return { genotypes: all, populations };
  const genotypes = selectSamples(all, (sample) => map.has(sample));
  return { genotypes, populations: regroup(populations, all.samples, genotypes.samples) };
}

function settle(
  matrix: PairMatrix,
  byPopulation: boolean,
  options: DistanceOptions,
  log: Log,
): PairMatrix {
  const kind = byPopulation ? 'population' : 'individual';
  log.note(`${options.metric} between ${count(matrix.names.length, kind)}`);
  return settleUndefined(matrix, options, log);
}

/** Those of different loci add up, number by number, to exactly the sums over all of them. */
export interface DistanceSums extends Totals {
  samples: readonly string[];
  populations?: Populations;
}

/** For one of SUMMED_METRICS, with each record as a locus. */
export async function sumDistances(
  all: Genotypes,
  options: DistanceOptions,
  log: Log,
): Promise<DistanceSums> {
  const { metric } = options;
  const { genotypes, populations } = comparedUnits(all, options, log);
  const { samples } = genotypes;
  let totals: Totals;
  if (metric === 'PDIST' || metric === 'DPS') {
    assertComparable(samples);
    totals = await sampleTotals(genotypes, callComparison(metric, options));
  } else if (populations && !isIndividualMetric(metric)) {
    assertComparable(populations.names);
    totals = await populationTotals(genotypes, populations, estimatorOf(metric, options));
  } else throw new UsageError(`${metric} is no sum over loci`);
  log.note(`read ${count(totals.loci, 'locus', 'loci')}`);
  return { ...totals, samples, populations };
}

export function distancesOfSums(
  sums: DistanceSums,
  options: DistanceOptions,
  log: Log,
): PairMatrix {
  const { metric, popAgg = 'ARITH' } = options;
  const { samples, populations } = sums;
  let matrix: PairMatrix;
  if (populations && !isIndividualMetric(metric)) {
    const { distance } = estimatorOf(metric, options);
    matrix = createPairMatrix(populations.names, (_i, _j, pair) =>
      distance(...populationPair(sums, pair)),
    );
  } else {
    matrix = createPairMatrix(samples, (_i, _j, pair) => ratio(...samplePair(sums, pair)));
    if (populations) matrix = poolDistances(matrix, populations, popAgg);
  }
  return settle(matrix, !!populations, options, log);
}

/** Reads the genotypes once. Memory follows the number of pairs, not of loci, except for PC and `impute`. */
export async function geneticDistances(
  all: Genotypes,
  options: DistanceOptions,
  log: Log,
): Promise<PairMatrix> {
  const { metric, popAgg = 'ARITH', concat = 'none', locAgg } = options;
  if (SUMMED_METRICS.includes(metric) && concat === 'none' && !locAgg)
    return distancesOfSums(await sumDistances(all, options, log), options, log);

  const { genotypes, populations } = comparedUnits(all, options, log);
  const { samples, variants } = genotypes;
  let matrix: PairMatrix;
  if (isIndividualMetric(metric)) {
    matrix = await individualDistances(genotypes, metric, options, log);
    if (populations)
      matrix = poolDistances(matrix, regroup(populations, samples, matrix.names), popAgg);
  } else {
    const groups = populations as Populations;
    const sums = populationSums(samples, groups, estimatorOf(metric, options));
    matrix = await accumulate(variants, groups.names, sums, options, log);
  }
  return settle(matrix, !!populations, options, log);
}
