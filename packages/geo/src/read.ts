import { blame, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { areInDegrees } from './crs.js';
import type { FeatureCollection } from './features.js';
import { checkCrs } from './locations.js';
import { openVector } from './open-vector.js';
import { readDataset } from './read-dataset.js';
import { reproject } from './reproject.js';

export interface VectorOptions {
  layer?: string;
  /** For a file that names no CRS, and whose coordinates cannot be degrees. */
  crs?: string;
}

/** Reads a vector file, told by its content, as features in WGS 84. GeoJSON needs no GDAL. */
export function readVector(
  input: Input,
  log: Log,
  { layer, crs }: VectorOptions = {},
): Promise<FeatureCollection> {
  return blame(input.name, async () => {
    const collection = await openVector(input, log, {
      layer,
      dataset: (dataset, chosen) => readDataset(dataset, chosen, log),
      geoJson: ({ crs: stated, ...rest }) => (stated ? reproject(rest, stated) : rest),
    });
    if (crs === undefined || areInDegrees(collection.features)) return collection;
    log.note(
      `${input.name} names no CRS and is not in degrees, so it is taken to be in ${crs} too`,
    );
    return reproject(collection, checkCrs(crs));
  });
}
