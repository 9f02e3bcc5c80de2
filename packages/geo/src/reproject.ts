import { join } from 'node:path';
import { withScratch, writeToPath } from '@thalweg/cli/io';
import { WGS_84 } from './crs.js';
import type { Feature, FeatureCollection, Geometry, Position } from './features.js';
import { withGdal } from './gdal/index.js';
import { formatGeoJson } from './geojson.js';
import type { Point } from './raster/grid.js';
import { readLayer } from './read-layer.js';

function withShapesFile<T>(
  shapes: readonly (Geometry | null)[],
  members: FeatureCollection['members'],
  work: (path: string) => Promise<T>,
): Promise<T> {
  return withScratch(async (folder) => {
    const path = join(folder, 'shapes.geojson');
    const features = shapes.map((geometry) => ({
      type: 'Feature' as const,
      geometry,
      properties: {},
    }));
    await writeToPath(path, formatGeoJson({ features, members }));
    return work(path);
  });
}

function moveShapes(
  shapes: readonly (Geometry | null)[],
  sourceCrs: string,
  targetCrs: string,
  explain: (reason: string) => string,
): Promise<(Geometry | null)[]> {
  return withShapesFile(shapes, {}, async (path) => {
    const moved = await withGdal(explain, (gdal) =>
      readLayer(gdal, path, { name: 'shapes', hasCrs: true }, { sourceCrs, targetCrs }),
    );
    return moved.map(({ geometry }) => geometry);
  });
}

/** Only geometry goes through GDAL, so attributes stay as they are. */
export async function moveFeatures(
  features: Feature[],
  from: string,
  to: string,
): Promise<Feature[]> {
  const moved = await moveShapes(
    features.map(({ geometry }) => geometry),
    from,
    to,
    (reason) => `cannot reproject it from ${from} (${reason}); export it in WGS 84`,
  );
  return features.map((feature, i) => ({ ...feature, geometry: moved[i] }));
}

/** Brings features into WGS 84. */
export async function reproject(
  collection: FeatureCollection,
  crs: string,
): Promise<FeatureCollection> {
  return {
    origin: 'projected',
    ...collection,
    features: await moveFeatures(collection.features, crs, WGS_84),
  };
}

/** The WKT of a CRS that has a name such as EPSG:32645. */
export function describeCrs(name: string): Promise<string | undefined> {
  const members = { crs: { type: 'name', properties: { name } } };
  return withShapesFile([{ type: 'Point', coordinates: [0, 0] }], members, (path) =>
    withGdal(
      (reason) => `its CRS ${name} is not known (${reason}); export it in WGS 84`,
      async (gdal) => (await gdal.listLayers(path))[0].crs,
    ),
  );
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

const POINTS_PER_SHAPE = 10_000;

/** From a CRS into WGS 84. */
export async function unprojectPoints(points: readonly Point[], crs: string): Promise<Position[]> {
  const batches = Array.from({ length: Math.ceil(points.length / POINTS_PER_SHAPE) }, (_, i) => ({
    type: 'MultiPoint',
    coordinates: points.slice(i * POINTS_PER_SHAPE, (i + 1) * POINTS_PER_SHAPE),
  }));
  const moved = await moveShapes(
    batches,
    crs,
    WGS_84,
    (reason) => `cannot bring its coordinates into WGS 84 (${reason}); check the CRS`,
  );
  return moved.flatMap((geometry) => geometry?.coordinates as Position[]);
}
