import type { Position } from '@thalweg/geo';
import Flatbush from 'flatbush';
import { boxOf } from '../line-index.js';
import { endsOf, type Line, type Reach } from '../network.js';
import { KM_PER_DEGREE, RADIANS_PER_DEGREE } from '../sphere.js';
import type { Approach } from './nearest.js';
import type { Touch } from './touch.js';

/** A vertex of one reach that lies on another. */
export interface Contact {
  reach: number;
  vertex: number;
  other: number;
  on: Approach;
}

/** Long lines are indexed in runs, so that the work grows with their vertices and not its square. */
export const RUN_SEGMENTS = 16;

const isAnEndOf = (line: Line, point: Position): boolean =>
  endsOf(line).some((end) => end[0] === point[0] && end[1] === point[1]);

/** Every contact, but for ends that meet ends exactly. */
export function forEachContact(
  reaches: readonly Reach[],
  touch: Touch,
  visit: (contact: Contact) => void,
): void {
  const size = reaches.reduce(
    (sum, { line }) => sum + Math.ceil((line.length - 1) / RUN_SEGMENTS),
    0,
  );
  const index = new Flatbush(size);
  const [reachOf, firstOf] = [new Int32Array(size), new Int32Array(size)];
  const [boxes, bounds] = [new Float64Array(4 * size), new Float64Array(size)];
  const lastOf = (line: Line, first: number): number =>
    Math.min(first + RUN_SEGMENTS, line.length - 1);
  reaches.forEach(({ line }, reach) => {
    for (let first = 0; first < line.length - 1; first += RUN_SEGMENTS) {
      const [west, south, east, north] = boxOf(line, first, lastOf(line, first));
      const boundKm = touch.mostSlackKm(line, first, lastOf(line, first));
      const height = boundKm / KM_PER_DEGREE;
      const width = height / Math.cos(Math.max(-south, north) * RADIANS_PER_DEGREE);
      const box = [west - width, south - height, east + width, north + height] as const;
      const run = index.add(...box);
      boxes.set(box, 4 * run);
      [reachOf[run], firstOf[run], bounds[run]] = [reach, first, boundKm];
    }
  });
  index.finish();

  function compare(run: number, otherRun: number): void {
    const [reach, other, box] = [reachOf[run], reachOf[otherRun], 4 * otherRun];
    if (reach === other) return;
    const [{ line }, { line: otherLine }] = [reaches[reach], reaches[other]];
    const last = lastOf(line, firstOf[run]);
    for (let vertex = firstOf[run] && firstOf[run] + 1; vertex <= last; vertex++) {
      const point = line[vertex];
      if (point[0] < boxes[box] || point[0] > boxes[box + 2]) continue;
      if (point[1] < boxes[box + 1] || point[1] > boxes[box + 3]) continue;
      if ((vertex === 0 || vertex === line.length - 1) && isAnEndOf(otherLine, point)) continue;
      const first = firstOf[otherRun];
      const on = touch.find(otherLine, point, bounds[otherRun], first, lastOf(otherLine, first));
      if (on) visit({ reach, vertex, other, on });
    }
  }
  for (let run = 0; run < size; run++) {
    const at = 4 * run;
    for (const otherRun of index.search(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3])) {
      compare(run, otherRun);
    }
  }
}
