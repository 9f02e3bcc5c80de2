import { assertExtensionFits } from '../io/index.js';
import type { Run } from '../run-tool.js';
import type { Shard } from '../io/shard.js';
import type { Job } from '../shards.js';
import { encodeExactly } from './exact-json.js';
import { partLines } from './part-file.js';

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
