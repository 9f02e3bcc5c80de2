import { count, DataError, type Log } from '@thalweg/cli/errors';
import { BatchedStream, batchesOf, mapBatches, mapLoci } from './batches.js';
import { hasDiploids, hasHaploids, type Ploidy } from './calls.js';
import { lookAhead } from './look-ahead.js';
import { asVariant, hasCalls, isSnp, type Site } from './snp.js';
import { ABSENT, locusName, type Genotypes, type Variant } from './variant.js';

const LOCI_INSPECTED = 1000;

function asHomozygotes(variant: Variant): Variant {
  return {
    ...variant,
    alleles: variant.alleles.map((allele, i, all) => (allele === ABSENT ? all[i - 1] : allele)),
  };
}

function asHaploids(variant: Variant, samples: readonly string[]): Variant {
  const alleles = variant.alleles.slice();
  for (let i = 1; i < alleles.length; i += 2) {
    if (alleles[i] < 0) continue;
    if (alleles[i] !== alleles[i - 1]) {
      throw new DataError(
        `locus ${locusName(variant)}: sample ${samples[i >> 1]} is heterozygous, so not haploid; leave out --ploidy 1`,
      );
    }
    alleles[i] = ABSENT;
  }
  return { ...variant, alleles };
}

const isDiploid = (site: Site): boolean => (isSnp(site) ? hasCalls(site) : hasDiploids(site));
const isHaploid = (site: Site): site is Variant => !isSnp(site) && hasHaploids(site);

/** Reads haploid calls as homozygotes, or homozygotes as haploid. */
export function forcePloidy(
  { samples, variants }: Genotypes,
  ploidy: Ploidy,
): AsyncIterable<Variant> {
  return mapLoci(variants, (site, batch) => {
    if (ploidy === 1) batch.push(isDiploid(site) ? asHaploids(asVariant(site), samples) : site);
    else batch.push(isHaploid(site) ? asHomozygotes(site) : site);
  });
}

/**
 * For formats and methods with one ploidy. It has to be known early, so the first loci decide.
 * If it `packs`, the variants are to be read in batches.
 */
export async function withOnePloidy(
  genotypes: Genotypes,
  log: Log,
  packs = false,
): Promise<Genotypes & { ploidy: Ploidy }> {
  let [seen, anyHaploid, anyDiploid] = [0, false, false];
  const [, all] = await lookAhead(batchesOf(genotypes.variants, packs), (batch) =>
    batch.some((site) => {
      anyHaploid ||= isHaploid(site);
      return (anyDiploid = isDiploid(site)) || ++seen >= LOCI_INSPECTED;
    }),
  );
  const ploidy = anyHaploid && !anyDiploid ? 1 : 2;

  let mixed = 0;
  function settle(site: Site, batch: Site[]): void {
    if (ploidy === 1 && isDiploid(site)) {
      throw new DataError(
        `locus ${locusName(site)} is diploid, but the first ${LOCI_INSPECTED} are haploid; ` +
          '--ploidy 2 reads those as homozygotes',
      );
    }
    const isMixed = ploidy === 2 && isHaploid(site);
    if (isMixed) mixed++;
    batch.push(isMixed ? asHomozygotes(site) : site);
  }
  function report(): void {
    if (mixed === 0) return;
    log.warn(
      `haploid calls among diploid ones count as homozygotes, at ${count(mixed, 'locus', 'loci')}`,
    );
  }
  const variants = new BatchedStream(() => mapBatches<Variant, Variant>(all, settle, report));
  return { samples: genotypes.samples, ploidy, variants };
}
