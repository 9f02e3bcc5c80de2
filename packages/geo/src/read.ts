import { blame, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import type { FeatureCollection } from './features.js';
import { openVector } from './open-vector.js';
import { readDataset } from './read-dataset.js';
import { reproject } from './reproject.js';

/** Reads a vector file, told by its content, as features in WGS 84. GeoJSON needs no GDAL. */
export function readVector(
  input: Input,
  log: Log,
  { layer }: { layer?: string } = {},
): Promise<FeatureCollection> {
  return blame(input.name, () =>
    openVector(input, log, {
      layer,
      dataset: (dataset) => readDataset(dataset, layer, log),
      geoJson: ({ crs, ...collection }) => (crs ? reproject(collection, crs) : collection),
    }),
  );
}
