import { dosagesOf, hasDiploids, hasHaploids, variantOfDosages, type Ploidy } from './calls.js';
import { CallPacker, unpackRow, type PackedCalls } from './packed.js';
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

/** Phase says nothing about a homozygote. */
function commonPhase({ alleles, phaseSets }: Variant): Int32Array | number {
  let common: number | undefined;
  for (let sample = 0; sample < phaseSets.length; sample++) {
    const second = alleles[2 * sample + 1];
    if (second < 0 || second === alleles[2 * sample]) continue;
    if ((common ??= phaseSets[sample]) !== phaseSets[sample]) return phaseSets;
  }
  return common ?? UNPHASED;
}

function kindOf(variant: Variant): WideCalls | Ploidy {
  const { alleleCount, alleles } = variant;
  const phaseSets = commonPhase(variant);
  const isHaploid = hasHaploids(variant);
  if (alleleCount <= 2 && phaseSets === UNPHASED && !(isHaploid && hasDiploids(variant))) {
    return isHaploid ? 1 : 2;
  }
  return { alleleCount, phaseSets, alleles: alleleCount <= 128 ? new Int8Array(alleles) : alleles };
}

/** Holds a stream that has to be read again, or by sample. */
export async function storeVariants(
  variants: AsyncIterable<Variant>,
  sampleCount: number,
): Promise<VariantStore> {
  const packer = new CallPacker(sampleCount);
  const [loci, kinds]: [Locus[], VariantStore['kinds']] = [[], []];
  for await (const variant of variants) {
    loci.push(locusOf(variant));
    kinds.push(kindOf(variant));
    packer.add(dosagesOf(variant, 1));
  }
  return { loci, kinds, packed: packer.finish() };
}

export function* storedVariants({ loci, kinds, packed }: VariantStore): Generator<Variant> {
  for (const [row, kind] of kinds.entries()) {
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
