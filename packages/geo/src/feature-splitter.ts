import { constants } from 'node:buffer';
import { DataError } from '@thalweg/cli/errors';

const [QUOTE, BACKSLASH, COMMA] = [0x22, 0x5c, 0x2c];
const [OPEN_LIST, OPEN_OBJECT, CLOSE_LIST, CLOSE_OBJECT] = [0x5b, 0x7b, 0x5d, 0x7d];
const MOST_NESTING = 1000;
const KEY_BYTES = 256;

/** Bytes on their way to being one string. */
class Pending {
  private pieces: Buffer[] = [];
  private size = 0;

  constructor(private readonly what: string) {}

  add(piece: Buffer): void {
    this.pieces.push(piece);
    this.size += piece.length;
    if (this.size + 2 <= constants.MAX_STRING_LENGTH) return;
    throw new DataError(`${this.what} is over 512 MB; check that it is the right file`);
  }

  tail(): string {
    const ends = this.pieces.slice(-KEY_BYTES).map((piece) => piece.subarray(-KEY_BYTES));
    return Buffer.concat(ends).toString('latin1');
  }

  take(): Buffer {
    const whole = Buffer.concat(this.pieces);
    [this.pieces, this.size] = [[], 0];
    return whole;
  }
}

/**
 * Cuts a FeatureCollection between its features, so that JSON.parse can take a file of any size a
 * piece at a time. That is several times faster than a streaming parser in JavaScript.
 */
export class FeatureSplitter {
  private readonly frame = new Pending('what stands outside its features');
  private readonly features = new Pending('one feature');
  private depth = 0;
  private isInString = false;
  private isEscaped = false;
  private isInFeatures = false;

  /** The features that this chunk completes, in runs with commas between them. */
  push(chunk: Buffer): Buffer[] {
    const runs: Buffer[] = [];
    let [start, lastComma] = [0, -1];
    let { depth, isInString, isEscaped } = this;
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at];
      if (isInString) {
        isInString = isEscaped || byte !== QUOTE;
        isEscaped = !isEscaped && byte === BACKSLASH;
      } else if (byte === QUOTE) isInString = true;
      else if (byte === COMMA) {
        if (depth === 2 && this.isInFeatures) lastComma = at;
      } else if (byte === OPEN_LIST || byte === OPEN_OBJECT) {
        if (++depth > MOST_NESTING) {
          throw new DataError(
            `it is nested over ${MOST_NESTING} deep; check that it is the right file`,
          );
        }
        if (depth !== 2 || byte !== OPEN_LIST) continue;
        this.frame.add(chunk.subarray(start, (start = at + 1)));
        this.isInFeatures = /[{,][^"]*"features"\s*:\s*\[$/.test(this.frame.tail());
      } else if (
        (byte === CLOSE_LIST || byte === CLOSE_OBJECT) &&
        --depth === 1 &&
        this.isInFeatures
      ) {
        this.features.add(chunk.subarray(start, (start = at)));
        runs.push(this.features.take());
        [this.isInFeatures, lastComma] = [false, -1];
      }
    }
    Object.assign(this, { depth, isInString, isEscaped });
    if (lastComma >= 0) {
      this.features.add(chunk.subarray(start, lastComma));
      runs.push(this.features.take());
      start = lastComma + 1;
    }
    (this.isInFeatures ? this.features : this.frame).add(chunk.subarray(start));
    return runs;
  }

  /** The collection with its list of features empty. It is not valid if the file was cut off. */
  finish(): Buffer {
    return this.frame.take();
  }
}
