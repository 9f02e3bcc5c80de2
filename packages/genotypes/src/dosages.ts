import { DataError, type Log } from '@thalweg/cli/errors';
import { BatchedStream, batchesOf, mapBatches, type Batches, type Packing } from './batches.js';
import { dosagesOf, variantOfDosages, type Ploidy } from './calls.js';
import { LocusTally } from './locus-tally.js';
import { CallPacker, NO_CALL, unpackRow, type PackedCalls } from './packed.js';
import { withOnePloidy } from './ploidy.js';
import { dosagesOfSnp, isSnp, type Site, type Snp } from './snp.js';
import { locusName, locusOf, type Genotypes, type Locus, type Variant } from './variant.js';

export const MULTIALLELIC_RULES = ['drop', 'split'] as const;
/** A dosage counts one allele, so a locus with over two is left out, or gives a dosage for each. */
export type MultiallelicRule = (typeof MULTIALLELIC_RULES)[number];

export interface DosageLocus extends Locus {
  /** Each sample's copies of the alternate allele, or NO_CALL. */
  calls: Uint8Array;
}

export interface Dosages {
  samples: readonly string[];
  ploidy: Ploidy;
  /** In file order, and only once. */
  loci: AsyncIterable<DosageLocus> | Iterable<DosageLocus>;
}

export interface DosageMatrix {
  samples: readonly string[];
  ploidy: Ploidy;
  loci: readonly Locus[];
  /** A row for each locus. */
  calls: PackedCalls;
}

export interface DosageOptions {
  multiallelic?: MultiallelicRule;
  onDrop?: (locus: Locus) => void;
}

/** In place of the reference, at one allele of a split locus. */
const OTHER_ALLELES = 'other';

function* splitAlleles(variant: Variant): Generator<DosageLocus> {
  const splitFrom = locusOf(variant);
  for (let allele = 0; allele < variant.alleleCount; allele++) {
    const name = variant.alleleNames?.[allele] ?? String(allele);
    const [id, alleleNames] = [`${locusName(variant)}_${name}`, [OTHER_ALLELES, name]];
    yield { ...splitFrom, id, alleleNames, splitFrom, calls: dosagesOf(variant, allele) };
  }
}

export async function toDosages(
  genotypes: Genotypes,
  { multiallelic = 'drop', onDrop }: DosageOptions,
  log: Log,
): Promise<Dosages> {
  const { samples, ploidy, variants } = await withOnePloidy(genotypes, log, true);
  const wide = new LocusTally();
  let total = 0;
  function convert(site: Site, batch: (DosageLocus | Snp)[], packs: boolean): void {
    total++;
    if (isSnp(site) && packs) batch.push(site);
    else if (isSnp(site) || site.alleleCount <= 2) {
      const calls = isSnp(site) ? dosagesOfSnp(site) : dosagesOf(site, 1);
      batch.push(Object.assign(locusOf(site), { calls }));
    } else {
      wide.add(site);
      if (multiallelic === 'split') for (const allele of splitAlleles(site)) batch.push(allele);
      else onDrop?.(locusOf(site));
    }
  }
  function report(): void {
    if (wide.total === 0) return;
    const [which, remedy] = [
      wide.describe('with over two alleles'),
      '--multiallelic split keeps them',
    ];
    if (multiallelic === 'split') log.note(`made a dosage for each allele of ${which}`);
    else if (wide.total < total) log.warn(`left out ${which}; ${remedy}`);
    else
      throw new DataError(`every locus has over two alleles, and a dosage counts one; ${remedy}`);
  }
  const read = (packs: Packing): Batches<DosageLocus> =>
    mapBatches<Variant, DosageLocus>(
      batchesOf(variants),
      (site, batch) => convert(site, batch, !!packs),
      report,
    );
  return { samples, ploidy, loci: new BatchedStream(read) };
}

/** Undoes `splitAlleles`. */
function joinAlleles(parts: readonly DosageLocus[], ploidy: Ploidy): Variant {
  const called = parts[0].calls.map((call) => (call === NO_CALL ? NO_CALL : 0));
  const variant = variantOfDosages(parts[0].splitFrom as Locus, called, ploidy);
  for (const sample of called.keys()) {
    if (called[sample] === NO_CALL) continue;
    let at = 2 * sample;
    parts.forEach(({ calls }, allele) => variant.alleles.fill(allele, at, (at += calls[sample])));
  }
  return { ...variant, alleleCount: parts.length };
}

export function fromDosages({ samples, ploidy, loci }: Dosages): Genotypes {
  async function* variants(): AsyncGenerator<Variant> {
    const parts: DosageLocus[] = [];
    for await (const locus of loci) {
      if (parts.length > 0 && locus.splitFrom !== parts[0].splitFrom)
        yield joinAlleles(parts.splice(0), ploidy);
      if (locus.splitFrom) parts.push(locus);
      else yield variantOfDosages(locus, locus.calls, ploidy);
    }
    if (parts.length > 0) yield joinAlleles(parts, ploidy);
  }
  return { samples, variants: variants() };
}

export async function packDosages({ samples, ploidy, loci }: Dosages): Promise<DosageMatrix> {
  const packer = new CallPacker(samples.length);
  const kept: Locus[] = [];
  for await (const batch of batchesOf(loci)) {
    for (const locus of batch) {
      kept.push(locusOf(locus));
      if (isSnp(locus)) packer.addPacked(locus);
      else packer.add(locus.calls);
    }
  }
  return { samples, ploidy, loci: kept, calls: packer.finish() };
}

export function* unpackLoci({ loci, calls }: DosageMatrix): Generator<DosageLocus> {
  for (const [row, locus] of loci.entries())
    yield Object.assign(locusOf(locus), { calls: unpackRow(calls, row) });
}
