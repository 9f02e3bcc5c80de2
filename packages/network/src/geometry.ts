import { DataError, quote } from '@thalweg/cli/errors';
import type { Geometry, Position } from '@thalweg/geo';
import { wrapLongitude } from './sphere.js';

function listIn(value: unknown, place: string): unknown[] {
  if (Array.isArray(value)) return value;
  throw new DataError(`${place}: ${quote(value)} is not a list of coordinates; repair it in a GIS`);
}

export function positionIn(value: unknown, place: string): Position {
  const list = listIn(value, place);
  const [long, lat] = list;
  if (
    typeof long !== 'number' ||
    typeof lat !== 'number' ||
    Math.abs(long) > 360 ||
    Math.abs(lat) > 90
  ) {
    throw new DataError(
      `${place}: ${quote(value)} is not a longitude and a latitude; if the file is projected, ` +
        'give it its CRS (restore the .prj, or use st-network --crs)',
    );
  }
  const isPlain = list.length === 2 && Math.abs(long) <= 180;
  return isPlain ? (list as unknown as Position) : [wrapLongitude(long), lat];
}

/** The lines in a geometry, in two dimensions; none if it is of another kind or empty. */
export function linesIn(geometry: Geometry | null, place: string): Position[][] {
  if (geometry?.type !== 'LineString' && geometry?.type !== 'MultiLineString') return [];
  const parts = geometry.type === 'LineString' ? [geometry.coordinates] : geometry.coordinates;
  return listIn(parts, place)
    .map((part) => listIn(part, place).map((position) => positionIn(position, place)))
    .filter((line) => line.length >= 2);
}
