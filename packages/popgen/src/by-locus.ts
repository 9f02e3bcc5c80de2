import { count, UsageError, type Log } from '@thalweg/cli/errors';
import {
  assertPairsFit,
  locusName,
  selectSamples,
  toDosages,
  type Genotypes,
  type Locus,
} from '@thalweg/genotypes';
import {
  addMultiple,
  createAggregator,
  createPairMatrix,
  drawMultiplicities,
  type PairMatrix,
  type Random,
} from '@thalweg/numerics';
import type { LocusMatrix } from '@thalweg/tables';
import { assertComparable } from './accumulate.js';
import { estimatorOf, settleUndefined, type DistanceOptions } from './distances.js';
import { callComparison, dosageComparison, isIndividualMetric } from './individuals.js';
import { eachLocus } from './loci.js';
import { populationSums, stepwiseSums, type PairSums } from './pair-sums.js';
import { matchPopulations, poolDistances, regroup } from './populations.js';
import { markCalled } from './usable.js';

/** Sums for one locus at a time, and the way from any sums to a matrix. */
interface LocusSums {
  /** Of the samples or populations whose pairs are summed. */
  units: readonly string[];
  sums: Float64Array;
  distance: PairSums['distance'];
  /** Where gaps are imputed: which samples have had a call since this was last cleared. */
  isCalled?: Uint8Array;
  /** Each locus's name, while `sums` holds that locus alone. */
  loci: AsyncIterable<string>;
  pool(matrix: PairMatrix): PairMatrix;
}

async function openSums(all: Genotypes, options: DistanceOptions, log: Log): Promise<LocusSums> {
  const { metric, concat = 'none', popAgg = 'ARITH', populations: map } = options;
  if (metric === 'PC' || options.impute) {
    throw new UsageError(
      '-d PC and --impute structure use all loci at once, and have no value at one',
    );
  }
  const populations = map && matchPopulations(all.samples, map, 'the genotypes', log);
  function over<Site extends Locus>(
    units: readonly string[],
    sites: AsyncIterable<Site> | Iterable<Site>,
    pairSums: PairSums<Site>,
  ): LocusSums {
    assertComparable(units);
    async function* loci(): AsyncGenerator<string> {
      for await (const first of eachLocus(sites, concat, pairSums)) {
        yield concat === 'none' ? locusName(first) : concat === 'loc' ? first.chrom : 'all';
        pairSums.sums.fill(0);
      }
    }
    const groups =
      populations && isIndividualMetric(metric) && regroup(populations, all.samples, units);
    const pool = (matrix: PairMatrix): PairMatrix =>
      groups ? poolDistances(matrix, groups, popAgg) : matrix;
    return { ...pairSums, units, loci: loci(), pool };
  }

  if (!isIndividualMetric(metric)) {
    if (!populations)
      throw new UsageError(`${metric} is between populations; give --popmap or --network`);
    const sums = populationSums(all.samples, populations, estimatorOf(metric, options));
    return over(populations.names, all.variants, sums);
  }
  const genotypes = map ? selectSamples(all, (sample) => map.has(sample)) : all;
  const { samples } = genotypes;
  if (metric === 'PDIST' || metric === 'DPS') {
    return over(
      samples,
      genotypes.variants,
      stepwiseSums(samples.length, callComparison(metric, options)),
    );
  }
  const isCalled = new Uint8Array(samples.length);
  const sums = stepwiseSums(samples.length, dosageComparison(metric));
  const { loci } = await toDosages(genotypes, options, log);
  const addVariant: typeof sums.addVariant = (locus) => {
    if (markCalled(locus.calls, isCalled)) sums.addVariant(locus);
  };
  return { ...over(samples, loci, { ...sums, addVariant }), isCalled };
}

function matrixOf({ units, isCalled }: LocusSums, valueOf: (pair: number) => number): PairMatrix {
  return createPairMatrix(units, (i, j, pair) =>
    !isCalled || (isCalled[i] && isCalled[j]) ? valueOf(pair) : NaN,
  );
}

/** For each locus, the matrix that it would give alone. */
export async function* distancesByLocus(
  genotypes: Genotypes,
  options: DistanceOptions,
  log: Log,
): AsyncGenerator<LocusMatrix> {
  const source = await openSums(genotypes, options, log);
  const { sums, distance } = source;
  let [loci, infinite] = [0, 0];
  for await (const locus of source.loci) {
    const matrix = matrixOf(source, (pair) => {
      const value = distance(sums[2 * pair], sums[2 * pair + 1]);
      if (value !== Infinity) return value;
      infinite++;
      return NaN;
    });
    source.isCalled?.fill(0);
    loci++;
    yield { locus, matrix: source.pool(matrix) };
  }
  log.note(`${options.metric} at each of ${count(loci, 'locus', 'loci')}`);
  if (infinite > 0) {
    log.warn(
      `NA for ${count(infinite, 'per-locus value')} where FST is 1 and LINFST infinite, which are the most divided pairs; -d FST keeps them`,
    );
  }
}

interface Totals {
  add(times: number): void;
  result(pair: number): number;
}

function createTotals({ sums, distance }: LocusSums, { locAgg }: DistanceOptions): Totals {
  if (!locAgg) {
    const totals = new Float64Array(sums.length);
    return {
      add: (times) => addMultiple(totals, times, sums),
      result: (pair) => distance(totals[2 * pair], totals[2 * pair + 1]),
    };
  }
  const aggregator = createAggregator(locAgg, sums.length / 2);
  return {
    add(times) {
      for (let pair = 0; 2 * pair < sums.length; pair++) {
        const value = distance(sums[2 * pair], sums[2 * pair + 1]);
        for (let i = 0; i < times && value !== Infinity; i++) aggregator.add(pair, value);
      }
    },
    result: (pair) => aggregator.result(pair),
  };
}

export function warnOfFewLoci(loci: number, log: Log): void {
  if (loci < 30) log.warn(`${count(loci, 'locus is', 'loci are')} too few for intervals to trust`);
}

export interface ResampledDistances {
  /** Over all the loci. */
  matrix: PairMatrix;
  resamples: Iterable<PairMatrix>;
}

/** Reads the genotypes once, and bootstraps over loci. Memory follows pairs × resamples. */
export async function bootstrapDistances(
  genotypes: Genotypes,
  options: DistanceOptions,
  { resamples, random }: { resamples: number; random: Random },
  log: Log,
): Promise<ResampledDistances> {
  const source = await openSums(genotypes, options, log);
  assertPairsFit(
    source.units.length,
    2 + resamples / (options.locAgg ? 2 : 1),
    'give fewer, or lower --bootstrap',
  );
  const [whole, ...drawn] = Array.from({ length: 1 + resamples }, () =>
    createTotals(source, options),
  );
  let loci = 0;
  const hasLoci = new Uint8Array(resamples);
  for (const each = source.loci[Symbol.asyncIterator](); !(await each.next()).done; loci++) {
    whole.add(1);
    drawMultiplicities(random, resamples).forEach((times, i) => {
      if (times > 0) drawn[i].add(times);
      hasLoci[i] |= times;
    });
  }
  log.note(`${options.metric} over ${count(loci, 'locus', 'loci')}`);
  warnOfFewLoci(loci, log);
  const finish = (totals: Totals): PairMatrix =>
    source.pool(matrixOf(source, (pair) => totals.result(pair)));
  function* matrices(): Generator<PairMatrix> {
    for (const totals of drawn.filter((_, i) => hasLoci[i])) {
      const { names, values } = finish(totals);
      yield { names, values: values.map((value) => (value === Infinity ? NaN : value)) };
    }
  }
  return { matrix: settleUndefined(finish(whole), options, log), resamples: matrices() };
}
