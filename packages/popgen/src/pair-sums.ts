import { assertPairsFit, type Variant } from '@thalweg/genotypes';
import { ClassPairSums, forEachPair } from '@thalweg/numerics';
import { AlleleCounts } from './allele-counts.js';
import type { Comparison } from './comparisons.js';
import type { Estimator } from './estimators.js';
import { HaplotypeBuilder } from './haplotypes.js';
import type { LocusConsumer } from './loci.js';
import type { Populations } from './populations.js';

/** A numerator and a denominator for each pair, summed over the loci so far. */
export interface PairSums<Site = Variant> extends LocusConsumer<Site> {
  sums: Float64Array;
  /** If there is one, `sums` holds only after it. */
  finish?(): void;
  distance: Estimator['distance'];
}

export function populationSums(
  samples: readonly string[],
  { members }: Populations,
  estimator: Estimator,
): PairSums {
  const n = members.length;
  assertPairsFit(n, 2);
  const sums = new Float64Array(n * (n - 1));
  const haplotypes = new HaplotypeBuilder(samples, members.flat());
  const counts = members.map((population) => new AlleleCounts(population));
  return {
    sums,
    distance: estimator.distance,
    addVariant: (variant) => haplotypes.add(variant),
    endLocus() {
      const calls = haplotypes.finish();
      for (const population of counts) population.count(calls);
      for (let i = 0, at = 0; i < n; i++) {
        for (let j = i + 1; j < n; j++, at += 2) {
          if (counts[i].copies && counts[j].copies)
            estimator.addLocus(counts[i], counts[j], sums, at);
        }
      }
    },
  };
}

/** Visits every pair at every site, so that the sums can be read after each locus. */
export function stepwiseSums<Site>(n: number, comparison: Comparison<Site>): PairSums<Site> {
  assertPairsFit(n, 2);
  const sums = new Float64Array(n * (n - 1));
  function addVariant(site: Site): void {
    const { classOf, classCount, numerator, denominator } = comparison.classify(site);
    const scores = new Float64Array(2 * classCount * classCount);
    for (let a = 0, at = 0; a < classCount; a++) {
      for (let b = 0; b < classCount; b++)
        [scores[at++], scores[at++]] = [numerator(a, b), denominator(a, b)];
    }
    for (let i = 0, at = 0; i < n; i++) {
      for (let j = i + 1; j < n; j++) {
        const cell = 2 * (classOf[i] * classCount + classOf[j]);
        sums[at++] += scores[cell];
        sums[at++] += scores[cell + 1];
      }
    }
  }
  return { sums, distance: comparison.distance, addVariant, endLocus() {} };
}

export function blockwiseSums<Site>(n: number, comparison: Comparison<Site>): PairSums<Site> {
  assertPairsFit(n, 4);
  const sums = new Float64Array(n * (n - 1));
  const [numerators, denominators] = [new ClassPairSums(n), new ClassPairSums(n)];
  return {
    sums,
    distance: comparison.distance,
    addVariant(site) {
      const { classOf, classCount, numerator, denominator } = comparison.classify(site);
      numerators.add(classOf, classCount, numerator);
      denominators.add(classOf, classCount, denominator);
    },
    endLocus() {},
    finish() {
      [numerators.finish(), denominators.finish()].forEach((square, side) =>
        forEachPair(n, (i, j, pair) => (sums[2 * pair + side] = square[i * n + j])),
      );
    },
  };
}
