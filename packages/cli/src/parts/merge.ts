import { count, DataError, listSome, quote } from '../errors/index.js';
import type { Run } from '../run-tool.js';
import { MOST_SHARDS, type Job } from '../shards.js';
import { decodeExactly, encodeExactly } from './exact-json.js';
import { openPart, type OpenPart } from './part-file.js';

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
