import { LineIndex } from '../line-index.js';
import { comparePositions, type Reach } from '../network.js';
import { greatCircleKm } from '../sphere.js';
import type { ReachCut } from '../split.js';
import { nearestOnLine } from './nearest.js';

/** From the end of one reach to the nearest point of another. */
export interface Gap {
  from: ReachCut;
  to: ReachCut;
  km: number;
}

/** The narrower gap; ties go by place, so that the order of the file does not matter. */
export function narrower(a: Gap | undefined, b: Gap | undefined): Gap | undefined {
  if (!a || !b) return a ?? b;
  const order =
    a.km - b.km ||
    comparePositions(a.from.position, b.from.position) ||
    comparePositions(a.to.position, b.to.position);
  return order <= 0 ? a : b;
}

function endCuts(reaches: readonly Reach[], reach: number): ReachCut[] {
  const { line } = reaches[reach];
  return [0, line.length - 1].map((segment) => ({
    reach,
    segment,
    share: 0,
    position: line[segment],
  }));
}

function gapFrom(
  reaches: readonly Reach[],
  from: ReachCut,
  reach: number,
  withinKm: number,
): Gap | undefined {
  const near = nearestOnLine(reaches[reach].line, from.position, withinKm);
  if (!near) return undefined;
  const km = greatCircleKm(from.position, near.position);
  return km <= withinKm ? { from, to: { ...near, reach }, km } : undefined;
}

export function gapBetween(
  reaches: readonly Reach[],
  a: number,
  b: number,
  withinKm: number,
): Gap | undefined {
  return [
    ...endCuts(reaches, a).map((end) => gapFrom(reaches, end, b, withinKm)),
    ...endCuts(reaches, b).map((end) => gapFrom(reaches, end, a, withinKm)),
  ].reduce(narrower);
}

/** The narrowest gap between any two of these groups of reaches. */
export function narrowestGap(
  reaches: readonly Reach[],
  groups: readonly (readonly number[])[],
): Gap {
  let best: Gap | undefined;
  for (const targets of groups) {
    const index = new LineIndex(targets.map((reach) => reaches[reach].line));
    const ends = groups
      .flatMap((group) => (group === targets ? [] : group))
      .flatMap((reach) => endCuts(reaches, reach));
    // A first guess from a sample of the ends keeps the full search narrow.
    for (let i = 0; i < ends.length; i += Math.ceil(Math.sqrt(ends.length))) {
      best = narrower(
        best,
        gapFrom(reaches, ends[i], targets[index.anyNear(ends[i].position)], Infinity),
      );
    }
    for (const end of ends) {
      for (const target of index.candidatesWithin(end.position, (best as Gap).km)) {
        best = narrower(best, gapFrom(reaches, end, targets[target], (best as Gap).km));
      }
    }
  }
  return best as Gap;
}
