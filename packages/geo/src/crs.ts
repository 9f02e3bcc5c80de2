import type { Feature } from './features.js';

export const WGS_84 = 'EPSG:4326';

/** Some programs write a CRS that says only that it is unknown. */
export function knownCrs(wkt = ''): string | undefined {
  return /^(ENGCRS|LOCAL_CS|\w+\["Undefined|$)/.test(wkt) ? undefined : wkt;
}

export const isLonLatCrs = (crs = ''): boolean =>
  crs === WGS_84 || (/GEO[DG]CR?S\[/.test(crs) && !/PROJCR?S\[/.test(crs));

function isInDegrees(coordinates: unknown): boolean {
  if (!Array.isArray(coordinates)) return true;
  const [x, y] = coordinates as unknown[];
  if (typeof x !== 'number') return coordinates.every(isInDegrees);
  return Math.abs(x) <= 360 && Math.abs(Number(y)) <= 90;
}

export const areInDegrees = (features: readonly Feature[]): boolean =>
  features.every(({ geometry }) => isInDegrees(geometry?.coordinates));
