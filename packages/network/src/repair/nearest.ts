import type { Position } from '@thalweg/geo';
import type { Line } from '../network.js';
import {
  greatCircleKm,
  interpolate,
  KM_PER_DEGREE,
  RADIANS_PER_DEGREE,
  wrapLongitude,
} from '../sphere.js';
import { SAME_POINT_KM, type Cut } from '../split.js';

export interface Approach extends Cut {
  km: number;
}

/**
 * The nearest point of a line, or of its vertices from `first` to `last`, unless that is well over
 * `withinKm` away. It is found on a flat map about the target, since gaps are short and lines many.
 */
export function nearestOnLine(
  line: Line,
  target: Position,
  withinKm: number,
  first = 0,
  last = line.length - 1,
): Approach | undefined {
  const squeeze = Math.cos(target[1] * RADIANS_PER_DEGREE);
  let least = ((2 * withinKm) / KM_PER_DEGREE) ** 2;
  let segment = -1;
  let share = 0;
  for (let i = first; i < last; i++) {
    const x = wrapLongitude(line[i][0] - target[0]) * squeeze;
    const y = line[i][1] - target[1];
    const dx = wrapLongitude(line[i + 1][0] - line[i][0]) * squeeze;
    const dy = line[i + 1][1] - line[i][1];
    const along = Math.max(0, Math.min(1, -(x * dx + y * dy) / (dx * dx + dy * dy || 1)));
    const squared = (x + along * dx) ** 2 + (y + along * dy) ** 2;
    if (squared > least) continue;
    least = squared;
    segment = i;
    share = along;
  }
  if (segment < 0) return undefined;
  const position = interpolate(line[segment], line[segment + 1], share);
  const km = greatCircleKm(position, target);
  const vertex = [0, line.length - 1, segment, segment + 1].find(
    (index) => greatCircleKm(line[index], position) < SAME_POINT_KM,
  );
  return vertex === undefined
    ? { segment, share, position, km }
    : { segment: vertex, share: 0, position: line[vertex], km };
}
