import { DataError, quote } from '@thalweg/cli/errors';
import { assertPlaced, type Locus, type Variant } from '@thalweg/genotypes';

export const CONCAT_MODES = ['none', 'loc', 'all'] as const;
/** A locus is one record, the records with one CHROM, or all the records. */
export type Concat = (typeof CONCAT_MODES)[number];

/** Takes the records of one locus after another. */
export interface LocusConsumer<Site = Variant> {
  addVariant(variant: Site): void;
  endLocus(): void;
}

/** Hands over each locus's records, and then yields the first of them. */
export async function* eachLocus<Site extends Locus>(
  variants: AsyncIterable<Site> | Iterable<Site>,
  concat: Concat,
  consumer: LocusConsumer<Site>,
): AsyncGenerator<Site> {
  const finished = new Set<string>();
  let first: Site | undefined;
  for await (const variant of variants) {
    if (concat === 'loc') assertPlaced(variant, '--concat loc');
    if (first && (concat === 'none' || (concat === 'loc' && variant.chrom !== first.chrom))) {
      consumer.endLocus();
      yield first;
      if (concat === 'loc' && finished.add(first.chrom).has(variant.chrom)) {
        throw new DataError(
          `at ${variant.chrom}:${variant.pos}: the records of ${quote(variant.chrom)} are not ` +
            'together, which --concat loc needs; give a VCF as a file and not a pipe, or sort it with bcftools sort',
        );
      }
      first = undefined;
    }
    first ??= variant;
    consumer.addVariant(variant);
  }
  if (!first) return;
  consumer.endLocus();
  yield first;
}

export async function forEachLocus<Site extends Locus>(
  variants: AsyncIterable<Site> | Iterable<Site>,
  concat: Concat,
  consumer: LocusConsumer<Site>,
): Promise<{ variants: number; loci: number }> {
  const tally = { variants: 0, loci: 0 };
  const loci = eachLocus(variants, concat, {
    addVariant(variant) {
      consumer.addVariant(variant);
      tally.variants++;
    },
    endLocus: () => consumer.endLocus(),
  });
  while (!(await loci.next()).done) tally.loci++;
  return tally;
}
