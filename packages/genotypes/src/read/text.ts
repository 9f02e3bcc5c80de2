// The lines of a text file of genotypes, however it was saved.
import { DataError, type Log } from '@thalweg/cli/errors';
import { decodeText, utf16Order, withoutUtf16 } from '@thalweg/tables';
import { splitLines } from '../lines.js';

const NEWLINE = 10;
const RETURN = 13;
const HASH = 35;
const BYTE_ORDER_MARK = Buffer.from('\uFEFF');

/** A line that is not blank. */
export interface Line {
  number: number;
  bytes: Buffer;
}

export const faultAt = ({ number }: Line, fault: string): DataError =>
  new DataError(`line ${number}: ${fault}`);

/** `#12` can be a name, so a comment needs a space or a second `#` after the first. */
export const isComment = ({ bytes }: Line): boolean =>
  bytes[0] === HASH && (bytes.length === 1 || bytes[1] <= 32 || bytes[1] === HASH);

async function* fromBareReturns(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  for await (const chunk of chunks)
    yield Buffer.from(chunk.map((byte) => (byte === RETURN ? NEWLINE : byte)).buffer);
}

/** Turns UTF-16 into UTF-8, and bare carriage returns into newlines. `head` is how the bytes start. */
export function plainText(
  head: Buffer,
  chunks: AsyncGenerator<Buffer>,
): [head: Buffer, chunks: AsyncGenerator<Buffer>] {
  const encoding = utf16Order(head);
  if (encoding)
    [head, chunks] = [Buffer.from(new TextDecoder(encoding).decode(head)), withoutUtf16(chunks)];
  const isBare = !head.includes(NEWLINE) && head.subarray(0, -1).includes(RETURN);
  return [head, isBare ? fromBareReturns(chunks) : chunks];
}

const isBlank = (bytes: Buffer): boolean =>
  bytes.every((byte) => byte <= 32 || byte === 44 || byte === 59);

export async function* numberedLines(
  chunks: AsyncIterable<Buffer>,
  file: string,
  log: Log,
): AsyncGenerator<Line> {
  let number = 0;
  const warn = (): void => log.warn(`${file} ends without a newline; check that it is not cut off`);
  for await (let bytes of splitLines(chunks, file, warn)) {
    if (++number === 1 && bytes.subarray(0, 3).equals(BYTE_ORDER_MARK)) bytes = bytes.subarray(3);
    if (!isBlank(bytes)) yield { number, bytes };
  }
}

export async function* withoutComments(lines: AsyncIterable<Line>): AsyncGenerator<Line> {
  for await (const line of lines) if (!isComment(line)) yield line;
}

export type Decoder = (bytes: Buffer) => string;

/** Decodes names as the tables' readers do, so that they join. It warns of a code page only once. */
export function nameDecoder(file: string, log: Log): Decoder {
  let hasWarned = false;
  const warn = (message: string): void => {
    if (!hasWarned) log.warn(message);
    hasWarned = true;
  };
  return (bytes) =>
    bytes.every((byte) => byte > 0 && byte < 128)
      ? bytes.toString('latin1')
      : decodeText(bytes, file, { note() {}, warn });
}
