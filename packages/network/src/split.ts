import type { Position } from '@thalweg/geo';
import { partOf, REACH_PART, type Reach } from './network.js';
import { lineKm } from './sphere.js';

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

/** The pieces of a line between cuts, which must be distinct, in order and not at its ends. */
export function cutLine(line: readonly Position[], cuts: readonly Cut[]): Position[][] {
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
