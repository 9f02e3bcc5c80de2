/** Reads at least the first `size` bytes, if there are that many, and gives the stream back whole. */
export async function peek(
  chunks: AsyncGenerator<Buffer>,
  size: number,
): Promise<[head: Buffer, whole: AsyncGenerator<Buffer>]> {
  let head = Buffer.alloc(0);
  while (head.length < size) {
    const next = await chunks.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* whole(): AsyncGenerator<Buffer> {
    try {
      if (head.length > 0) yield head;
      yield* chunks;
    } finally {
      await chunks.return(undefined);
    }
  }
  return [head, whole()];
}
