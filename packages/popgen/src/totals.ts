// A numerator and a denominator for each pair over all records, which add up exactly between runs.
import {
  asPacked,
  assertPairsFit,
  batchesOf,
  isSnp,
  type Genotypes,
  type Variant,
} from '@thalweg/genotypes';
import { addMultiple } from '@thalweg/numerics';
import { alleleSharing, type Comparison } from './comparisons.js';
import type { PopulationEstimator } from './estimators.js';
import { addTerms, createExactSums, exactSum } from './exact-sums.js';
import { blockwiseSums, populationSums, type PairSums } from './pair-sums.js';
import type { Populations } from './populations.js';
import { populationSnpSums, sampleSnpSums, type SnpSums } from './snp-sums.js';

export interface Totals {
  loci: number;
  /** Two for each pair of samples. For populations they are ExactSums, which take twice the room. */
  sums: Float64Array;
}

/** Gives the number of loci. */
async function sumSites(
  variants: AsyncIterable<Variant>,
  snps: SnpSums,
  addOther: (variant: Variant) => void,
): Promise<number> {
  let loci = 0;
  for await (const batch of batchesOf(variants)) {
    for (const site of batch) {
      const packed = asPacked(site);
      if (isSnp(packed)) snps.add(packed);
      else addOther(packed);
    }
    loci += batch.length;
  }
  snps.flush();
  return loci;
}

export async function populationTotals(
  { samples, variants }: Genotypes,
  populations: Populations,
  estimator: PopulationEstimator,
): Promise<Totals> {
  assertPairsFit(populations.names.length, 4);
  const locus = populationSums(samples, populations, estimator);
  const sums = createExactSums(locus.sums.length);
  const snps = populationSnpSums(samples.length, populations.members, estimator.forSnps, sums);
  const loci = await sumSites(variants, snps, (variant) => {
    locus.addVariant(variant);
    locus.endLocus();
    addTerms(sums, locus.sums);
    locus.sums.fill(0);
  });
  return { loci, sums };
}

export async function sampleTotals(
  { samples: { length: n }, variants }: Genotypes,
  comparison: Comparison<Variant>,
): Promise<Totals> {
  assertPairsFit(n, 4);
  const sums = new Float64Array(n * (n - 1));
  let others: PairSums | undefined;
  const snps = sampleSnpSums(n, comparison === alleleSharing, sums);
  const loci = await sumSites(variants, snps, (variant) =>
    (others ??= blockwiseSums(n, comparison)).addVariant(variant),
  );
  others?.finish?.();
  if (others) addMultiple(sums, 1, others.sums);
  return { loci, sums };
}

export const populationPair = ({ sums }: Totals, pair: number): [number, number] => [
  exactSum(sums, 2 * pair),
  exactSum(sums, 2 * pair + 1),
];

export const samplePair = ({ sums }: Totals, pair: number): [number, number] => [
  sums[2 * pair],
  sums[2 * pair + 1],
];
