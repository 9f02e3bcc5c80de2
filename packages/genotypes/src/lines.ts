import { assertLineFits } from './limits.js';

const NEWLINE = 10;
const RETURN = 13;
const SPACE = 32;

export function countByte(line: Buffer, byte: number): number {
  let found = 0;
  for (let at = 0; at < line.length; at++) if (line[at] === byte) found++;
  return found;
}

function trimEnd(line: Buffer): Buffer {
  let end = line.length;
  while (end > 0 && (line[end - 1] === RETURN || line[end - 1] === SPACE)) end--;
  return end < line.length ? line.subarray(0, end) : line;
}

/** The lines of a byte stream, without line ends or trailing spaces. */
export async function* splitLines(
  chunks: AsyncIterable<Buffer>,
  file: string,
  onUnendedLine: () => void = () => {},
): AsyncGenerator<Buffer> {
  let unfinished: Buffer[] = [];
  let unfinishedBytes = 0;
  for await (const chunk of chunks) {
    let start = 0;
    for (let end; (end = chunk.indexOf(NEWLINE, start)) >= 0; start = end + 1) {
      const piece = chunk.subarray(start, end);
      yield trimEnd(unfinished.length > 0 ? Buffer.concat([...unfinished, piece]) : piece);
      unfinished = [];
      unfinishedBytes = 0;
    }
    if (start < chunk.length) unfinished.push(chunk.subarray(start));
    assertLineFits((unfinishedBytes += chunk.length - start), file);
  }
  if (unfinished.length === 0) return;
  yield trimEnd(Buffer.concat(unfinished));
  onUnendedLine();
}
