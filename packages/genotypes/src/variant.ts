/** In both places of a call that has any allele missing. */
export const MISSING = -1;
/** In the second place of a haploid call. */
export const ABSENT = -2;
export const UNPHASED = -1;

/** In `chrom`, where the file does not say where a locus is. */
export const UNPLACED = '';

export interface Locus {
  chrom: string;
  pos: number;
  /** Where a format has neither names nor places, the locus's number from 1. */
  id?: string;
  /** The reference first. Formats that hold only counts have none. */
  alleleNames?: readonly string[];
  /** A VCF's FILTER, if the record failed it. */
  failedFilter?: string;
  /** For the dosage of one allele among several: their locus, the same object for each. */
  splitFrom?: Locus;
}

export const locusName = ({ id, chrom, pos }: Locus): string => id ?? `${chrom}:${pos}`;

export const numberedLocus = (index: number): Locus => ({
  chrom: UNPLACED,
  pos: 0,
  id: String(index + 1),
});

/** The locus alone, to keep without its calls. */
export function locusOf({ chrom, pos, id, alleleNames, failedFilter, splitFrom }: Locus): Locus {
  const locus = { chrom, pos, id, alleleNames, failedFilter };
  return splitFrom ? { ...locus, splitFrom } : locus;
}

export interface Variant extends Locus {
  /** Alleles are numbered from 0, the reference, to one less than this. */
  alleleCount: number;
  /** Two places for each sample. */
  alleles: Int32Array;
  /** For each sample, UNPHASED or the set within which its phase holds. */
  phaseSets: Int32Array;
}

export interface Genotypes {
  samples: readonly string[];
  /** In file order, and only once. */
  variants: AsyncIterable<Variant>;
}
