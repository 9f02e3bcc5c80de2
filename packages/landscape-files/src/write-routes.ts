import { blame, type Log } from '@thalweg/cli/errors';
import type { Outputs } from '@thalweg/cli/io';
import { unprojectPoints, WGS_84, writeLines, type Feature } from '@thalweg/geo';
import { centreOfCell, type Route } from '@thalweg/landscape';
import type { Landscape } from './load.js';

/** Lines through the centres of cells: in WGS 84 if the raster's CRS is known, else in its units. */
export async function writeRoutes(
  outputs: Outputs,
  path: string,
  routes: readonly Route[],
  { surface: { grid }, patches }: Landscape,
  log: Log,
): Promise<void> {
  // Routes share most of their cells, and each is reprojected once.
  const placeOf = new Map<number, number>();
  for (const { cells } of routes) {
    for (const cell of cells) if (!placeOf.has(cell)) placeOf.set(cell, placeOf.size);
  }
  const { crs } = grid;
  let points = Array.from(placeOf.keys(), (cell) => centreOfCell(grid, cell));
  if (!crs) log.note(`${path} is in the raster's units, because no CRS is known`);
  else if (crs !== WGS_84 && routes.length > 0) {
    points = await blame(path, () => unprojectPoints(points, crs));
  }
  const features = routes.map(({ from, to, cost, cells }): Feature => {
    const line = Array.from(cells, (cell) => points[placeOf.get(cell) as number]);
    return {
      type: 'Feature',
      properties: { From: patches[from].id, To: patches[to].id, Distance: cost },
      geometry: { type: 'LineString', coordinates: line.length > 1 ? line : [line[0], line[0]] },
    };
  });
  await writeLines(outputs, path, features, { name: 'paths', hasCrs: crs !== undefined });
}
