import { readdirSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { blame, DataError, type Log } from '@thalweg/cli/errors';
import { peek, withScratch, type Input } from '@thalweg/cli/io';
import { decodeText, readBytes } from '@thalweg/tables';
import type { FeatureCollection } from './features.js';
import { parseGeoJson } from './geojson.js';
import { readDataset } from './read-dataset.js';
import { reproject } from './reproject.js';
import { companionPaths } from './shapefile.js';

const FORMATS = 'give a Shapefile (.shp), GeoPackage, FileGDB folder or GeoJSON';
const SIGNATURE_BYTES = 16;

async function readByContent(
  input: Input,
  layer: string | undefined,
  log: Log,
): Promise<FeatureCollection> {
  const { name, path } = input;
  if (path && statSync(path).isDirectory()) {
    if (!readdirSync(path).some((file) => file.endsWith('.gdbtable'))) {
      throw new DataError(`it is a folder, but not a FileGDB; ${FORMATS}`);
    }
    return readDataset({ path, name, isShapefile: false }, layer, log);
  }

  const chunks = input.chunks();
  const [head, content] = await peek(chunks, SIGNATURE_BYTES);
  const signature = head.toString('latin1', 0, SIGNATURE_BYTES);
  const isShapefile = signature.startsWith('\0\0\x27\x0a');
  if (isShapefile || signature.startsWith('SQLite format 3')) {
    if (path && (isShapefile ? /\.shp$/i : /\.gpkg$/i).test(path)) {
      if (isShapefile) companionPaths(path).forEach((companion) => input.alsoReads?.(companion));
      await chunks.return(undefined);
      return readDataset({ path, name, isShapefile }, layer, log);
    }
    if (isShapefile) {
      throw new DataError('a Shapefile is several files; name its .shp, with the others beside it');
    }
    return withScratch(async (folder) => {
      const copy = join(folder, 'copy.gpkg');
      await writeFile(copy, content);
      return readDataset({ path: copy, name, isShapefile }, layer, log);
    });
  }
  if (signature.startsWith('PK\x03\x04')) throw new DataError('it is a zip archive; unpack it');
  // Only these formats reach GDAL: some that it knows can point at other files or at servers.
  if (!/^[\0\s\xef\xbb\xbf\xfe\xff]*(\{|$)/.test(signature)) {
    throw new DataError(`it is not in a known vector format; ${FORMATS}`);
  }

  const { crs, ...collection } = parseGeoJson(decodeText(await readBytes(content), name, log));
  if (layer !== undefined) log.warn(`${name} is GeoJSON, which has one layer; --layer is ignored`);
  return crs ? reproject(collection, crs) : collection;
}

/** Reads a vector file, told by its content, as features in WGS 84. GeoJSON needs no GDAL. */
export function readVector(
  input: Input,
  log: Log,
  { layer }: { layer?: string } = {},
): Promise<FeatureCollection> {
  return blame(input.name, () => readByContent(input, layer, log));
}
