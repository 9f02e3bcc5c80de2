// Distances between individuals, each as two sums over sites.
import { ABSENT, MISSING, NO_CALL, type DosageLocus, type Variant } from '@thalweg/genotypes';
import type { ClassScore } from '@thalweg/numerics';
import { ratio, type Estimator } from './estimators.js';
import { countDosages, medianFilled } from './median.js';

/** The samples of one site in classes of equal genotype, and what a pair adds to each sum. */
export interface SiteClasses {
  classOf: Uint8Array | Int32Array;
  classCount: number;
  numerator: ClassScore;
  denominator: ClassScore;
}

export interface Comparison<Site> {
  classify(site: Site): SiteClasses;
  distance: Estimator['distance'];
}

/** A call's lower and higher allele. A haploid counts as a homozygote. */
type Genotype = [number, number];

/** The mean difference over the sites that are called in both. */
function meanDifference(difference: (a: Genotype, b: Genotype) => number): Comparison<Variant> {
  const NO_GENOTYPE = 0;
  function classify({ alleles, alleleCount }: Variant): SiteClasses {
    const classOf = new Int32Array(alleles.length / 2);
    const genotypes: Genotype[] = [[MISSING, MISSING]];
    const classByKey: number[] = [];
    for (let sample = 0; sample < classOf.length; sample++) {
      const first = alleles[2 * sample];
      if (first === MISSING) continue;
      const second = alleles[2 * sample + 1] === ABSENT ? first : alleles[2 * sample + 1];
      const low = Math.min(first, second);
      const high = Math.max(first, second);
      classOf[sample] = classByKey[low * alleleCount + high] ??= genotypes.push([low, high]) - 1;
    }
    const areCalled = (a: number, b: number): boolean => a !== NO_GENOTYPE && b !== NO_GENOTYPE;
    return {
      classOf,
      classCount: genotypes.length,
      numerator: (a, b) => (areCalled(a, b) ? difference(genotypes[a], genotypes[b]) : 0),
      denominator: (a, b) => +areCalled(a, b),
    };
  }
  return { classify, distance: ratio };
}

/** 0 for equal genotypes, ½ if they have one allele copy in common, and 1 if none. */
function unsharedAlleles(a: Genotype, b: Genotype): number {
  if (a[0] === b[0] && a[1] === b[1]) return 0;
  return b.includes(a[0]) || b.includes(a[1]) ? 0.5 : 1;
}

/** DPS (Bowcock et al. 1994), which is also PDIST with `--het`. */
export const alleleSharing = meanDifference(unsharedAlleles);

export const mismatch = meanDifference((a, b) => Math.ceil(unsharedAlleles(a, b)));

function onDosages(
  numerator: ClassScore,
  denominator: ClassScore,
  distance: Estimator['distance'],
): Comparison<DosageLocus> {
  function classify({ calls }: DosageLocus): SiteClasses {
    const values = medianFilled(countDosages(calls));
    return {
      classOf: calls,
      classCount: NO_CALL + 1,
      numerator: (a, b) => numerator(values[a], values[b]),
      denominator: (a, b) => denominator(values[a], values[b]),
    };
  }
  return { classify, distance };
}

export const euclidean = onDosages(
  (x, y) => (x - y) ** 2,
  () => 0,
  Math.sqrt,
);

/** Two samples with no alternate allele at all are alike. */
export const brayCurtis = onDosages(
  (x, y) => Math.abs(x - y),
  (x, y) => x + y,
  (apart, total) => apart && apart / total,
);
