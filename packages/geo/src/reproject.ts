import { join } from 'node:path';
import { withScratch, writeToPath } from '@thalweg/cli/io';
import type { FeatureCollection } from './features.js';
import { withGdal } from './gdal/index.js';
import { formatGeoJson } from './geojson.js';
import { readLayer } from './read-layer.js';

/** Brings features into WGS 84. Only geometry goes through GDAL, so attributes stay as they are. */
export function reproject(collection: FeatureCollection, crs: string): Promise<FeatureCollection> {
  const explain = (reason: string): string =>
    `cannot reproject it from ${crs} (${reason}); export it in WGS 84`;
  return withScratch(async (folder) => {
    const path = join(folder, 'shapes.geojson');
    const shapes = collection.features.map((feature) => ({ ...feature, properties: {} }));
    await writeToPath(path, formatGeoJson({ features: shapes, members: {} }));
    const moved = await withGdal(explain, (gdal) =>
      readLayer(gdal, path, { name: 'shapes', geometry: 'mixed', hasCrs: true }, crs),
    );
    const features = collection.features.map((feature, i) => ({
      ...feature,
      geometry: moved[i].geometry,
    }));
    return { ...collection, features };
  });
}
