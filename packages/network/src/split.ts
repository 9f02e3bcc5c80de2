import type { Position } from '@thalweg/geo';
import { comparePositions, partOf, REACH_PART, type Network, type Reach } from './network.js';
import { greatCircleKm, lineKm } from './sphere.js';

/** Points closer than a millimetre are one, so that no sliver of a reach is cut off. */
export const SAME_POINT_KM = 1e-6;

/** Makes a reach of each line, sharing out the stated length as the lines measure. */
export function divideReach(
  reach: Reach,
  lines: readonly (readonly Position[])[],
  lengthColumn: string,
): Reach[] {
  if (lines.length === 1) return [{ ...reach, line: lines[0] }];
  const measured = lines.map(lineKm);
  const total = measured.reduce((sum, km) => sum + km);
  return lines.map((line, i) => {
    const share = total > 0 ? measured[i] / total : 1 / lines.length;
    const km = reach.km * share;
    const attributes = { ...reach.attributes, [lengthColumn]: km };
    return { line, km, attributes: { ...attributes, [REACH_PART]: partOf(reach) * share } };
  });
}

/** A point on a line: on the segment that starts at vertex `segment`, `share` of the way along. */
export interface Cut {
  segment: number;
  share: number;
  position: Position;
}

export interface ReachCut extends Cut {
  reach: number;
}

export const isInside = (line: readonly Position[], { segment, share }: Cut): boolean =>
  share > 0 || (segment > 0 && segment < line.length - 1);

/** The pieces of a line between cuts, which must be distinct, in order and not at its ends. */
function cutLine(line: readonly Position[], cuts: readonly Cut[]): Position[][] {
  const pieces: Position[][] = [];
  let start: Position[] = [];
  let nextVertex = 0;
  for (const { segment, share, position } of cuts) {
    const vertices = line.slice(nextVertex, share === 0 ? segment : segment + 1);
    pieces.push([...start, ...vertices, position]);
    start = [position];
    nextVertex = segment + 1;
  }
  return [...pieces, [...start, ...line.slice(nextVertex)]];
}

/** Splits the reaches at these points, and gives the node that each became. */
export function cutReaches(
  rivers: Network,
  cuts: readonly ReachCut[],
): { rivers: Network; nodes: Position[] } {
  const own = cuts.map((cut) => ({ ...cut }));
  const cutsByReach = new Map<number, Cut[]>();
  for (const cut of own
    .filter((each) => isInside(rivers.reaches[each.reach].line, each))
    .sort(
      (a, b) =>
        a.segment - b.segment || a.share - b.share || comparePositions(a.position, b.position),
    )) {
    const earlier = cutsByReach.get(cut.reach) ?? [];
    cutsByReach.set(cut.reach, earlier);
    const previous = earlier.at(-1);
    const isSameVertex = previous?.segment === cut.segment && previous.share === cut.share;
    if (
      previous &&
      (isSameVertex || greatCircleKm(previous.position, cut.position) < SAME_POINT_KM)
    )
      cut.position = previous.position;
    else earlier.push(cut);
  }
  const reaches =
    cutsByReach.size === 0
      ? rivers.reaches
      : rivers.reaches.flatMap((reach, index) => {
          const along = cutsByReach.get(index);
          return along
            ? divideReach(reach, cutLine(reach.line, along), rivers.lengthColumn)
            : reach;
        });
  return { rivers: { ...rivers, reaches }, nodes: own.map(({ position }) => position) };
}
