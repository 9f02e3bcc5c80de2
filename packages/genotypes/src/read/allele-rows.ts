import { count, type Log } from '@thalweg/cli/errors';
import { countAlleles, variantOfDosages, type Ploidy } from '../calls.js';
import { MOST_ALLELES, tooManyAlleles } from '../limits.js';
import { CallPacker, NO_CALL, unpackColumn } from '../packed.js';
import { ABSENT, MISSING, type Locus, type Variant } from '../variant.js';

/** What a locus has beyond its first two alleles. */
interface Overflow {
  keys: number[];
  /** The sample and its two alleles, for each call with such an allele. */
  calls: number[];
}

/** Turns a row of alleles for each sample into loci. An allele is a number from 0, its key. */
export class AlleleRows {
  /** Calls with one allele there and one missing. */
  halfCalls = 0;
  private readonly packer: CallPacker;
  /** The first and the second allele seen at each locus. */
  private readonly keys: Int32Array;
  private readonly overflows = new Map<number, Overflow>();

  constructor(
    readonly locusCount: number,
    private readonly ploidy: Ploidy,
  ) {
    this.packer = new CallPacker(locusCount);
    this.keys = new Int32Array(2 * locusCount).fill(MISSING);
  }

  /** `ploidy` keys for each locus. A negative one makes the call missing. */
  add(row: Int32Array): void {
    const { locusCount, ploidy, packer } = this;
    const calls = new Uint8Array(locusCount).fill(NO_CALL);
    for (let locus = 0; locus < locusCount; locus++) {
      const firstKey = row[ploidy * locus];
      const lastKey = row[ploidy * locus + ploidy - 1];
      if (firstKey < 0 !== lastKey < 0) this.halfCalls++;
      if (firstKey < 0 || lastKey < 0) continue;
      const first = this.numberOf(locus, firstKey);
      const last = this.numberOf(locus, lastKey);
      if (first < 2 && last < 2) calls[locus] = ploidy === 1 ? first : first + last;
      else this.overflows.get(locus)?.calls.push(packer.rowCount, first, last);
    }
    packer.add(calls);
  }

  warnOfHalfCalls(log: Log): void {
    if (this.halfCalls === 0) return;
    log.warn(
      `${count(this.halfCalls, 'call has', 'calls have')} one allele missing, and count as missing; if that is many, check the code for a missing allele`,
    );
  }

  /** The commonest allele becomes the reference; of two equally common, the one seen first. */
  *variants(
    locusAt: (index: number) => Locus,
    nameOf: (key: number) => string,
  ): Generator<Variant> {
    const rows = this.packer.finish();
    for (let locus = 0; locus < this.locusCount; locus++) {
      const variant = variantOfDosages(locusAt(locus), unpackColumn(rows, locus), this.ploidy);
      const { alleles } = variant;
      const { keys: more = [], calls = [] } = this.overflows.get(locus) ?? {};
      for (let i = 0; i < calls.length; i += 3) {
        alleles[2 * calls[i]] = calls[i + 1];
        alleles[2 * calls[i] + 1] = this.ploidy === 1 ? ABSENT : calls[i + 2];
      }
      const keys = [this.keys[2 * locus], this.keys[2 * locus + 1], ...more].filter(
        (key) => key >= 0,
      );
      const counts = countAlleles({ alleles, alleleCount: keys.length });
      const order = [...keys.keys()].sort((a, b) => counts[b] - counts[a]);
      const rank = keys.map((_, allele) => order.indexOf(allele));
      for (let i = 0; i < alleles.length; i++) if (alleles[i] >= 0) alleles[i] = rank[alleles[i]];
      if (keys.length > 0) {
        variant.alleleNames = order.map((allele) => nameOf(keys[allele]));
        variant.alleleCount = keys.length;
      }
      yield variant;
    }
  }

  /** Alleles are numbered at each locus in the order seen. */
  private numberOf(locus: number, key: number): number {
    const { keys } = this;
    for (let at = 2 * locus; at < 2 * locus + 2; at++) {
      if (keys[at] === MISSING) keys[at] = key;
      if (keys[at] === key) return at & 1;
    }
    let overflow = this.overflows.get(locus);
    if (!overflow) this.overflows.set(locus, (overflow = { keys: [], calls: [] }));
    if (!overflow.keys.includes(key)) overflow.keys.push(key);
    if (2 + overflow.keys.length > MOST_ALLELES) throw tooManyAlleles();
    return 2 + overflow.keys.indexOf(key);
  }
}
