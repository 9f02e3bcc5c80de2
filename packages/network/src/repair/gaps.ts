import type { Position } from '@thalweg/geo';
import { LineIndex } from '../line-index.js';
import { comparePositions, type Line, type Reach } from '../network.js';
import { greatCircleKm, interpolate, lineKm, wrapLongitude } from '../sphere.js';
import type { ReachCut } from '../split.js';
import { nearestOnLine, type Approach } from './nearest.js';

/** Between the nearest points of two reaches. */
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

/** Where two lines cross between their vertices, taking segments as straight in degrees. */
function crossingOf(a: Line, b: Line): Position | undefined {
  for (let i = 1; i < a.length; i++) {
    const [ax, ay] = [wrapLongitude(a[i][0] - a[i - 1][0]), a[i][1] - a[i - 1][1]];
    for (let j = 1; j < b.length; j++) {
      const bx = wrapLongitude(b[j][0] - b[j - 1][0]);
      const by = b[j][1] - b[j - 1][1];
      const x = wrapLongitude(b[j - 1][0] - a[i - 1][0]);
      const y = b[j - 1][1] - a[i - 1][1];
      const alongA = (x * by - y * bx) / (ax * by - ay * bx);
      const alongB = (x * ay - y * ax) / (ax * by - ay * bx);
      if (alongA > 0 && alongA < 1 && alongB > 0 && alongB < 1)
        return interpolate(a[i - 1], a[i], alongA);
    }
  }
  return undefined;
}

/** From the vertices of `a` to the line of `b`. */
function gapFrom(
  reaches: readonly Reach[],
  a: number,
  b: number,
  withinKm: number,
): Gap | undefined {
  const { line } = reaches[b];
  let best: Gap | undefined;
  reaches[a].line.forEach((position, segment) => {
    const near = nearestOnLine(line, position, best?.km ?? withinKm);
    const km = near ? greatCircleKm(position, near.position) : Infinity;
    if (!near || km > withinKm) return;
    best = narrower(best, {
      from: { reach: a, segment, share: 0, position },
      to: { ...near, reach: b },
      km,
    });
  });
  return best;
}

export function gapBetween(
  reaches: readonly Reach[],
  a: number,
  b: number,
  withinKm: number,
): Gap | undefined {
  const position = crossingOf(reaches[a].line, reaches[b].line);
  if (!position)
    return narrower(gapFrom(reaches, a, b, withinKm), gapFrom(reaches, b, a, withinKm));
  const [from, to] = [a, b].map((reach) => ({
    ...(nearestOnLine(reaches[reach].line, position, Infinity) as Approach),
    reach,
  }));
  return { from, to, km: 0 };
}

/** The narrowest gap between any two of these groups of reaches. */
export function narrowestGap(
  reaches: readonly Reach[],
  groups: readonly (readonly number[])[],
): Gap {
  let best: Gap | undefined;
  groups.slice(0, -1).forEach((targets, group) => {
    const index = new LineIndex(targets.map((reach) => reaches[reach].line));
    const later = groups.slice(group + 1).flat();
    // A first guess from a sample keeps the full search narrow.
    for (let i = 0; i < later.length; i += Math.ceil(Math.sqrt(later.length))) {
      const target = targets[index.anyNear(reaches[later[i]].line[0])];
      best = narrower(best, gapBetween(reaches, target, later[i], best?.km ?? Infinity));
    }
    for (const reach of later) {
      const { line } = reaches[reach];
      for (const target of index.candidatesWithin(line[0], (best as Gap).km + lineKm(line))) {
        best = narrower(best, gapBetween(reaches, targets[target], reach, (best as Gap).km));
      }
    }
  });
  return best as Gap;
}
