import { copyFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { withScratch } from '@thalweg/cli/io';
import { DbaseTable } from './dbase.js';
import type { Attributes } from './features.js';
import type { Gdal, Layer } from './gdal/index.js';
import { scanLayer } from './read-layer.js';
import { findPart } from './shapefile.js';

const ROWS_PER_QUERY = 10_000;
const NO_SHAPES = ['-nlt', 'NONE'];

export type Rows = Map<number, Attributes>;

function shapefileRows(gdal: Gdal, path: string, rows: readonly number[]): Promise<Rows> {
  return withScratch(async (folder) => {
    const [table, encoding] = [join(folder, 'rows.dbf'), findPart(path, 'cpg')];
    const whole = new DbaseTable(findPart(path, 'dbf') as string);
    await writeFile(table, whole.subset(rows)).finally(() => whole.close());
    if (encoding) copyFileSync(encoding, join(folder, 'rows.cpg'));
    const found: Rows = new Map();
    await scanLayer(
      gdal,
      table,
      { name: 'rows', hasCrs: false },
      { args: NO_SHAPES },
      ({ properties }) => found.set(rows[found.size], properties),
    );
    return found;
  });
}

/** The attributes of the features with these numbers, which must be in rising order. */
export async function readDatasetRows(
  gdal: Gdal,
  path: string,
  layer: Layer,
  rows: readonly number[],
): Promise<Rows> {
  if (/\.shp$/i.test(path)) return shapefileRows(gdal, path, rows);
  const found: Rows = new Map();
  const wanted = new Set(rows);
  const scan = (filter: string[]): Promise<void> =>
    scanLayer(
      gdal,
      path,
      { ...layer, hasCrs: false },
      { args: [...NO_SHAPES, ...filter], isNumbered: true },
      ({ properties }, row) => {
        if (wanted.has(row as number)) found.set(row as number, properties);
      },
    );
  // Only SQLite looks rows up; other drivers would test each row against each number.
  if (!/\.gpkg$/i.test(path)) await scan([]);
  else {
    const column = `"${layer.idColumn?.replaceAll('"', '""')}"`;
    for (let first = 0; first < rows.length; first += ROWS_PER_QUERY) {
      await scan(['-where', `${column} IN (${rows.slice(first, first + ROWS_PER_QUERY).join()})`]);
    }
  }
  return found;
}
