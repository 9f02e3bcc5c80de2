import { groupBy } from '@thalweg/numerics';
import { reachOrder, type Network } from '../network.js';
import { interpolate } from '../sphere.js';
import { isInside } from '../split.js';
import { degreesOf, topologyOf } from '../topology.js';
import type { Contact } from './contacts.js';
import type { Touch } from './touch.js';

/**
 * The lines that lie wholly on others and stop partway along one, each with that one. They go
 * before anything is split, or their loose ends would stay behind as nodes.
 */
export function coveredLines(
  rivers: Network,
  contacts: readonly Contact[],
  touch: Touch,
): Map<number, number> {
  const covered = new Map<number, number>();
  if (contacts.length === 0) return covered;
  const { reaches } = rivers;
  const topology = topologyOf(reaches);
  const degrees = degreesOf(topology);
  const byId = reachOrder(rivers.idColumn);
  const candidates = [...groupBy(contacts, ({ reach }) => reach)].sort(([a], [b]) =>
    byId(reaches[b], reaches[a]),
  );
  for (const [reach, all] of candidates) {
    const { line } = reaches[reach];
    const own = all.filter(({ other }) => !covered.has(other));
    const loose = own.find(
      ({ vertex, other, on }) =>
        vertex % (line.length - 1) === 0 &&
        degrees[topology.ends[2 * reach + Math.sign(vertex)]] === 1 &&
        isInside(reaches[other].line, on),
    );
    if (!loose) continue;
    const others = [...new Set(own.map(({ other }) => other))].map((other) => reaches[other].line);
    const bounds = others.map((other) => touch.mostSlackKm(other));
    const isCovered = line.every((vertex, i) =>
      [vertex, interpolate(vertex, line[i + 1] ?? vertex, 0.5)].every((point) =>
        others.some((other, k) => touch.find(other, point, bounds[k])),
      ),
    );
    if (isCovered) covered.set(reach, loose.other);
  }
  return covered;
}
