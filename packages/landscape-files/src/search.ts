import { threadCount } from '@thalweg/cli';
import type { Log } from '@thalweg/cli/errors';
import {
  bytesNeeded,
  createSearchSpace,
  leastCosts,
  LeastCostSearch,
  planSearches,
  searchBytes,
  type Parts,
  type SearchResult,
  type SearchSpace,
  type SearchTask,
} from '@thalweg/landscape';
import { workerData, WorkerPool } from '@thalweg/numerics';
import type { Landscape } from './load.js';

export interface SearchOptions extends Pick<SearchSpace, 'limit' | 'withRoutes'> {
  threads?: number;
  worker: URL;
}

/** Unless asked for more, the threads together take no more than this. */
const USUAL_THREAD_BYTES = 2 ** 30;
/** Fewer cells than this, over all searches, are done before a thread has started and warmed up. */
const FEW_CELLS = 8e6;

function searcher(space: SearchSpace): (task: SearchTask) => SearchResult {
  let search: LeastCostSearch | undefined;
  return (task) => (search ??= new LeastCostSearch(space)).run(task);
}

/** What a tool's worker module exports. */
export const searchWorker = async (): Promise<ReturnType<typeof searcher>> =>
  searcher(await workerData<SearchSpace>());

/** The results of these searches, in their order. */
export async function runSearches(
  { surface, patchCells, job, mostBytes }: Landscape,
  tasks: readonly SearchTask[],
  { threads, worker, limit, withRoutes }: SearchOptions,
  log: Log,
): Promise<SearchResult[]> {
  const space = createSearchSpace(surface, patchCells, { limit, withRoutes });
  const spare = mostBytes - bytesNeeded(job) + searchBytes(job);
  const room = (threads ? spare : Math.min(spare, USUAL_THREAD_BYTES)) / searchBytes(job);
  const pool = new WorkerPool({
    threads: Math.max(1, Math.min(threadCount(threads), Math.floor(room), tasks.length)),
    worker,
    data: space,
    runHere: searcher(space),
    aloneMs: tasks.length * surface.resistance.length < FEW_CELLS ? Infinity : 0,
  });
  let done = 0;
  const tell = (): void => log.progress?.('searching', ++done / tasks.length);
  try {
    return await pool.map(tasks, tell);
  } finally {
    await pool.close();
  }
}

export function searchRoutes(
  landscape: Landscape,
  parts: Parts,
  options: SearchOptions,
  log: Log,
): ReturnType<typeof leastCosts> {
  const { patches } = landscape;
  return leastCosts(patches.length, planSearches(patches, parts), parts.isSymmetric, {
    map: (tasks) => runSearches(landscape, tasks, options, log),
  });
}
