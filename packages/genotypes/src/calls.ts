// Between a locus's alleles and its dosages.
import { NO_CALL } from './packed.js';
import { ABSENT, MISSING, UNPHASED, type Locus, type Variant } from './variant.js';

export type Ploidy = 1 | 2;

// The first and the second allele of each dosage, by ploidy.
const FIRST = { 1: [0, 1, MISSING, MISSING], 2: [0, 0, 1, MISSING] };
const SECOND = { 1: [ABSENT, ABSENT, MISSING, MISSING], 2: [0, 1, 1, MISSING] };

let unphased = new Int32Array(0);

export function variantOfDosages(locus: Locus, calls: Uint8Array, ploidy: Ploidy): Variant {
  const [first, second] = [FIRST[ploidy], SECOND[ploidy]];
  const alleles = new Int32Array(2 * calls.length);
  for (let sample = 0; sample < calls.length; sample++) {
    alleles[2 * sample] = first[calls[sample]];
    alleles[2 * sample + 1] = second[calls[sample]];
  }
  if (unphased.length !== calls.length) unphased = new Int32Array(calls.length).fill(UNPHASED);
  const { chrom, pos, id, alleleNames, failedFilter } = locus;
  const alleleCount = Math.min(2, alleleNames?.length ?? 2);
  return { chrom, pos, id, alleleNames, failedFilter, alleleCount, alleles, phaseSets: unphased };
}

/** Each sample's copies of one allele. */
export function dosagesOf({ alleles }: Variant, allele: number): Uint8Array {
  const calls = new Uint8Array(alleles.length / 2);
  for (let sample = 0; sample < calls.length; sample++) {
    const first = alleles[2 * sample];
    calls[sample] =
      first === MISSING ? NO_CALL : +(first === allele) + +(alleles[2 * sample + 1] === allele);
  }
  return calls;
}

export function countAlleles({
  alleles,
  alleleCount,
}: Pick<Variant, 'alleles' | 'alleleCount'>): number[] {
  const counts = new Array<number>(alleleCount).fill(0);
  for (let i = 0; i < alleles.length; i++) if (alleles[i] >= 0) counts[alleles[i]]++;
  return counts;
}

export function hasDiploids({ alleles }: Variant): boolean {
  for (let i = 1; i < alleles.length; i += 2) if (alleles[i] >= 0) return true;
  return false;
}

export const hasHaploids = ({ alleles }: Variant): boolean => alleles.includes(ABSENT);
