import type { TaskRunner } from '@thalweg/numerics';
import type { SearchResult, SearchTask } from './least-cost.js';
import type { Parts } from './parts.js';
import type { Patch } from './patches.js';

export interface Route {
  from: number;
  to: number;
  cost: number;
  /** Where it starts, turns and ends. */
  cells: Int32Array;
}

/**
 * With symmetric costs a pair is searched from one end only. Outlying patches go first, so that the
 * later searches have only near targets left, and stop early.
 */
export function planSearches(patches: readonly Patch[], parts: Parts): SearchTask[] {
  const { partOf, isSymmetric } = parts;
  const placed = [...patches.keys()].filter((patch) => partOf[patch] >= 0);
  const [x, y] = [0, 1].map(
    (axis) => placed.reduce((sum, patch) => sum + patches[patch].point[axis], 0) / placed.length,
  );
  const remoteness = patches.map(({ point }) => Math.hypot(point[0] - x, point[1] - y));
  placed.sort((a, b) => remoteness[b] - remoteness[a]);
  const isTarget = (source: number, other: number): boolean =>
    other !== source && partOf[other] === partOf[source];
  return placed
    .map((source, rank) => ({
      source,
      targets: Int32Array.from(
        placed.slice(isSymmetric ? rank : 0).filter((other) => isTarget(source, other)),
      ),
    }))
    .filter(({ targets }) => targets.length > 0);
}

/** Costs, row = from, with Infinity for a pair that was not joined; and any routes, in that order. */
export async function leastCosts(
  patchCount: number,
  tasks: readonly SearchTask[],
  isSymmetric: boolean,
  runner: Pick<TaskRunner<SearchTask, SearchResult>, 'map'>,
): Promise<{ values: Float64Array; routes: Route[] }> {
  const values = new Float64Array(patchCount ** 2).fill(Infinity);
  const routes: Route[] = [];
  for (const result of await runner.map(tasks)) {
    const { source: from } = result;
    for (const [place, to] of result.targets.entries()) {
      const [cost, cells] = [result.costs[place], result.routes[place]];
      values[from * patchCount + to] = cost;
      if (isSymmetric) values[to * patchCount + from] = cost;
      if (!cells) continue;
      routes.push(
        isSymmetric && to < from
          ? { from: to, to: from, cost, cells: cells.reverse() }
          : { from, to, cost, cells },
      );
    }
  }
  return { values, routes: routes.sort((a, b) => a.from - b.from || a.to - b.to) };
}
