import { BatchedStream, batchesOf, type Batches } from './batches.js';
import { dosagesOf, hasDiploids, hasHaploids, variantOfDosages, type Ploidy } from './calls.js';
import { CallPacker, unpackRow, type PackedCalls } from './packed.js';
import { isSnp, snpOf, type Site } from './snp.js';
import { locusOf, UNPHASED, type Locus, type Variant } from './variant.js';

/** Calls that 2 bits cannot hold: over two alleles, two ploidies, or a heterozygote's phase. */
export interface WideCalls {
  alleleCount: number;
  alleles: Int8Array | Int32Array;
  /** One number, if every heterozygote has the same. */
  phaseSets: Int32Array | number;
}

export interface VariantStore {
  loci: Locus[];
  /** For each locus, its calls, or their ploidy if they are in `packed`. */
  kinds: (WideCalls | Ploidy)[];
  packed: PackedCalls;
}

function commonPhase(
  { alleles, phaseSets }: Variant,
  phasesHomozygotes: boolean,
): Int32Array | number {
  let common: number | undefined;
  for (let sample = 0; sample < phaseSets.length; sample++) {
    const second = alleles[2 * sample + 1];
    if (second < 0 || (!phasesHomozygotes && second === alleles[2 * sample])) continue;
    if ((common ??= phaseSets[sample]) !== phaseSets[sample]) return phaseSets;
  }
  return common ?? UNPHASED;
}

function kindOf(variant: Variant, phasesHomozygotes: boolean): WideCalls | Ploidy {
  const { alleleCount, alleles } = variant;
  const phaseSets = commonPhase(variant, phasesHomozygotes);
  const isHaploid = hasHaploids(variant);
  if (alleleCount <= 2 && phaseSets === UNPHASED && !(isHaploid && hasDiploids(variant))) {
    return isHaploid ? 1 : 2;
  }
  return { alleleCount, phaseSets, alleles: alleleCount <= 128 ? new Int8Array(alleles) : alleles };
}

/** Holds a stream that has to be read again, or by sample. A homozygote's phase says nothing, so by default it goes. */
export async function storeVariants(
  variants: AsyncIterable<Variant>,
  sampleCount: number,
  { phasesHomozygotes = false } = {},
): Promise<VariantStore> {
  const packer = new CallPacker(sampleCount);
  const [loci, kinds]: [Locus[], VariantStore['kinds']] = [[], []];
  for await (const batch of batchesOf(variants, 'unphased')) {
    for (const site of batch) {
      loci.push(locusOf(site));
      kinds.push(isSnp(site) ? 2 : kindOf(site, phasesHomozygotes));
      if (isSnp(site)) packer.addPacked(site);
      else packer.add(dosagesOf(site, 1));
    }
  }
  return { loci, kinds, packed: packer.finish() };
}

export function* storedVariants(
  { loci, kinds, packed }: VariantStore,
  rows: Iterable<number> = kinds.keys(),
): Generator<Variant> {
  for (const row of rows) {
    const kind = kinds[row];
    if (typeof kind === 'number') {
      yield variantOfDosages(loci[row], unpackRow(packed, row), kind);
      continue;
    }
    const { alleleCount, alleles, phaseSets } = kind;
    yield {
      ...loci[row],
      alleleCount,
      alleles: new Int32Array(alleles),
      phaseSets:
        typeof phaseSets === 'number' ? new Int32Array(packed.width).fill(phaseSets) : phaseSets,
    };
  }
}

const BATCH_LOCI = 256;

/** The same as a stream, whose SNPs stay packed for a reader that takes them so. */
export function streamStored(store: VariantStore): AsyncIterable<Variant> {
  const { loci, kinds, packed } = store;
  const siteAt = (row: number, packs: boolean): Site =>
    packs && kinds[row] === 2
      ? snpOf(loci[row], packed.words, row * packed.wordsPerRow, packed.width)
      : (storedVariants(store, [row]).next().value as Variant);
  // eslint-disable-next-line @typescript-eslint/require-await -- a stream is read with await
  async function* read(packs: boolean): Batches<Variant> {
    for (let first = 0; first < loci.length; first += BATCH_LOCI) {
      const length = Math.min(BATCH_LOCI, loci.length - first);
      yield Array.from({ length }, (_, i) => siteAt(first + i, packs));
    }
  }
  return new BatchedStream((packs) => read(!!packs));
}
