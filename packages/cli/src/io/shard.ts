/** Share `index` of `count`, from 1. */
export interface Shard {
  index: number;
  count: number;
}

/** A shard's run of `total` items, from `start` up to but not including `end`. It may be empty. */
export function shardRange({ index, count }: Shard, total: number): [start: number, end: number] {
  return [Math.floor(((index - 1) * total) / count), Math.floor((index * total) / count)];
}

/** Whether the item at this position, from 0, falls to the shard when all are dealt out in turn. */
export const isDealtTo = ({ index, count }: Shard, position: number): boolean =>
  position % count === index - 1;
