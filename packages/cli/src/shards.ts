import { createHash } from 'node:crypto';
import { count, DataError, listSome, quote, UsageError } from './errors/index.js';
import { filesFlag, textFlag, type Flag } from './flags.js';
import { assertExtensionFits } from './io/index.js';
import { decodeExactly, encodeExactly } from './parts/exact-json.js';
import { openPart, partLines, type OpenPart } from './parts/part-file.js';
import type { Run } from './run-tool.js';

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

const MOST_SHARDS = 1_000_000;
/** At one go; Node refuses 2 GiB. */
const MOST_BYTES_HASHED = 2 ** 30;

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

/** SHA-256 of anything that a part can hold. */
export function digestOf(value: unknown): string {
  const { json, arrays } = encodeExactly(value);
  const hash = createHash('sha256').update(json);
  for (const bytes of arrays) {
    for (let at = 0; at < bytes.length; at += MOST_BYTES_HASHED)
      hash.update(bytes.subarray(at, at + MOST_BYTES_HASHED));
  }
  return hash.digest('hex');
}

/** Fails before the work if the part could not be written. */
export function assertPartWritable({ outputs }: Pick<Run, 'outputs'>, path: string): void {
  assertExtensionFits(path, ['.part']);
  outputs.assertWritable(path);
}

/** The payload is JSON, but for any number, bigint or typed array, all of which come back exactly. */
export async function writePart(
  { outputs, step }: Pick<Run, 'outputs' | 'step'>,
  path: string,
  { shard, job, payload }: { shard: Shard; job: Job; payload: unknown },
): Promise<void> {
  const { json, arrays } = encodeExactly(job);
  if (arrays.length > 0) throw new TypeError('a job holds a typed array; give its digestOf');
  const header = {
    tool: step.tool,
    thalweg: step.version,
    shard: shard.index,
    shards: shard.count,
    job: JSON.parse(json) as Job,
  };
  await outputs.write(path, partLines(header, payload));
}

function differences(job: Job, other: Job): string[] {
  const names = new Set([...Object.keys(job), ...Object.keys(other)]);
  return [...names].filter((name) => JSON.stringify(job[name]) !== JSON.stringify(other[name]));
}

function assertOfOneRun(parts: readonly OpenPart[], tool: string, job: Job | undefined): void {
  const [first] = parts;
  const wanted = job ? (JSON.parse(encodeExactly(job).json) as Job) : first.header.job;
  for (const { name, header } of parts) {
    const differing = differences(wanted, header.job);
    const fault =
      (header.tool !== tool &&
        `it is a part from ${quote(header.tool)}, not from ${tool}; see that tool's --help on how to merge it`) ||
      (header.shards !== first.header.shards &&
        `it is one of ${count(header.shards, 'shard')}, but ${first.name} is one of ${first.header.shards}; give the parts of one run`) ||
      (header.thalweg !== first.header.thalweg &&
        `it is from Thalweg ${quote(header.thalweg)}, but ${first.name} is from ${quote(first.header.thalweg)}; run every shard with one version`) ||
      (differing.length > 0 &&
        `it differs from ${job ? 'this call' : first.name} in ${listSome(differing)}; give every shard${job ? ' and the merge' : ''} the same data and options`);
    if (fault) throw new DataError(fault, name);
  }
}

/** Every shard from 1 to `shards` has to be there, once. */
function assertEachShardOnce(
  found: readonly { name: string; shard: number }[],
  shards: number,
): void {
  const nameByShard = new Map<number, string>();
  for (const { name, shard } of found) {
    const earlier = nameByShard.get(shard);
    if (earlier !== undefined) {
      throw new DataError(
        `shard ${shard}/${shards} is given twice, here and as ${earlier}; give each once`,
        name,
      );
    }
    nameByShard.set(shard, name);
  }
  const missing = Array.from({ length: shards }, (_, i) => i + 1).filter(
    (i) => !nameByShard.has(i),
  );
  if (missing.length === 0) return;
  const [subject, object] =
    missing.length === 1 ? ['shard %s is', 'it'] : ['shards %s are', 'them'];
  const listed = listSome(missing.map((shard) => `${shard}/${shards}`));
  throw new DataError(
    `${subject.replace('%s', listed)} missing; run ${object}, and give all ${shards}`,
  );
}

/**
 * Checks that the files are all the parts of one run of this tool, and of `job` if that is given.
 * A merge that knows only some of its job takes the rest from the stored one.
 * The payloads come in the order of their shards, and only one need be in memory at a time.
 */
export async function readParts<Payload, PartsJob extends object = Job>(
  { open, step }: Pick<Run, 'open' | 'step'>,
  paths: readonly string[],
  job?: Job | ((stored: PartsJob) => Job),
  tool = step.tool,
): Promise<{ job: PartsJob; payloads: AsyncGenerator<Payload> }> {
  const parts: OpenPart[] = [];
  for (const path of paths) parts.push(await openPart(open(path), MOST_SHARDS));
  const [{ header }] = parts;
  const stored = decodeExactly(JSON.stringify(header.job)).value as PartsJob;
  assertOfOneRun(parts, tool, typeof job === 'function' ? job(stored) : job);
  assertEachShardOnce(
    parts.map(({ name, header: { shard } }) => ({ name, shard })),
    header.shards,
  );
  async function* payloads(): AsyncGenerator<Payload> {
    for (const part of parts.toSorted((a, b) => a.header.shard - b.header.shard)) {
      yield (await part.payload()) as Payload;
    }
  }
  return { job: stored, payloads: payloads() };
}
