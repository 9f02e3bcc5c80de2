import { isUtf8 } from 'node:buffer';
import { DataError, type Log } from '@thalweg/cli/errors';
import { assertNotBinary, fromWindows1252, warnOfWindows1252, withoutUtf16 } from './decode.js';
import { assertHeapRoom } from './heap.js';
import { LIMITS, MB } from './limits.js';

const BLOCK_BYTES = 1 << 16;
/** What a byte of text takes once it is in cells. */
const HEAP_PER_BYTE = 20;
const [LF, CR] = [0x0a, 0x0d];

/** Where the last whole line ends. A CR at the very end may yet be followed by its LF. */
const endOfLines = (bytes: Buffer): number =>
  Math.max(bytes.lastIndexOf(LF), bytes.subarray(0, -1).lastIndexOf(CR)) + 1;

async function* wholeLines(
  chunks: AsyncIterable<Buffer>,
  mostBytes: number,
): AsyncGenerator<Buffer> {
  let held: Buffer[] = [];
  let [heldBytes, total] = [0, 0];
  for await (const chunk of chunks) {
    if ((total += chunk.length) > mostBytes) {
      throw new DataError(
        `it is over ${mostBytes / MB} MB, the limit for this kind of table; check that it is the right file`,
      );
    }
    assertNotBinary(chunk);
    for (let at = 0; at < chunk.length; at += BLOCK_BYTES) {
      const piece = chunk.subarray(at, at + BLOCK_BYTES);
      held.push(piece);
      heldBytes += piece.length;
      const end = heldBytes < BLOCK_BYTES ? 0 : endOfLines(piece);
      if (end > 0) {
        yield Buffer.concat(held, heldBytes - piece.length + end);
        [held, heldBytes] = [[piece.subarray(end)], piece.length - end];
      } else if (heldBytes > LIMITS.lineBytes) {
        throw new DataError(
          `it has a line of over ${LIMITS.lineBytes / MB} MB, the limit; check that it is the right file`,
        );
      }
    }
  }
  yield Buffer.concat(held);
}

/** As `decodeText`, some whole lines at a time, so that no string is too long. Lines end in LF. */
export async function* textBlocks(
  chunks: AsyncGenerator<Buffer>,
  mostBytes: number,
  file: string,
  log: Log,
): AsyncGenerator<string> {
  let isWindows = false;
  for await (const bytes of wholeLines(withoutUtf16(chunks), mostBytes)) {
    assertHeapRoom(HEAP_PER_BYTE * bytes.length);
    if (!isWindows && !isUtf8(bytes)) {
      isWindows = true;
      warnOfWindows1252(file, log);
    }
    const text = isWindows ? fromWindows1252(bytes) : new TextDecoder().decode(bytes);
    yield text.normalize().replace(/\r\n?/g, '\n');
  }
}
