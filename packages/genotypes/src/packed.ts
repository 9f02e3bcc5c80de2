/** A dosage is 0, 1, 2 or this. */
export const NO_CALL = 3;
export const CALLS_PER_WORD = 16;

/** Rows of dosages at 2 bits each, from the low bits up. Each row starts a new word. */
export interface PackedCalls {
  width: number;
  rowCount: number;
  wordsPerRow: number;
  /** In shared memory, so that threads need no copy. */
  words: Uint32Array;
}

/** One such row, which starts at word `start`. Its unused bits are 0. */
export interface PackedRow {
  words: Uint32Array;
  start: number;
  width: number;
}

const BLOCK_WORDS = 1 << 16;
export const LOW_BITS = 0x55555555;

export function packCalls(calls: Uint8Array, words: Uint32Array, at: number): void {
  for (let start = 0; start < calls.length; start += CALLS_PER_WORD) {
    let word = 0;
    for (let i = Math.min(calls.length, start + CALLS_PER_WORD) - 1; i >= start; i--)
      word = (word << 2) | calls[i];
    words[at++] = word;
  }
}

/** The sum of a word's sixteen 2-bit numbers. */
export function sumOfPairs(word: number): number {
  const nibbles = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** How many samples are called, and their copies of the alternate allele. */
export function countCalls({ words, start, width }: PackedRow): { called: number; copies: number } {
  let [missing, sum] = [0, 0];
  for (let at = start, end = start + Math.ceil(width / CALLS_PER_WORD); at < end; at++) {
    missing += sumOfPairs(words[at] & (words[at] >>> 1) & LOW_BITS);
    sum += sumOfPairs(words[at]);
  }
  return { called: width - missing, copies: sum - NO_CALL * missing };
}

/** Sets the low bit of each sample that has a call. False if none has. */
export function markCalls({ words, start, width }: PackedRow, marks: Uint32Array): boolean {
  let any = 0;
  for (let i = 0; i < marks.length; i++) {
    const word = words[start + i];
    const used = LOW_BITS >>> (2 * Math.max(0, CALLS_PER_WORD * (i + 1) - width));
    const called = ~(word & (word >>> 1)) & used;
    marks[i] |= called;
    any |= called;
  }
  return any !== 0;
}

export class CallPacker {
  rowCount = 0;
  private readonly wordsPerRow: number;
  private readonly rowsPerBlock: number;
  private readonly blocks: Uint32Array[] = [];

  constructor(readonly width: number) {
    this.wordsPerRow = Math.ceil(width / CALLS_PER_WORD);
    this.rowsPerBlock = Math.ceil(BLOCK_WORDS / Math.max(1, this.wordsPerRow));
  }

  add(calls: Uint8Array): void {
    const at = this.nextRow();
    packCalls(calls, this.blocks[this.blocks.length - 1], at);
  }

  addPacked({ words, start }: PackedRow): void {
    const at = this.nextRow();
    const block = this.blocks[this.blocks.length - 1];
    for (let i = 0; i < this.wordsPerRow; i++) block[at + i] = words[start + i];
  }

  /** Where it starts in the last block. */
  private nextRow(): number {
    const { wordsPerRow, rowsPerBlock, blocks } = this;
    const row = this.rowCount++ % rowsPerBlock;
    if (row === 0) blocks.push(new Uint32Array(rowsPerBlock * wordsPerRow));
    return row * wordsPerRow;
  }

  finish(): PackedCalls {
    const { width, rowCount, wordsPerRow } = this;
    const words = new Uint32Array(new SharedArrayBuffer(4 * rowCount * wordsPerRow));
    let at = 0;
    for (const block of this.blocks.splice(0)) {
      words.set(block.subarray(0, words.length - at), at);
      at += block.length;
    }
    return { width, rowCount, wordsPerRow, words };
  }
}

export function unpackRow(
  { width, wordsPerRow, words }: PackedCalls,
  row: number,
  calls: Uint8Array = new Uint8Array(width),
): Uint8Array {
  const start = row * wordsPerRow;
  for (let i = 0; i < width; i++) calls[i] = (words[start + (i >> 4)] >>> (2 * (i & 15))) & 3;
  return calls;
}

export function unpackColumn(
  { rowCount, wordsPerRow, words }: PackedCalls,
  column: number,
  calls: Uint8Array = new Uint8Array(rowCount),
): Uint8Array {
  const shift = 2 * (column & 15);
  for (let row = 0, at = column >> 4; row < rowCount; row++, at += wordsPerRow) {
    calls[row] = (words[at] >>> shift) & 3;
  }
  return calls;
}

export function countMissing({ words }: PackedCalls): number {
  let missing = 0;
  for (let i = 0; i < words.length; i++) {
    for (let both = words[i] & (words[i] >>> 1) & LOW_BITS; both !== 0; both &= both - 1) missing++;
  }
  return missing;
}
