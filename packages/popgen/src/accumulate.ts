import { count, DataError, type Log } from '@thalweg/cli/errors';
import type { Locus } from '@thalweg/genotypes';
import {
  createAggregator,
  createPairMatrix,
  type AggregatorName,
  type PairMatrix,
} from '@thalweg/numerics';
import { forEachLocus, type Concat, type LocusConsumer } from './loci.js';
import type { PairSums } from './pair-sums.js';

export interface LocusOptions {
  concat?: Concat;
  /** Computes the metric per locus and aggregates those values. */
  locAgg?: AggregatorName;
}

interface Accumulator<Site> extends LocusConsumer<Site> {
  result(pair: number): number;
}

function overAllLoci<Site>(pairSums: PairSums<Site>): Accumulator<Site> {
  const { sums, distance } = pairSums;
  return { ...pairSums, result: (pair) => distance(sums[2 * pair], sums[2 * pair + 1]) };
}

function locusByLocus<Site>(
  pairSums: PairSums<Site>,
  name: AggregatorName,
  onInfinite: () => void,
): Accumulator<Site> {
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

export function assertComparable(names: readonly string[]): void {
  if (names.length > 1) return;
  throw new DataError(`there is nothing to compare ${names[0]} with; a distance needs two`);
}

export async function accumulate<Site extends Locus>(
  variants: AsyncIterable<Site> | Iterable<Site>,
  names: readonly string[],
  pairSums: PairSums<Site>,
  { concat = 'none', locAgg }: LocusOptions,
  log: Log,
): Promise<PairMatrix> {
  assertComparable(names);
  let fixedLoci = 0;
  const accumulator = locAgg
    ? locusByLocus(pairSums, locAgg, () => fixedLoci++)
    : overAllLoci(pairSums);
  const tally = await forEachLocus(variants, concat, accumulator);
  pairSums.finish?.();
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
