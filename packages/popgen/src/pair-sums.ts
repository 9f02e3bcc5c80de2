import { ABSENT, MISSING, type Variant } from '@thalweg/genotypes';
import { AlleleCounts } from './allele-counts.js';
import { ratio, type Estimator } from './estimators.js';
import { HaplotypeBuilder } from './haplotypes.js';
import type { LocusConsumer } from './loci.js';
import type { Populations } from './populations.js';

/** A numerator and a denominator for each pair, summed over the loci so far. */
export interface PairSums extends LocusConsumer {
  sums: Float64Array;
  distance: Estimator['distance'];
}

export function populationSums(
  samples: readonly string[],
  { members }: Populations,
  estimator: Estimator,
): PairSums {
  const n = members.length;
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

/**
 * PDIST between the samples at the `used` positions: differing sites over compared sites.
 * With `het`, genotypes that share an allele differ by half. A haploid counts as a homozygote.
 */
export function mismatchSums(used: readonly number[], het: boolean): PairSums {
  const n = used.length;
  const sums = new Float64Array(n * (n - 1));
  const lower = new Int32Array(n);
  const higher = new Int32Array(n);
  const whenSharing = het ? 0.5 : 1;

  function addVariant({ alleles }: Variant): void {
    used.forEach((sample, i) => {
      const first = alleles[2 * sample];
      const second = alleles[2 * sample + 1] === ABSENT ? first : alleles[2 * sample + 1];
      lower[i] = Math.min(first, second);
      higher[i] = Math.max(first, second);
    });
    for (let i = 0, at = 0; i < n; i++) {
      const [low, high] = [lower[i], higher[i]];
      for (let j = i + 1; j < n; j++, at += 2) {
        if (low === MISSING || lower[j] === MISSING) continue;
        sums[at + 1]++;
        if (low === lower[j] && high === higher[j]) continue;
        const shares =
          low === lower[j] || low === higher[j] || high === lower[j] || high === higher[j];
        sums[at] += shares ? whenSharing : 1;
      }
    }
  }
  return { sums, distance: ratio, addVariant, endLocus() {} };
}
