import { join } from 'node:path';
import { withScratch, writeToPath } from '@thalweg/cli/io';
import type { FeatureCollection, Geometry, Position } from './features.js';
import { withGdal } from './gdal/index.js';
import { formatGeoJson } from './geojson.js';
import type { Point } from './raster/grid.js';
import { readLayer, WGS_84 } from './read-layer.js';

function moveShapes(
  shapes: readonly (Geometry | null)[],
  from: string,
  to: string,
  explain: (reason: string) => string,
): Promise<(Geometry | null)[]> {
  return withScratch(async (folder) => {
    const path = join(folder, 'shapes.geojson');
    const features = shapes.map((geometry) => ({
      type: 'Feature' as const,
      geometry,
      properties: {},
    }));
    await writeToPath(path, formatGeoJson({ features, members: {} }));
    const moved = await withGdal(explain, (gdal) =>
      readLayer(gdal, path, { name: 'shapes', geometry: 'mixed', hasCrs: true }, from, to),
    );
    return moved.map(({ geometry }) => geometry);
  });
}

/** Brings features into WGS 84. Only geometry goes through GDAL, so attributes stay as they are. */
export async function reproject(
  collection: FeatureCollection,
  crs: string,
): Promise<FeatureCollection> {
  const moved = await moveShapes(
    collection.features.map(({ geometry }) => geometry),
    crs,
    WGS_84,
    (reason) => `cannot reproject it from ${crs} (${reason}); export it in WGS 84`,
  );
  return {
    ...collection,
    features: collection.features.map((feature, i) => ({ ...feature, geometry: moved[i] })),
  };
}

/** From WGS 84 into a raster's CRS. */
export async function projectPoints(positions: readonly Position[], crs: string): Promise<Point[]> {
  const moved = await moveShapes(
    positions.map((coordinates) => ({ type: 'Point', coordinates })),
    WGS_84,
    crs,
    (reason) =>
      `cannot bring the coordinates into its CRS (${reason}); check both, and that lat and long are not swapped`,
  );
  return moved.map((geometry) => (geometry?.coordinates as Point | undefined) ?? [NaN, NaN]);
}
