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

export async function forEachLocus<Site extends Locus>(
  variants: AsyncIterable<Site> | Iterable<Site>,
  concat: Concat,
  consumer: LocusConsumer<Site>,
): Promise<{ variants: number; loci: number }> {
  const tally = { variants: 0, loci: 0 };
  const finished = new Set<string>();
  let chrom: string | undefined;
  const endLocus = (): void => {
    consumer.endLocus();
    tally.loci++;
  };

  for await (const variant of variants) {
    if (concat === 'loc') assertPlaced(variant, '--concat loc');
    if (chrom !== undefined && concat === 'none') endLocus();
    if (chrom !== undefined && concat === 'loc' && variant.chrom !== chrom) {
      endLocus();
      finished.add(chrom);
      if (finished.has(variant.chrom)) {
        throw new DataError(
          `at ${variant.chrom}:${variant.pos}: the records of ${quote(variant.chrom)} are not ` +
            'together, which --concat loc needs; sort the file with bcftools sort',
        );
      }
    }
    chrom = variant.chrom;
    consumer.addVariant(variant);
    tally.variants++;
  }
  if (chrom !== undefined) endLocus();
  return tally;
}
