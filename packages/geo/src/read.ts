import { blame, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { areInDegrees } from './crs.js';
import type { FeatureCollection } from './features.js';
import { checkCrs } from './given-crs.js';
import { openVector } from './open-vector.js';
import { readDataset } from './read-dataset.js';
import { reproject } from './reproject.js';

export interface VectorOptions {
  layer?: string;
  /** For a file that names no CRS, and whose coordinates cannot be degrees. */
  crs?: string;
}

/** From the CRS that GeoJSON states, or else if need be from the one that the user gave. */
export async function inDegrees(
  { crs: stated, ...collection }: FeatureCollection & { crs?: string },
  file: string,
  given: string | undefined,
  log: Log,
): Promise<FeatureCollection> {
  if (stated) return reproject(collection, stated);
  if (given === undefined || areInDegrees(collection.features)) return collection;
  log.note(`${file} names no CRS and is not in degrees, so it is taken to be in ${given} too`);
  return reproject(collection, checkCrs(given));
}

/** Reads a vector file, told by its content, as features in WGS 84. GeoJSON needs no GDAL. */
export function readVector(
  input: Input,
  log: Log,
  { layer, crs }: VectorOptions = {},
): Promise<FeatureCollection> {
  return blame(input.name, async () => {
    const collection = await openVector<FeatureCollection>(input, log, {
      layer,
      dataset: (dataset, chosen) => readDataset(dataset, chosen, log),
      geoJson: (whole) => whole,
    });
    return inDegrees(collection, input.name, crs, log);
  });
}
