import {
  digestOf,
  isDealtTo,
  readParts,
  writePart,
  type Job,
  type Run,
  type Shard,
} from '@thalweg/cli';
import { count } from '@thalweg/cli/errors';
import {
  leastCosts,
  planSearches,
  type Parts,
  type SearchResult,
  type SearchTask,
} from '@thalweg/landscape';
import type { Landscape } from './load.js';
import { runSearches, type SearchOptions } from './search.js';

function jobOf(
  { surface, patches, patchCells }: Landscape,
  tasks: readonly SearchTask[],
  { limit, withRoutes }: SearchOptions,
): Job {
  return {
    resistances: digestOf([surface.grid.width, surface.resistance, surface.lengths]),
    patches: digestOf([patches.map(({ id }) => id), patchCells, tasks]),
    '--ngh': surface.neighbours,
    '--cost': surface.cost,
    '--threshold': limit,
    '--paths': withRoutes,
  };
}

/** The searches are dealt out in turn, since the earlier ones go farther. */
export async function searchShard(
  shard: Shard,
  landscape: Landscape,
  parts: Parts,
  options: SearchOptions & { output: string },
  run: Run,
): Promise<void> {
  const tasks = planSearches(landscape.patches, parts);
  const share = tasks.filter((_, i) => isDealtTo(shard, i));
  const payload = await runSearches(landscape, share, options, run.log);
  run.log.note(
    `shard ${shard.index}/${shard.count} has ${share.length} of ${count(tasks.length, 'search', 'searches')}` +
      (options.withRoutes ? '; their routes are in the part, for --merge to write' : ''),
  );
  await writePart(run, options.output, { shard, job: jobOf(landscape, tasks, options), payload });
}

export async function mergeSearches(
  paths: readonly string[],
  landscape: Landscape,
  parts: Parts,
  options: SearchOptions,
  run: Run,
): ReturnType<typeof leastCosts> {
  const tasks = planSearches(landscape.patches, parts);
  const { payloads } = await readParts<SearchResult[]>(
    run,
    paths,
    jobOf(landscape, tasks, options),
  );
  const shares: SearchResult[][] = [];
  for await (const share of payloads) shares.push(share);
  return leastCosts(landscape.patches.length, tasks, parts.isSymmetric, {
    map: () => Promise.resolve(shares.flat()),
  });
}
