import { CALLS_PER_WORD, NO_CALL, unpackRow, type PackedCalls } from '@thalweg/genotypes';
import { countDosages } from '../median.js';

const LOW_BITS = 0x55555555;

/** One locus at a time, the samples of each dosage and NO_CALL, but for those of the commonest dosage. */
export class ClassLists {
  /** The samples of class c are from c × the number of samples up to `ends[c]`. */
  readonly members: Int32Array;
  readonly ends = new Int32Array(NO_CALL + 1);
  readonly sizes = new Int32Array(NO_CALL + 1);
  common = 0;
  private readonly commonest: Uint8Array;

  constructor(readonly calls: PackedCalls) {
    this.members = new Int32Array((NO_CALL + 1) * calls.width);
    const row = new Uint8Array(calls.width);
    this.commonest = Uint8Array.from({ length: calls.rowCount }, (_, locus) => {
      const counts = countDosages(unpackRow(calls, locus, row)).subarray(0, NO_CALL);
      return counts.indexOf(Math.max(...counts));
    });
  }

  load(locus: number): void {
    const { members, ends, sizes } = this;
    const { width, wordsPerRow, words } = this.calls;
    const common = (this.common = this.commonest[locus]);
    let listed = 0;
    for (let code = 0; code <= NO_CALL; code++) {
      let end = code * width;
      const pattern = Math.imul(code, LOW_BITS);
      for (let word = 0; word < wordsPerRow && code !== common; word++) {
        const same = ~(words[locus * wordsPerRow + word] ^ pattern);
        for (let hits = same & (same >>> 1) & LOW_BITS; hits !== 0; hits &= hits - 1) {
          const sample = CALLS_PER_WORD * word + ((31 - Math.clz32(hits & -hits)) >> 1);
          if (sample < width) members[end++] = sample;
        }
      }
      ends[code] = end;
      listed += sizes[code] = end - code * width;
    }
    sizes[common] = width - listed;
  }
}
