import { count, DataError, listSome, UsageError, type Log } from '@thalweg/cli/errors';
import type { Genotypes } from '@thalweg/genotypes';
import {
  createAggregator,
  createPairMatrix,
  forEachPair,
  type AggregatorName,
  type PairMatrix,
} from '@thalweg/numerics';
import type { PopulationMap } from '@thalweg/tables';
import { chord, fst, jostD, linearisedFst, type Estimator } from './estimators.js';
import { forEachLocus, type Concat, type LocusConsumer } from './loci.js';
import { mismatchSums, populationSums, type PairSums } from './pair-sums.js';
import { matchPopulations, poolDistances } from './populations.js';

export const METRICS = ['FST', 'LINFST', 'JOST', 'CHORD', 'PDIST'] as const;
export type Metric = (typeof METRICS)[number];

export interface DistanceOptions {
  metric: Metric;
  /** Needed for every metric but PDIST, which it pools. */
  populations?: PopulationMap;
  concat?: Concat;
  /** Computes the metric per locus and aggregates those values. */
  locAgg?: AggregatorName;
  popAgg?: AggregatorName;
  het?: boolean;
  globalHet?: boolean;
  keepNegative?: boolean;
}

const ESTIMATORS: Record<Exclude<Metric, 'PDIST'>, (options: DistanceOptions) => Estimator> = {
  FST: ({ keepNegative = false }) => fst(keepNegative),
  LINFST: ({ keepNegative = false }) => linearisedFst(keepNegative),
  JOST: ({ globalHet = false }) => jostD(globalHet),
  CHORD: () => chord,
};

/** A map that makes each sample its own population, as a network of individuals does, has none. */
export function defaultMetric(populations: PopulationMap | undefined): Metric {
  return [...(populations ?? [])].some(([sample, name]) => sample !== name) ? 'LINFST' : 'PDIST';
}

interface Accumulator extends LocusConsumer {
  result(pair: number): number;
}

function overAllLoci(pairSums: PairSums): Accumulator {
  const { sums, distance } = pairSums;
  return { ...pairSums, result: (pair) => distance(sums[2 * pair], sums[2 * pair + 1]) };
}

function locusByLocus(
  pairSums: PairSums,
  name: AggregatorName,
  onInfinite: () => void,
): Accumulator {
  const { sums, distance } = pairSums;
  const aggregator = createAggregator(name, sums.length / 2);
  return {
    ...pairSums,
    endLocus() {
      pairSums.endLocus();
      for (let pair = 0; 2 * pair < sums.length; pair++) {
        const value = distance(sums[2 * pair], sums[2 * pair + 1]);
        if (value === Infinity) onInfinite();
        else aggregator.add(pair, value);
      }
      sums.fill(0);
    },
    result: (pair) => aggregator.result(pair),
  };
}

async function accumulate(
  { variants }: Genotypes,
  names: readonly string[],
  pairSums: PairSums,
  { concat = 'none', locAgg }: DistanceOptions,
  log: Log,
): Promise<PairMatrix> {
  if (names.length < 2) {
    throw new DataError(`there is nothing to compare ${names[0]} with; a distance needs two`);
  }
  let fixedLoci = 0;
  const accumulator = locAgg
    ? locusByLocus(pairSums, locAgg, () => fixedLoci++)
    : overAllLoci(pairSums);
  const tally = await forEachLocus(variants, concat, accumulator);
  const joined = concat === 'none' ? '' : ` from ${count(tally.variants, 'record')}`;
  log.note(`read ${count(tally.loci, 'locus', 'loci')}${joined}`);
  if (fixedLoci > 0) {
    log.warn(
      `left out ${count(fixedLoci, 'per-locus value')} where FST is 1 and LINFST infinite, ` +
        'which lowers those pairs; -d FST keeps them',
    );
  }
  return createPairMatrix(names, (_i, _j, pair) => accumulator.result(pair));
}

/** Warns of the pairs that have no finite distance, and makes them all missing. */
function settleUndefined(matrix: PairMatrix, options: DistanceOptions, log: Log): PairMatrix {
  const { names, values } = matrix;
  const [infinite, missing]: string[][] = [[], []];
  forEachPair(names.length, (i, j) => {
    const value = values[i * names.length + j];
    if (!Number.isFinite(value)) (value > 0 ? infinite : missing).push(`${names[i]}–${names[j]}`);
  });
  const warn = (pairs: string[], cause: string): void => {
    if (pairs.length > 0)
      log.warn(`NA for ${count(pairs.length, 'pair')} ${cause}: ${listSome(pairs)}`);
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
  const { metric, het = false, popAgg = 'ARITH' } = options;
  if (!options.populations) {
    if (metric !== 'PDIST') {
      throw new UsageError(`${metric} is between populations; give --popmap or --network`);
    }
    return accumulate(genotypes, samples, mismatchSums([...samples.keys()], het), options, log);
  }

  const populations = matchPopulations(samples, options.populations, 'the genotypes', log);
  if (metric !== 'PDIST') {
    const sums = populationSums(samples, populations, ESTIMATORS[metric](options));
    return accumulate(genotypes, populations.names, sums, options, log);
  }
  const used = populations.members.flat();
  const names = used.map((sample) => samples[sample]);
  const individuals = await accumulate(genotypes, names, mismatchSums(used, het), options, log);
  let next = 0;
  const members = populations.members.map((population) => population.map(() => next++));
  return poolDistances(individuals, { names: populations.names, members }, popAgg);
}

/** Reads the genotypes once. Memory follows the number of pairs, not of loci. */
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
