/** In both places of a call that has any allele missing. */
export const MISSING = -1;
/** In the second place of a haploid call. */
export const ABSENT = -2;
export const UNPHASED = -1;

export interface Variant {
  chrom: string;
  pos: number;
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
