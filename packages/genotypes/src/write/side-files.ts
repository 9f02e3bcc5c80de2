import { UNPLACED, type Locus } from '../variant.js';
import { asWord, locusWord } from './names.js';

/** The nine fixed columns of a VCF, as LEA writes them. ALT is the counted allele. */
export function vcfsnpLine({
  chrom,
  pos,
  id = '.',
  alleleNames = [],
  failedFilter = '.',
}: Locus): string {
  const [reference = '.', ...alternates] = alleleNames;
  const columns = [
    chrom === UNPLACED ? '.' : chrom,
    String(pos),
    id,
    reference,
    alternates.join() || '.',
    '.',
    failedFilter,
    '.',
    'GT',
  ];
  return `${columns.map(asWord).join(' ')}\n`;
}

export const removedLine = (locus: Locus): string => vcfsnpLine(locus).replace('\n', ' REMOVED\n');

export function mapLine(locus: Locus, index: number): string {
  const [chrom, pos] =
    locus.chrom === UNPLACED ? ['0', index + 1] : [asWord(locus.chrom), locus.pos];
  return `${chrom}\t${locusWord(locus)}\t0\t${pos}\n`;
}
