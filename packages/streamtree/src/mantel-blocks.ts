import type { PairMatrix, Random } from '@thalweg/numerics';

/** The groups of sites that chains of complete pairs connect, such as basins. Each is in order. */
export function connectedBlocks(matrices: readonly PairMatrix[]): Int32Array[] {
  const n = matrices[0].names.length;
  const isComplete = (cell: number): boolean =>
    matrices.every(({ values }) => !Number.isNaN(values[cell]));
  const unreached = new Set(matrices[0].names.keys());
  const blocks: Int32Array[] = [];
  for (const first of unreached) {
    unreached.delete(first);
    const block = [first];
    for (const site of block) {
      for (const other of unreached) {
        if (!isComplete(site * n + other)) continue;
        unreached.delete(other);
        block.push(other);
      }
    }
    blocks.push(Int32Array.from(block).sort());
  }
  return blocks;
}

/**
 * Sites change places only within their block. Across blocks, a basin that is both long and
 * diverse would pass for isolation by distance.
 */
export function blockShuffler(
  blocks: readonly Int32Array[],
  random: Random,
): (order: Int32Array) => void {
  const shuffled = blocks.map((block) => block.slice());
  return (order) =>
    shuffled.forEach((sites, block) => {
      random.shuffle(sites);
      for (let i = 0; i < sites.length; i++) order[blocks[block][i]] = sites[i];
    });
}
