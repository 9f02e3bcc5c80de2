import type { Position } from '@thalweg/geo';

export const EARTH_RADIUS_KM = 6371.0088;
export const RADIANS_PER_DEGREE = Math.PI / 180;
export const KM_PER_DEGREE = EARTH_RADIUS_KM * RADIANS_PER_DEGREE;

/** Brings a longitude, or a difference of two, into −180 … 180. */
export function wrapLongitude(degrees: number): number {
  return Math.abs(degrees) <= 180 ? degrees : degrees - 360 * Math.round(degrees / 360);
}

export function greatCircleKm(a: Position, b: Position): number {
  const haversine = (degrees: number): number => Math.sin((degrees * RADIANS_PER_DEGREE) / 2) ** 2;
  const cosines = Math.cos(a[1] * RADIANS_PER_DEGREE) * Math.cos(b[1] * RADIANS_PER_DEGREE);
  const h = haversine(b[1] - a[1]) + cosines * haversine(b[0] - a[0]);
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(h)));
}

export function lineKm(line: readonly Position[]): number {
  let km = 0;
  for (let i = 1; i < line.length; i++) km += greatCircleKm(line[i - 1], line[i]);
  return km;
}

/** The mean of the coordinates, taken the short way across the antimeridian. */
export function meanPosition(positions: readonly Position[]): Position {
  const [long, lat] = positions[0];
  const meanOf = (offset: (position: Position) => number): number =>
    positions.reduce((sum, position) => sum + offset(position), 0) / positions.length;
  return [
    wrapLongitude(long + meanOf((position) => wrapLongitude(position[0] - long))),
    lat + meanOf((position) => position[1] - lat),
  ];
}

export function interpolate(a: Position, b: Position, share: number): Position {
  return [wrapLongitude(a[0] + share * wrapLongitude(b[0] - a[0])), a[1] + share * (b[1] - a[1])];
}

/**
 * How far from `a` to `b`, as a share, the point nearest to `target` lies. A segment is straight
 * in longitude and latitude, as in RFC 7946; nearness is along great circles.
 */
export function nearestShare(a: Position, b: Position, target: Position): number {
  const [eastward, northward] = [wrapLongitude(b[0] - a[0]), b[1] - a[1]];
  const targetLat = target[1] * RADIANS_PER_DEGREE;
  // The sign of the slope of the cosine of the distance.
  const isApproaching = (share: number): boolean => {
    const lat = (a[1] + share * northward) * RADIANS_PER_DEGREE;
    const apart = (a[0] + share * eastward - target[0]) * RADIANS_PER_DEGREE;
    const byLat =
      Math.sin(targetLat) * Math.cos(lat) - Math.cos(targetLat) * Math.sin(lat) * Math.cos(apart);
    const byLong = -Math.cos(targetLat) * Math.cos(lat) * Math.sin(apart);
    return northward * byLat + eastward * byLong > 0;
  };
  if (!isApproaching(0)) return 0;
  if (isApproaching(1)) return 1;
  let [low, high] = [0, 1];
  while (high - low > 1e-14) {
    const middle = (low + high) / 2;
    if (isApproaching(middle)) low = middle;
    else high = middle;
  }
  return low;
}
