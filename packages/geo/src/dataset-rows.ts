import { closeSync, copyFileSync, openSync, readSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { withScratch } from '@thalweg/cli/io';
import type { Attributes } from './features.js';
import type { Gdal, Layer } from './gdal/index.js';
import { scanLayer } from './read-layer.js';
import { findPart } from './shapefile.js';

const ROWS_PER_QUERY = 10_000;
const NO_SHAPES = ['-nlt', 'NONE'];

export type Rows = Map<number, Attributes>;

/** A dBASE table with only these rows. They have one width, so none of the others is read. */
function* tableOfRows(path: string, rows: readonly number[]): Generator<Buffer> {
  const file = openSync(path, 'r');
  const read = (at: number, size: number): Buffer => {
    const bytes = Buffer.alloc(size);
    readSync(file, bytes, 0, size, at);
    return bytes;
  };
  try {
    const start = read(0, 32);
    const [headerBytes, rowBytes] = [start.readUInt16LE(8), start.readUInt16LE(10)];
    const header = read(0, headerBytes);
    header.writeUInt32LE(rows.length, 4);
    yield header;
    for (const row of rows) yield read(headerBytes + row * rowBytes, rowBytes);
  } finally {
    closeSync(file);
  }
}

function shapefileRows(gdal: Gdal, path: string, rows: readonly number[]): Promise<Rows> {
  return withScratch(async (folder) => {
    const [table, encoding] = [join(folder, 'rows.dbf'), findPart(path, 'cpg')];
    await writeFile(table, tableOfRows(findPart(path, 'dbf') as string, rows));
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
      { args: [...NO_SHAPES, '-preserve_fid', ...filter] },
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
