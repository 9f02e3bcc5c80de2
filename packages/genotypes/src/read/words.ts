import { assertColumnsFit } from '../limits.js';
import type { Decoder } from './text.js';

const MINUS = 45;
const ZERO = 48;
const LONGEST_INTEGER = 9;

/** Finds the words of one line after another, without making strings of them. */
export class Words {
  count = 0;
  private bytes: Buffer = Buffer.alloc(0);
  /** The start and the end of each word. */
  private bounds = new Int32Array(0);
  private readonly isSeparator = new Uint8Array(256).fill(1, 0, 33);

  /** Spaces and tabs divide words, and so do any `separators`. */
  constructor(
    private readonly decode: Decoder,
    separators = '',
  ) {
    for (const byte of Buffer.from(separators)) this.isSeparator[byte] = 1;
  }

  split(bytes: Buffer): this {
    if (this.bounds.length <= bytes.length) this.bounds = new Int32Array(bytes.length + 2);
    const { bounds, isSeparator } = this;
    let found = 0;
    for (let at = 0; at < bytes.length; at++) {
      if (isSeparator[bytes[at]]) continue;
      bounds[found++] = at;
      while (at < bytes.length && !isSeparator[bytes[at]]) at++;
      bounds[found++] = at;
    }
    this.bytes = bytes;
    this.count = found / 2;
    return this;
  }

  /** Without the quotation marks that R puts round it. */
  text(word: number): string {
    const text = this.decode(this.bytes.subarray(this.bounds[2 * word], this.bounds[2 * word + 1]));
    return text[0] === '"' ? text.replace(/^"([^"]+)"$/, '$1') : text;
  }

  texts(most = Infinity): string[] {
    if (most === Infinity) assertColumnsFit(this.bytes);
    return Array.from({ length: Math.min(most, this.count) }, (_, word) => this.text(word));
  }

  /** The word's only byte, or 0 if it has more. */
  byte(word: number): number {
    const start = this.bounds[2 * word];
    return this.bounds[2 * word + 1] === start + 1 ? this.bytes[start] : 0;
  }

  /** NaN for any other word. */
  integer(word: number): number {
    const { bytes } = this;
    const end = this.bounds[2 * word + 1];
    let at = this.bounds[2 * word];
    const sign = bytes[at] === MINUS ? -1 : 1;
    if (sign < 0) at++;
    if (at === end || end - at > LONGEST_INTEGER) return NaN;
    let value = 0;
    for (; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit < 0 || digit > 9) return NaN;
      value = 10 * value + digit;
    }
    return sign * value;
  }
}
