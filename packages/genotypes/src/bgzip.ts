// A bgzip file is gzip blocks that each say how long they are (SAM specification, section 4.1).
import { createHash } from 'node:crypto';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { endsAsBgzip, fileError } from '@thalweg/cli/io';
import type { Blocks } from './vcf-scan.js';

const HEADER_BYTES = 18;
const TRAILER_BYTES = 8;
const MOST_BLOCK_BYTES = 1 << 16;
const READ_BYTES = 4 * MOST_BLOCK_BYTES;
const MAGIC = 0x04088b1f;
/** The length of the extra field, and its name and length. */
const EXTRA = Buffer.from([6, 0, 66, 67, 2, 0]);
const EXTRA_AT = 10;

/** A place in the text: the block, and how far into its text. */
export interface Mark {
  block: number;
  offset: number;
}

/** 0 unless a whole block starts here. */
function blockLength(bytes: Buffer, at: number): number {
  if (at + HEADER_BYTES > bytes.length || bytes.readUInt32LE(at) !== MAGIC) return 0;
  if (EXTRA.some((byte, i) => bytes[at + EXTRA_AT + i] !== byte)) return 0;
  const length = bytes.readUInt16LE(at + HEADER_BYTES - 2) + 1;
  const isWhole = length >= HEADER_BYTES + TRAILER_BYTES && at + length <= bytes.length;
  return isWhole && bytes.readUInt32LE(at + length - 4) <= MOST_BLOCK_BYTES ? length : 0;
}

export class BgzipFile {
  readonly size: number;
  private readonly descriptor: number;
  private readonly buffer = Buffer.allocUnsafe(READ_BYTES);

  constructor(private readonly path: string) {
    this.descriptor = this.explaining(() => openSync(path, 'r'));
    this.size = fstatSync(this.descriptor).size;
  }

  /** Whether it starts with a block and ends with the end marker. */
  isWhole(): boolean {
    return blockLength(this.read(0), 0) > 0 && endsAsBgzip(this.read(Math.max(0, this.size - 64)));
  }

  /** The bytes hold until the next read. */
  read(position: number, length = READ_BYTES): Buffer {
    const { descriptor, buffer } = this;
    return buffer.subarray(
      0,
      this.explaining(() => readSync(descriptor, buffer, 0, length, position)),
    );
  }

  /** The blocks from `start` that begin before `end`, until they hold so much text. None if there is no block. */
  blocksAt(start: number, end: number, wantedText: number): Blocks {
    const bytes = this.read(start);
    let [at, textBytes] = [0, 0];
    for (let length; start + at < end && textBytes < wantedText; at += length) {
      if ((length = blockLength(bytes, at)) === 0) break;
      textBytes += bytes.readUInt32LE(at + length - 4);
    }
    return { bytes: new Uint8Array(bytes.subarray(0, at)), textBytes, skip: 0 };
  }

  /** Nothing if the blocks break off before it, or the text does. */
  locate(offset: number): Mark | undefined {
    for (let block = 0; ;) {
      const { bytes, textBytes } = this.blocksAt(block, block + 1, Infinity);
      if (bytes.length === 0) return undefined;
      if (offset <= textBytes) return { block, offset };
      offset -= textBytes;
      block += bytes.length;
    }
  }

  /** Where the first block at or after `position` starts, to judge by its header and the next. */
  blockFrom(position: number): number | undefined {
    const bytes = this.read(position);
    for (let at = 0; at <= MOST_BLOCK_BYTES; at++) {
      if (position + at >= this.size) return this.size;
      const length = blockLength(bytes, at);
      if (length > 0 && (position + at + length === this.size || blockLength(bytes, at + length)))
        return position + at;
    }
    return undefined;
  }

  /** Of the checksum that each block has of its text, so that none need be inflated. */
  fingerprint(): string {
    const hash = createHash('sha256').update(String(this.size));
    let seam = this.read(0, HEADER_BYTES);
    for (let end = 0; seam.length >= HEADER_BYTES;) {
      end += seam.readUInt16LE(seam.length - 2) + 1;
      seam = this.read(Math.max(0, end - TRAILER_BYTES), TRAILER_BYTES + HEADER_BYTES);
      hash.update(seam);
    }
    return hash.digest('hex');
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private explaining<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw fileError(error, 'read', this.path);
    }
  }
}
