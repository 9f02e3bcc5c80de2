import type { Position } from '@thalweg/geo';
import Flatbush from 'flatbush';
import { EARTH_RADIUS_KM, RADIANS_PER_DEGREE } from './sphere.js';

const MARGIN_DEGREES = 1e-7;

/** Around a line's vertices from `first` to `last`; around the globe if they cross the antimeridian. */
export function boxOf(
  line: readonly Position[],
  first = 0,
  last = line.length - 1,
): [west: number, south: number, east: number, north: number] {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = first; i <= last; i++) {
    west = Math.min(west, line[i][0]);
    east = Math.max(east, line[i][0]);
    south = Math.min(south, line[i][1]);
    north = Math.max(north, line[i][1]);
  }
  return east - west > 180 ? [-180, south, 180, north] : [west, south, east, north];
}

/** Finds the lines, or single points, that may lie near a position on the globe. */
export class LineIndex {
  private readonly boxes: Flatbush;

  constructor(lines: readonly (readonly Position[])[]) {
    this.boxes = new Flatbush(lines.length);
    for (const line of lines) this.boxes.add(...boxOf(line));
    this.boxes.finish();
  }

  /** Near in degrees, so not always the nearest in km. */
  anyNear([long, lat]: Position): number {
    return this.boxes.neighbors(long, lat, 1)[0];
  }

  /** Every line within `km`, and some beyond it, in index order. */
  candidatesWithin([long, lat]: Position, km: number): number[] {
    const angle = km / EARTH_RADIUS_KM;
    const height = angle / RADIANS_PER_DEGREE + MARGIN_DEGREES;
    const width =
      Math.abs(lat) + height >= 90
        ? 180
        : Math.asin(Math.sin(angle) / Math.cos(lat * RADIANS_PER_DEGREE)) / RADIANS_PER_DEGREE +
          MARGIN_DEGREES;
    const found = [long - 360, long, long + 360].flatMap((centre) =>
      this.boxes.search(centre - width, lat - height, centre + width, lat + height),
    );
    return [...new Set(found)].sort((a, b) => a - b);
  }
}
