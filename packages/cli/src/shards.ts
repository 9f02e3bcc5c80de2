import { quote, UsageError } from './errors/index.js';
import { filesFlag, textFlag, type Flag } from './flags.js';
import type { Shard } from './io/shard.js';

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
