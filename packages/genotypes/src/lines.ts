const NEWLINE = 10;
const RETURN = 13;

const withoutReturn = (line: Buffer): Buffer =>
  line.at(-1) === RETURN ? line.subarray(0, -1) : line;

/** The lines of a byte stream, without their line ends. */
export async function* splitLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let unfinished: Buffer[] = [];
  for await (const chunk of chunks) {
    let start = 0;
    for (let end; (end = chunk.indexOf(NEWLINE, start)) >= 0; start = end + 1) {
      const piece = chunk.subarray(start, end);
      yield withoutReturn(unfinished.length > 0 ? Buffer.concat([...unfinished, piece]) : piece);
      unfinished = [];
    }
    if (start < chunk.length) unfinished.push(chunk.subarray(start));
  }
  if (unfinished.length > 0) yield withoutReturn(Buffer.concat(unfinished));
}
