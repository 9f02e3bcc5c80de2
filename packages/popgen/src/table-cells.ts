import { locusName, UNPLACED, type Locus } from '@thalweg/genotypes';

export const numberedHeadings = (prefix: string, count: number): string[] =>
  Array.from({ length: count }, (_, i) => `${prefix}${i + 1}`);

export const LOCUS_HEADINGS = ['locus', 'chrom', 'pos'];

export const locusCells = (locus: Locus): unknown[] =>
  locus.chrom === UNPLACED
    ? [locusName(locus), null, null]
    : [locusName(locus), locus.chrom, locus.pos];
