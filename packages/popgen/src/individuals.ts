import type { Log } from '@thalweg/cli/errors';
import {
  NO_CALL,
  packDosages,
  toDosages,
  unpackLoci,
  type DosageLocus,
  type DosageMatrix,
  type Dosages,
  type Genotypes,
  type Locus,
  type MultiallelicRule,
  type Variant,
} from '@thalweg/genotypes';
import { selectNames, type PairMatrix } from '@thalweg/numerics';
import { accumulate, type LocusOptions } from './accumulate.js';
import { alleleSharing, brayCurtis, euclidean, mismatch, type Comparison } from './comparisons.js';
import { countDosages, warnOfMedians } from './median.js';
import { blockwiseSums, stepwiseSums } from './pair-sums.js';
import { principalComponents, scoreDistances, type AxisChoice } from './pca.js';
import { calledSamples, markCalled } from './usable.js';

/** These count one allele, and need every call. */
export const DOSAGE_METRICS = ['EUCLIDEAN', 'BRAY_CURTIS', 'PC'] as const;
export const INDIVIDUAL_METRICS = ['PDIST', 'DPS', ...DOSAGE_METRICS] as const;
type IndividualMetric = (typeof INDIVIDUAL_METRICS)[number];

export const isIndividualMetric = (metric: string): metric is IndividualMetric =>
  (INDIVIDUAL_METRICS as readonly string[]).includes(metric);

export interface IndividualOptions extends LocusOptions, AxisChoice {
  het?: boolean;
  multiallelic?: MultiallelicRule;
  /** Fills the missing calls, in place of the locus median. */
  impute?: (matrix: DosageMatrix) => Promise<DosageMatrix>;
}

export const callComparison = (
  metric: 'PDIST' | 'DPS',
  { het }: IndividualOptions,
): Comparison<Variant> => (metric === 'DPS' || het ? alleleSharing : mismatch);

export const dosageComparison = (metric: 'EUCLIDEAN' | 'BRAY_CURTIS'): Comparison<DosageLocus> =>
  metric === 'EUCLIDEAN' ? euclidean : brayCurtis;

function compare<Site extends Locus>(
  samples: readonly string[],
  sites: AsyncIterable<Site> | Iterable<Site>,
  comparison: Comparison<Site>,
  options: LocusOptions,
  log: Log,
): Promise<PairMatrix> {
  const sums = (options.locAgg ? stepwiseSums : blockwiseSums)(samples.length, comparison);
  return accumulate(sites, samples, sums, options, log);
}

/** A median needs only its own locus, so nothing is held. */
async function compareDosages(
  { samples, loci }: Dosages,
  comparison: Comparison<DosageLocus>,
  options: LocusOptions,
  log: Log,
): Promise<PairMatrix> {
  const isCalled = new Uint8Array(samples.length);
  let [used, missing] = [0, 0];
  async function* calledLoci(): AsyncGenerator<DosageLocus> {
    for await (const locus of loci) {
      if (!markCalled(locus.calls, isCalled)) continue;
      used++;
      missing += countDosages(locus.calls)[NO_CALL];
      yield locus;
    }
  }
  const matrix = await compare(samples, calledLoci(), comparison, options, log);
  const names = calledSamples(samples, isCalled, log).map((sample) => samples[sample]);
  warnOfMedians(missing - used * (samples.length - names.length), used * names.length, log);
  return selectNames(matrix, names);
}

export async function individualDistances(
  genotypes: Genotypes,
  metric: IndividualMetric,
  options: IndividualOptions,
  log: Log,
): Promise<PairMatrix> {
  if (metric === 'PDIST' || metric === 'DPS') {
    const comparison = callComparison(metric, options);
    return compare(genotypes.samples, genotypes.variants, comparison, options, log);
  }
  const dosages = await toDosages(genotypes, options, log);
  const imputed = await options.impute?.(await packDosages(dosages));
  if (metric === 'PC') {
    return scoreDistances(
      principalComponents(imputed ?? (await packDosages(dosages)), {}, log),
      options,
      log,
    );
  }
  const loci = imputed ? unpackLoci(imputed) : dosages.loci;
  return compareDosages({ ...dosages, loci }, dosageComparison(metric), options, log);
}
