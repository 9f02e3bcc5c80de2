import { DataError, listSome } from '@thalweg/cli/errors';
import type { SampleLocation } from '@thalweg/tables';
import { cellAt, type Grid, type Point } from './raster/grid.js';
import { projectPoints } from './reproject.js';

/**
 * A clause to end a message about places that are off a raster, if some would be on it with their
 * latitude and longitude exchanged, and otherwise empty.
 */
export async function swapHint(outside: readonly SampleLocation[], grid: Grid): Promise<string> {
  const swappable = outside.filter(({ lat, long }) => Math.abs(long) <= 90 && !Number.isNaN(lat));
  if (swappable.length === 0) return '';
  let points = swappable.map(({ lat, long }): Point => [lat, long]);
  try {
    if (grid.crs) points = await projectPoints(points, grid.crs);
  } catch (error) {
    if (error instanceof DataError) return '';
    throw error;
  }
  const names = swappable.filter((_, i) => cellAt(grid, points[i])).map(({ sample }) => sample);
  if (names.length === 0) return '';
  return `; ${listSome(names)} would be on the raster if lat and long were swapped`;
}
