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
import { DATASET_FORMATS } from './dataset-formats.js';
import { columnsOf, isPoint, valueIn, type FeatureCollection } from './features.js';
import { formatGeoJson } from './geojson.js';
import { indexPaths } from './shapefile.js';
import { assertNoOtherLayers, writeDataset } from './write-dataset.js';

function lineAttributes({ features }: FeatureCollection): Table {
  const rows = features.filter((feature) => !isPoint(feature)).map(({ properties }) => properties);
  const header = columnsOf(rows);
  return { header, rows: rows.map((row) => header.map((name) => valueIn(row, name))) };
}

/**
 * Writes lines and points in the format that the extension names, by default GeoJSON.
 * `.tsv` and `.csv` get the lines' attributes alone.
 */
export async function writeVector(
  outputs: Outputs,
  path: string,
  collection: FeatureCollection,
  log: Log,
): Promise<void> {
  assertExtensionFits(path, ['.geojson', '.json', ...Object.keys(DATASET_FORMATS), '.tsv', '.csv']);
  const extension = extensionOf(path);
  if (extension === '.tsv' || extension === '.csv') {
    return writeTable(outputs, path, lineAttributes(collection));
  }
  const format = DATASET_FORMATS[extension];
  if (!format) return outputs.write(path, formatGeoJson(collection));

  const write = (target: string): Promise<void> =>
    blame(path, () => writeDataset(target, format, collection, log));
  if (extension === '.gpkg' && isGzipName(path)) {
    return withScratch(async (folder) => {
      await write(join(folder, 'whole.gpkg'));
      await outputs.write(path, [readFileSync(join(folder, 'whole.gpkg'))]);
    });
  }
  if (extension !== '.gpkg' && !path.replace(/\/+$/, '').endsWith(extension)) {
    throw new UsageError(`${path}: this format is several files; end the name in ${extension}`);
  }
  if (extension !== '.shp') await assertNoOtherLayers(path);
  // SQLite would replay the journal of an earlier GeoPackage into the new one.
  const journals = extension === '.gpkg' ? [`${path}-wal`, `${path}-shm`] : [];
  await outputs.writeSet(path, write, extension === '.shp' ? indexPaths(path) : journals);
}
