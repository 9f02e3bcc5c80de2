import { ABSENT, MISSING } from '@thalweg/genotypes';
import type { Calls } from './haplotypes.js';

/** One population at one locus. */
export class AlleleCounts {
  individuals = 0;
  /** Two for each diploid, one for each haploid. */
  copies = 0;
  heterozygotes = 0;
  alleleCount = 0;
  /** Only the first `alleleCount` hold. */
  frequencies = new Float64Array(2);
  /** Σp² */
  homozygosity = 0;

  constructor(private readonly members: readonly number[]) {}

  count({ alleles, alleleCount }: Calls): void {
    if (alleleCount > this.frequencies.length) this.frequencies = new Float64Array(alleleCount);
    const { frequencies } = this;
    for (let allele = 0; allele < alleleCount; allele++) frequencies[allele] = 0;
    this.alleleCount = alleleCount;
    this.individuals = this.copies = this.heterozygotes = this.homozygosity = 0;

    for (const sample of this.members) {
      const first = alleles[2 * sample];
      const second = alleles[2 * sample + 1];
      if (first === MISSING) continue;
      this.individuals++;
      this.copies++;
      frequencies[first]++;
      if (second === ABSENT) continue;
      this.copies++;
      frequencies[second]++;
      if (first !== second) this.heterozygotes++;
    }
    for (let allele = 0; allele < alleleCount && this.copies > 0; allele++) {
      frequencies[allele] /= this.copies;
      this.homozygosity += frequencies[allele] ** 2;
    }
  }
}
