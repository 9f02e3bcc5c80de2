import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { blame, UsageError, type Log } from '@thalweg/cli/errors';
import {
  assertExtensionFits,
  extensionOf,
  isGzipName,
  withScratch,
  type Outputs,
} from '@thalweg/cli/io';
import { writeTable, type Table } from '@thalweg/tables';
import { DATASET_FORMATS, type DatasetFormat } from './dataset-formats.js';
import { columnsOf, isPoint, valueIn, type Feature, type FeatureCollection } from './features.js';
import type { Layer } from './gdal/index.js';
import { formatGeoJson } from './geojson.js';
import { LINES_LAYER, MANIFEST_LAYER, POINTS_LAYER } from './manifest.js';
import { assertOwnsCrsFile, crsPath, indexPaths } from './shapefile.js';
import { assertNoOtherLayers, writeDataset, writeLineLayer } from './write-dataset.js';

export function lineAttributes({ features }: FeatureCollection): Table {
  const rows = features.filter((feature) => !isPoint(feature)).map(({ properties }) => properties);
  const header = columnsOf(rows);
  return { header, rows: rows.map((row) => header.map((name) => valueIn(row, name))) };
}

const EXTENSIONS = ['.geojson', '.json', ...Object.keys(DATASET_FORMATS), '.tsv', '.csv'];

/** Fails now, before any long work, if the name or its folder will not do. */
export function assertVectorWritable(outputs: Outputs, path: string): void {
  assertExtensionFits(path, EXTENSIONS);
  if (extensionOf(path) !== '.gdb') outputs.assertWritable(path);
}

async function writeByExtension(
  outputs: Outputs,
  path: string,
  collection: FeatureCollection,
  layers: readonly string[],
  throughGdal: (target: string, format: DatasetFormat) => Promise<void>,
  hasCrs = true,
): Promise<void> {
  assertExtensionFits(path, EXTENSIONS);
  const extension = extensionOf(path);
  if (extension === '.tsv' || extension === '.csv') {
    return writeTable(outputs, path, lineAttributes(collection));
  }
  const format = DATASET_FORMATS[extension];
  if (!format) return outputs.write(path, formatGeoJson(collection));

  const write = (target: string): Promise<void> => blame(path, () => throughGdal(target, format));
  if (extension === '.gpkg' && isGzipName(path)) {
    return withScratch(async (folder) => {
      await write(join(folder, 'whole.gpkg'));
      await outputs.write(path, [readFileSync(join(folder, 'whole.gpkg'))]);
    });
  }
  if (extension !== '.gpkg' && !path.replace(/\/+$/, '').endsWith(extension)) {
    throw new UsageError(`${path}: this format is several files; end the name in ${extension}`);
  }
  if (extension === '.shp') assertOwnsCrsFile(path);
  else await assertNoOtherLayers(path, layers);
  // SQLite would replay the journal of an earlier GeoPackage into the new one.
  const journals = extension === '.gpkg' ? [`${path}-wal`, `${path}-shm`] : [];
  const stale = [...indexPaths(path), ...(hasCrs ? [] : [crsPath(path)])];
  await outputs.writeSet(path, write, extension === '.shp' ? stale : journals);
}

/**
 * Writes lines and points in the format that the extension names, by default GeoJSON.
 * `.tsv` and `.csv` get the lines' attributes alone.
 */
export function writeVector(
  outputs: Outputs,
  path: string,
  collection: FeatureCollection,
  log: Log,
): Promise<void> {
  const layers = [LINES_LAYER, POINTS_LAYER, MANIFEST_LAYER];
  return writeByExtension(outputs, path, collection, layers, (target, format) =>
    writeDataset(target, format, collection, log),
  );
}

/** As `writeVector`, for lines that are not a network. They are in WGS 84 if they have a CRS. */
export function writeLines(
  outputs: Outputs,
  path: string,
  features: Feature[],
  layer: Pick<Layer, 'name' | 'hasCrs'>,
): Promise<void> {
  return writeByExtension(
    outputs,
    path,
    { features, members: {} },
    [layer.name],
    (target, format) => writeLineLayer(target, format, features, layer),
    layer.hasCrs,
  );
}
