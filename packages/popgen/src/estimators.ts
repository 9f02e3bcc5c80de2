import type { AlleleCounts } from './allele-counts.js';
import type { SnpEstimator } from './snp-sums.js';

/**
 * A distance as a ratio of sums over loci. Both populations have a call at the locus when
 * `addLocus` is called; it adds to `sums[at]` and `sums[at + 1]`.
 */
export interface Estimator {
  addLocus(a: AlleleCounts, b: AlleleCounts, sums: Float64Array, at: number): void;
  /** NaN where it is undefined, and Infinity where it has no finite value. */
  distance: (numerator: number, denominator: number) => number;
}

export interface PopulationEstimator extends Estimator {
  /** The kernel that does the same for diploid SNPs. */
  forSnps: SnpEstimator;
}

/** Sums of squares that should cancel leave this much behind. */
const ROUNDING = 1e-12;

/**
 * Weir & Cockerham's (1984) a and a + b + c, from the analysis of variance of allele copies within
 * individuals within populations. This is their formula for diploids and their haploid form for
 * haploids, and it also holds for a mixture, as on a sex chromosome.
 */
function addVarianceComponents(
  a: AlleleCounts,
  b: AlleleCounts,
  sums: Float64Array,
  at: number,
): void {
  const individuals = a.individuals + b.individuals;
  if (individuals < 3) return;
  const copies = a.copies + b.copies;
  const heterozygotes = a.heterozygotes + b.heterozygotes;
  let divergence = 0;
  for (let allele = 0; allele < a.alleleCount; allele++) {
    divergence += (a.frequencies[allele] - b.frequencies[allele]) ** 2;
  }

  const squaresAmongPopulations = ((a.copies * b.copies) / copies) * divergence;
  const squaresAmongIndividuals =
    a.copies * (1 - a.homozygosity) + b.copies * (1 - b.homozygosity) - heterozygotes;
  // Each population's sum of squared ploidies.
  const ploidiesA = 3 * a.copies - 2 * a.individuals;
  const ploidiesB = 3 * b.copies - 2 * b.individuals;
  const meanPloidies = ploidiesA / a.copies + ploidiesB / b.copies;

  const within = copies > individuals ? heterozygotes / (copies - individuals) : 0;
  const amongIndividuals =
    (squaresAmongIndividuals - (individuals - 2) * within) / (copies - meanPloidies);
  const individualShare = meanPloidies - (ploidiesA + ploidiesB) / copies;
  const amongPopulations =
    (squaresAmongPopulations - within - individualShare * amongIndividuals) /
    ((2 * a.copies * b.copies) / copies);
  sums[at] += amongPopulations;
  sums[at + 1] += amongPopulations + amongIndividuals + within;
}

/** A zero that rounding made positive would count as a distance in HARM and in 1/d weights. */
export function ratio(numerator: number, denominator: number): number {
  if (denominator < ROUNDING) return NaN;
  return Math.abs(numerator) < ROUNDING * denominator ? 0 : numerator / denominator;
}

export function fst(keepNegative: boolean): PopulationEstimator {
  return {
    forSnps: 'FST',
    addLocus: addVarianceComponents,
    distance: (among, total) => Math.max(keepNegative ? -Infinity : 0, ratio(among, total)),
  };
}

/** Rousset (1997). */
export function linearisedFst(keepNegative: boolean): PopulationEstimator {
  const plain = fst(keepNegative);
  return {
    ...plain,
    distance(among, total) {
      const theta = plain.distance(among, total);
      return theta > 1 - ROUNDING ? Infinity : theta / (1 - theta);
    },
  };
}

/** Jost (2008), with the heterozygosities of Nei & Chesser (1983). */
export function jostD(globalHet: boolean): PopulationEstimator {
  return {
    forSnps: globalHet ? 'JOST_POOLED' : 'JOST',
    addLocus(a, b, sums, at) {
      const harmonicCopies = 2 / (1 / a.copies + 1 / b.copies);
      if (harmonicCopies <= 1) return;
      const weightA = globalHet ? a.copies / (a.copies + b.copies) : 0.5;
      let pooledHomozygosity = 0;
      for (let allele = 0; allele < a.alleleCount; allele++) {
        const p = weightA * a.frequencies[allele] + (1 - weightA) * b.frequencies[allele];
        pooledHomozygosity += p * p;
      }
      const hs =
        (harmonicCopies / (harmonicCopies - 1)) * (1 - (a.homozygosity + b.homozygosity) / 2);
      const ht = 1 - pooledHomozygosity + hs / (2 * harmonicCopies);
      sums[at] += 2 * (ht - hs);
      sums[at + 1] += 1 - hs;
    },
    distance: (numerator, denominator) => Math.max(0, ratio(numerator, denominator)),
  };
}

/** Cavalli-Sforza & Edwards (1967), in the form of Takezaki & Nei (1996). */
export const chord: PopulationEstimator = {
  forSnps: 'CHORD',
  addLocus(a, b, sums, at) {
    // Equal to 2(1 − Σ√(pq)), but exactly 0 for equal frequencies, where that loses half its digits.
    let squared = 0;
    for (let allele = 0; allele < a.alleleCount; allele++) {
      squared += (Math.sqrt(a.frequencies[allele]) - Math.sqrt(b.frequencies[allele])) ** 2;
    }
    sums[at] += (2 / Math.PI) * Math.sqrt(squared);
    sums[at + 1]++;
  },
  distance: ratio,
};
