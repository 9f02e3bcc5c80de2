// For the steps that take a CHROM as one locus, whatever the order of the file.
import { storedVariants, storeVariants } from './variant-store.js';
import type { Genotypes, Locus, Variant } from './variant.js';

/** Each CHROM's records are together; if `sorted`, they also rise in POS. */
export type LocusOrder = 'grouped' | 'sorted';
export type Place = Pick<Locus, 'chrom' | 'pos'>;

export async function isInOrder(
  places: AsyncIterable<Place> | Iterable<Place>,
  order: LocusOrder,
): Promise<boolean> {
  const seen = new Set<string>();
  let last: Place | undefined;
  for await (const place of places) {
    if (place.chrom !== last?.chrom) {
      if (seen.size === seen.add(place.chrom).size) return false;
    } else if (order === 'sorted' && place.pos < last.pos) return false;
    last = place;
  }
  return true;
}

/** Holds every record. CHROMs come as they are first met, and records of one POS as in the file. */
export async function* sortVariants({ samples, variants }: Genotypes): AsyncGenerator<Variant> {
  const store = await storeVariants(variants, samples.length, { phasesHomozygotes: true });
  const { loci } = store;
  const ranks = new Map<string, number>();
  const rankOf = loci.map(({ chrom }) => {
    if (!ranks.has(chrom)) ranks.set(chrom, ranks.size);
    return ranks.get(chrom) as number;
  });
  const rows = [...loci.keys()].sort((a, b) => rankOf[a] - rankOf[b] || loci[a].pos - loci[b].pos);
  yield* storedVariants(store, rows);
}
