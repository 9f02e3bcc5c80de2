/** Reads items until `isEnough`, or to the end, and gives the stream back whole. */
export async function lookAhead<T>(
  items: AsyncIterable<T>,
  isEnough: (item: T, count: number) => boolean,
): Promise<[first: T[], whole: AsyncGenerator<T>]> {
  const iterator = items[Symbol.asyncIterator]();
  const first: T[] = [];
  let next = await iterator.next();
  while (!next.done && !isEnough(next.value, first.push(next.value))) next = await iterator.next();

  const waiting = first.toReversed();
  async function* whole(): AsyncGenerator<T> {
    try {
      while (waiting.length > 0) yield waiting.pop() as T;
      while (!(next = await iterator.next()).done) yield next.value;
    } finally {
      await iterator.return?.();
    }
  }
  return [first, whole()];
}
