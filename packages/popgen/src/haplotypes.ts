import { DataError } from '@thalweg/cli/errors';
import { ABSENT, MISSING, UNPHASED, type Variant } from '@thalweg/genotypes';

export type Calls = Pick<Variant, 'alleles' | 'alleleCount'>;

const NO_HETEROZYGOTE = -2;

/** Joins the records of a locus into one, whose alleles are haplotypes. */
export class HaplotypeBuilder {
  private first?: Variant;
  private joined?: Calls;
  /** For each sample, the phase set of its first heterozygous call. */
  private readonly phaseSets: Int32Array;
  private readonly faults = new Map<number, string>();

  /** Only the samples at the `used` positions are joined. */
  constructor(
    private readonly samples: readonly string[],
    private readonly used: readonly number[],
  ) {
    this.phaseSets = new Int32Array(samples.length);
  }

  add(variant: Variant): void {
    if (!this.first) {
      this.first = variant;
      return;
    }
    if (!this.joined) {
      this.phaseSets.fill(NO_HETEROZYGOTE);
      this.checkPhase(this.first);
    }
    this.checkPhase(variant);
    this.joined = this.extend(this.joined ?? this.first, variant);
  }

  /** The locus so far; the next record starts another. A sample missing anywhere is missing. */
  finish(): Calls {
    const calls = (this.joined ?? this.first) as Calls;
    for (const [sample, fault] of this.faults) {
      if (calls.alleles[2 * sample] !== MISSING) throw new DataError(fault);
    }
    this.first = this.joined = undefined;
    this.faults.clear();
    return calls;
  }

  /** One heterozygous site needs no phase; a second must be phased against it. */
  private checkPhase(variant: Variant): void {
    const { alleles, phaseSets } = variant;
    for (const sample of this.used) {
      const second = alleles[2 * sample + 1];
      if (second < 0 || second === alleles[2 * sample]) continue;
      const earlier = this.phaseSets[sample];
      if (earlier === NO_HETEROZYGOTE) this.phaseSets[sample] = phaseSets[sample];
      else if (earlier === UNPHASED || earlier !== phaseSets[sample]) {
        this.addFault(sample, variant, 'is not phased across the locus', 'phase the VCF');
      }
    }
  }

  private extend(locus: Calls, variant: Variant): Calls {
    const alleles = new Int32Array(locus.alleles.length).fill(MISSING);
    const numbers = new Map<number, number>();
    for (const sample of this.used) {
      if (locus.alleles[2 * sample] === MISSING || variant.alleles[2 * sample] === MISSING)
        continue;
      for (let copy = 2 * sample; copy < 2 * sample + 2; copy++) {
        const [before, here] = [locus.alleles[copy], variant.alleles[copy]];
        if (before === ABSENT || here === ABSENT) {
          alleles[copy] = ABSENT;
          if (before !== here) this.addFault(sample, variant, 'changes ploidy', 'split the VCF');
          continue;
        }
        const key = before * variant.alleleCount + here;
        if (!numbers.has(key)) numbers.set(key, numbers.size);
        alleles[copy] = numbers.get(key) as number;
      }
    }
    return { alleles, alleleCount: numbers.size };
  }

  private addFault(sample: number, { chrom, pos }: Variant, fault: string, remedy: string): void {
    if (this.faults.has(sample)) return;
    this.faults.set(
      sample,
      `at ${chrom}:${pos}: sample ${this.samples[sample]} ${fault}, so its haplotypes are ` +
        `unknown; ${remedy}, or use --concat none or -d PDIST`,
    );
  }
}
