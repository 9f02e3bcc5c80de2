import type { Position } from '@thalweg/geo';
import { LineIndex } from './line-index.js';
import { comparePositions, reachOrder, type Network } from './network.js';
import { greatCircleKm, interpolate, nearestShare } from './sphere.js';
import { cutReaches, SAME_POINT_KM, type Cut, type ReachCut } from './split.js';

export const SNAP_TARGETS = ['node', 'line'] as const;
export type SnapTarget = (typeof SNAP_TARGETS)[number];

interface Hit extends ReachCut {
  km: number;
}

function* pointsOffered(
  line: readonly Position[],
  target: Position,
  snap: SnapTarget,
): Generator<Cut> {
  const vertex = (segment: number): Cut => ({ segment, share: 0, position: line[segment] });
  const ends = [0, line.length - 1];
  if (snap === 'node') return yield* ends.map(vertex);
  for (let segment = 0; segment < line.length - 1; segment++) {
    const share = nearestShare(line[segment], line[segment + 1], target);
    const position = interpolate(line[segment], line[segment + 1], share);
    const near = [...ends, segment, segment + 1].find(
      (index) => greatCircleKm(line[index], position) < SAME_POINT_KM,
    );
    yield near === undefined ? { segment, share, position } : vertex(near);
  }
}

/** Finds the nearest node, or point on a line, for each position. */
function findHits(rivers: Network, positions: readonly Position[], snap: SnapTarget): Hit[] {
  const { reaches } = rivers;
  const index = new LineIndex(reaches.map(({ line }) => line));
  const compareReaches = reachOrder(rivers.idColumn);
  const compare = (a: Hit, b: Hit): number =>
    a.km - b.km ||
    comparePositions(a.position, b.position) ||
    compareReaches(reaches[a.reach], reaches[b.reach]);

  function nearestAmong(candidates: number[], target: Position): Hit {
    let best: Hit | undefined;
    for (const reach of candidates) {
      for (const point of pointsOffered(reaches[reach].line, target, snap)) {
        const km = greatCircleKm(point.position, target);
        if (best && km > best.km) continue;
        const hit = { ...point, reach, km };
        if (!best || compare(hit, best) < 0) best = hit;
      }
    }
    return best as Hit;
  }

  return positions.map((target) => {
    const { km } = nearestAmong([index.anyNear(target)], target);
    return nearestAmong(index.candidatesWithin(target, km), target);
  });
}

/** Moves each position to a node, first splitting reaches to make one if `snap` is `line`. */
export function snapToRivers(
  rivers: Network,
  positions: readonly Position[],
  snap: SnapTarget,
): { rivers: Network; nodes: Position[] } {
  return cutReaches(rivers, findHits(rivers, positions, snap));
}
