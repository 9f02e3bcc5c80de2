import { quote, UsageError } from './errors/index.js';
import { filesFlag, textFlag, type Flag } from './flags.js';

/** Share `index` of `count`, from 1. */
export interface Shard {
  index: number;
  count: number;
}

/**
 * The data and settings that all parts of one run have in common, each under a name that a message
 * can show, such as `genotypes` or `--dist`. Give anything large as its `digestOf`.
 */
export type Job = Record<string, unknown>;

export const MOST_SHARDS = 1_000_000;

const shardText = textFlag({
  describe: 'Do only share I of N, such as 2/8, and write it to -o as a part for --merge',
});

export const shardFlag: Flag<Shard | undefined> = {
  options: shardText.options,
  read(given, name) {
    const text = shardText.read(given, name);
    if (text === undefined) return undefined;
    const [, index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
    if (index >= 1 && index <= count && count <= MOST_SHARDS) return { index, count };
    throw new UsageError(
      `--${name} takes I/N, with I from 1 to N and N up to ${MOST_SHARDS}, such as 2/8; not ${quote(text)}`,
    );
  },
};

export const mergeFlag = filesFlag({
  describe: 'Gather all the parts that --shard wrote, in any order, into the result of one run',
});

/** A shard's run of `total` items, from `start` up to but not including `end`. It may be empty. */
export function shardRange({ index, count }: Shard, total: number): [start: number, end: number] {
  return [Math.floor(((index - 1) * total) / count), Math.floor((index * total) / count)];
}

/** Whether the item at this position, from 0, falls to the shard when all are dealt out in turn. */
export const isDealtTo = ({ index, count }: Shard, position: number): boolean =>
  position % count === index - 1;
