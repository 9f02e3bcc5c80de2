import type { Position } from '@thalweg/geo';
import type { Line } from '../network.js';
import { EARTH_RADIUS_KM, greatCircleKm, RADIANS_PER_DEGREE } from '../sphere.js';
import { SAME_POINT_KM } from '../split.js';
import { nearestOnLine, type Approach } from './nearest.js';

/** The bend is only bounded, so on very long segments a real gap could pass for it. */
const MOST_BEND_KM = 0.005;

/** Says whether a point lies exactly on a line, as it did in the file. */
export class Touch {
  constructor(private readonly wasProjected: boolean) {}

  /**
   * How far a point on a segment may seem to be from it. What was straight on a projected map bends
   * in longitude and latitude, by some centimetres in a kilometre.
   */
  slackKm(line: Line, segment: number, share: number): number {
    if (!this.wasProjected || share === 0) return SAME_POINT_KM;
    const slope = Math.tan(Math.min(85, Math.abs(line[segment][1])) * RADIANS_PER_DEGREE);
    const curvature = (2 * slope + 0.5) / EARTH_RADIUS_KM;
    const km = greatCircleKm(line[segment], line[segment + 1]);
    return SAME_POINT_KM + Math.min(MOST_BEND_KM, (share * (1 - share) * km * km * curvature) / 2);
  }

  mostSlackKm(line: Line, first = 0, last = line.length - 1): number {
    let most = 0;
    for (let i = first; i < last; i++) most = Math.max(most, this.slackKm(line, i, 0.5));
    return most;
  }

  /** `boundKm` is the `mostSlackKm` of those vertices. */
  find(
    line: Line,
    point: Position,
    boundKm: number,
    first?: number,
    last?: number,
  ): Approach | undefined {
    const near = nearestOnLine(line, point, boundKm, first, last);
    return near && near.km <= this.slackKm(line, near.segment, near.share) ? near : undefined;
  }
}
