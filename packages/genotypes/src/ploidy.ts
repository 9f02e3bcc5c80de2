import { count, DataError, type Log } from '@thalweg/cli/errors';
import { hasDiploids, hasHaploids, type Ploidy } from './calls.js';
import { lookAhead } from './look-ahead.js';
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

/** Reads haploid calls as homozygotes, or homozygotes as haploid. */
export async function* forcePloidy(
  { samples, variants }: Genotypes,
  ploidy: Ploidy,
): AsyncGenerator<Variant> {
  for await (const variant of variants) {
    if (ploidy === 1) yield hasDiploids(variant) ? asHaploids(variant, samples) : variant;
    else yield hasHaploids(variant) ? asHomozygotes(variant) : variant;
  }
}

/** For formats and methods with one ploidy. It has to be known early, so the first loci decide. */
export async function withOnePloidy(
  genotypes: Genotypes,
  log: Log,
): Promise<Genotypes & { ploidy: Ploidy }> {
  const [first, all] = await lookAhead(
    genotypes.variants,
    (variant, seen) => seen >= LOCI_INSPECTED || hasDiploids(variant),
  );
  const ploidy = first.some(hasHaploids) && !first.some(hasDiploids) ? 1 : 2;

  async function* variants(): AsyncGenerator<Variant> {
    let mixed = 0;
    for await (const variant of all) {
      if (ploidy === 1 && hasDiploids(variant)) {
        throw new DataError(
          `locus ${locusName(variant)} is diploid, but the first ${LOCI_INSPECTED} are haploid; ` +
            '--ploidy 2 reads those as homozygotes',
        );
      }
      const isMixed = ploidy === 2 && hasHaploids(variant);
      if (isMixed) mixed++;
      yield isMixed ? asHomozygotes(variant) : variant;
    }
    if (mixed > 0)
      log.warn(
        `haploid calls among diploid ones count as homozygotes, at ${count(mixed, 'locus', 'loci')}`,
      );
  }
  return { samples: genotypes.samples, ploidy, variants: variants() };
}
