// A stream of loci that can also be read in batches, in which plain SNPs stay packed.
import type { Snp } from './snp.js';

/** Whether SNPs may come packed, and so without their phase; or only those that have none. */
export type Packing = boolean | 'unphased';
export type Batches<Item> = AsyncIterable<readonly (Item | Snp)[]>;
type Items<Item> = AsyncIterable<Item> | Iterable<Item>;

/** It is read once, in either way. `read` must give no Snp unless it `packs`. */
export class BatchedStream<Item> implements AsyncIterable<Item> {
  private batches?: Batches<Item>;
  private items?: AsyncGenerator<Item>;

  constructor(private readonly read: (packs: Packing) => Batches<Item>) {}

  open(packs: Packing): Batches<Item> {
    return (this.batches ??= this.read(packs));
  }

  [Symbol.asyncIterator](): AsyncGenerator<Item> {
    return (this.items ??= this.flatten());
  }

  private async *flatten(): AsyncGenerator<Item> {
    for await (const batch of this.open(false)) for (const item of batch) yield item as Item;
  }
}

async function* singly<Item>(items: Items<Item>): Batches<Item> {
  for await (const item of items) yield [item];
}

/** For a reader that has no use for phase. Any other passes `packs` as false. */
export const batchesOf = <Item>(items: Items<Item>, packs: Packing = true): Batches<Item> =>
  items instanceof BatchedStream ? (items as BatchedStream<Item>).open(packs) : singly(items);

/** What `fill` made before it failed goes on first, so that the earliest fault is the one reported. */
export function* filledBatch<Item>(fill: (batch: Item[]) => void): Generator<Item[]> {
  const batch: Item[] = [];
  try {
    fill(batch);
  } finally {
    if (batch.length > 0) yield batch;
  }
}

/** `step` adds to the batch whatever a locus becomes. `finish` runs after the last. */
export async function* mapBatches<From, To>(
  batches: Batches<From>,
  step: (site: From | Snp, batch: (To | Snp)[]) => void,
  finish?: () => void,
): Batches<To> {
  for await (const sites of batches) {
    yield* filledBatch<To | Snp>((batch) => {
      for (const site of sites) step(site, batch);
    });
  }
  finish?.();
}

/** A step in a stream, which leaves the choice of packing to whoever reads it. */
export const mapLoci = <Item>(
  items: Items<Item>,
  step: (site: Item | Snp, batch: (Item | Snp)[]) => void,
  finish?: () => void,
): AsyncIterable<Item> =>
  new BatchedStream((packs) => mapBatches<Item, Item>(batchesOf(items, packs), step, finish));
