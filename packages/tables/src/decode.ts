import { constants, isUtf8 } from 'node:buffer';
import { DataError, type Log } from '@thalweg/cli/errors';
import { peek } from '@thalweg/cli/io';

/** Gathers an input that has to be held as one string. */
export async function readBytes(chunks: AsyncIterable<Buffer>): Promise<Buffer> {
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    pieces.push(chunk);
    size += chunk.length;
    if (size > constants.MAX_STRING_LENGTH) {
      throw new DataError('it is over 512 MB, the most that is read in one piece; cut it down');
    }
  }
  return Buffer.concat(pieces);
}

// Windows-1252 from 0x80 to 0x9f. Some releases of Node's TextDecoder take these for Latin-1.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function utf16Order(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

/** UTF-16 becomes UTF-8, and any other bytes pass as they are. */
export async function* withoutUtf16(chunks: AsyncGenerator<Buffer>): AsyncGenerator<Buffer> {
  const [head, whole] = await peek(chunks, 4);
  const order = utf16Order(head);
  if (!order) {
    yield* whole;
    return;
  }
  const decoder = new TextDecoder(order);
  for await (const chunk of whole) yield Buffer.from(decoder.decode(chunk, { stream: true }));
}

/**
 * Text from UTF-8, UTF-16 or, failing those, Windows-1252; without a byte-order mark.
 * Accents are composed, so that names that look the same join.
 */
export function decodeText(bytes: Buffer, file: string, log: Log): string {
  return decode(bytes, file, log).normalize();
}

function decode(bytes: Buffer, file: string, log: Log): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  assertNotBinary(bytes, file);
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  warnOfWindows1252(file, log);
  return fromWindows1252(bytes);
}

export function assertNotBinary(bytes: Buffer, file?: string): void {
  if (!bytes.includes(0)) return;
  throw new DataError('it is not a text file; if it is a spreadsheet, save it as CSV', file);
}

export function warnOfWindows1252(file: string, log: Log): void {
  log.warn(`${file} is not UTF-8; read as Windows-1252, so check any accented names`);
}

export function fromWindows1252(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
}
