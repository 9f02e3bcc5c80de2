import { dosagesOf, hasHaploids, variantOfDosages } from './calls.js';
import { CALLS_PER_WORD, countCalls, packCalls, unpackRow, type PackedRow } from './packed.js';
import { locusOf, type Locus, type Variant } from './variant.js';

/** A locus with at most two alleles and no haploid call, as packed dosages. It has no phase. */
export interface Snp extends Locus, PackedRow {}

export type Site = Variant | Snp;

export const isSnp = (site: Locus): site is Snp => 'words' in site;

export function snpOf(
  { chrom, pos, id, alleleNames, failedFilter }: Locus,
  words: Uint32Array,
  start: number,
  width: number,
): Snp {
  return { chrom, pos, id, alleleNames, failedFilter, words, start, width };
}

/** Packed if it can be, so that what follows does not depend on which parser read it. */
export function asPacked(site: Site): Site {
  if (isSnp(site) || site.alleleCount > 2 || hasHaploids(site)) return site;
  const calls = dosagesOf(site, 1);
  const words = new Uint32Array(Math.ceil(calls.length / CALLS_PER_WORD));
  packCalls(calls, words, 0);
  return snpOf(site, words, 0, calls.length);
}

export const dosagesOfSnp = ({ words, start, width }: Snp): Uint8Array =>
  unpackRow({ words, width, wordsPerRow: 1, rowCount: 1 }, start);

export const asVariant = (site: Site): Variant =>
  isSnp(site) ? variantOfDosages(locusOf(site), dosagesOfSnp(site), 2) : site;

export const hasCalls = (snp: Snp): boolean => countCalls(snp).called > 0;
