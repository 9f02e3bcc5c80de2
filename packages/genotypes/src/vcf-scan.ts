import { gunzipSync } from 'node:zlib';
import { startKernel } from '@thalweg/numerics';
import code from './vcf-scan.wasm.js';

export interface ScanSettings {
  sampleCount: number;
  minDepth?: number;
  /** Declines a line with a phased call. */
  keepsPhase?: boolean;
}

/** A stretch of a VCF's text, cut anywhere. */
export interface Scan {
  /** Up to and with the first newline. Empty if there is none. */
  lead: Uint8Array;
  /** For each line after that, 1 if it is packed and 0 if it is declined. */
  kinds: Uint8Array;
  /** For each packed line: its dosages; CHROM, POS, ID, REF, ALT and FILTER, each with a tab after it; */
  rows: Uint32Array;
  heads: string;
  /** and how many calls have a depth, and too low a one. */
  depths: Uint32Array;
  /** The other lines, each with a bare newline. */
  declined: Uint8Array;
  /** After the last newline. */
  tail: Uint8Array;
}

/** Whole bgzip blocks, the length of their text, and how much of that to pass over. */
export interface Blocks {
  bytes: Uint8Array;
  textBytes: number;
  skip: number;
}

export const NEWLINE = 10;
const LEAST_ROOM = 1 << 16;
/** Above any depth that the kernel reads. */
const MOST_DEPTH = 2 ** 31 - 1;

export const asBuffer = ({ buffer, byteOffset, length }: Uint8Array): Buffer =>
  Buffer.from(buffer, byteOffset, length);

/** With the blocks' checksums checked. Nothing if they are damaged. */
export function inflateBlocks({ bytes, textBytes, skip }: Blocks): Buffer | undefined {
  try {
    const text = gunzipSync(bytes, { chunkSize: textBytes + 64, maxOutputLength: textBytes + 1 });
    return text.length === textBytes ? text.subarray(skip) : undefined;
  } catch (error) {
    if (/^Z_|TOO_LARGE/.test((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- it follows from the layout
function startScanner(room: number) {
  const area = [Uint8Array, room] as const;
  return startKernel(code, {
    cursors: [Uint32Array, 5],
    text: area,
    kinds: area,
    rows: area,
    heads: area,
    depths: area,
    declined: area,
  });
}

/** Starting one takes longer than a small file does, and it keeps nothing between scans. */
let scanner: ReturnType<typeof startScanner> | undefined;

export function scanText(text: Buffer, { sampleCount, minDepth, keepsPhase }: ScanSettings): Scan {
  const [start, end] = [text.indexOf(NEWLINE) + 1, text.lastIndexOf(NEWLINE) + 1];
  if (!scanner || scanner.arrays.text.length < end - start)
    scanner = startScanner(LEAST_ROOM + Math.ceil(1.25 * (end - start)));
  const { kernel, arrays } = scanner;
  const outputs = [arrays.kinds, arrays.rows, arrays.heads, arrays.depths, arrays.declined];
  arrays.text.set(text.subarray(start, end));
  arrays.cursors.set(outputs.map(({ byteOffset }) => byteOffset));
  const least = minDepth === undefined ? -1 : Math.ceil(Math.max(0, minDepth));
  kernel.configure(sampleCount, Math.min(least, MOST_DEPTH), +!!keepsPhase);
  const { byteOffset } = arrays.text;
  kernel.scan(byteOffset, byteOffset + end - start, arrays.cursors.byteOffset);
  const [kinds, rows, heads, depths, declined] = outputs.map((output, i) =>
    output.subarray(0, arrays.cursors[i] - output.byteOffset),
  );
  return {
    lead: new Uint8Array(text.subarray(0, start)),
    kinds: kinds.slice(),
    rows: new Uint32Array(rows.slice().buffer),
    heads: asBuffer(heads).toString(),
    depths: new Uint32Array(depths.slice().buffer),
    declined: declined.slice(),
    tail: new Uint8Array(text.subarray(end)),
  };
}

export function scanBlocks(blocks: Blocks, settings: ScanSettings): Scan | undefined {
  const text = inflateBlocks(blocks);
  return text && scanText(text, settings);
}
