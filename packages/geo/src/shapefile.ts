import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { DataError, type Log } from '@thalweg/cli/errors';

const stemOf = (path: string): string => path.replace(/\.shp$/i, '');

/** A Shapefile holds one layer, so ours have two companions. */
export const pointsPath = (path: string): string => `${stemOf(path)}_sites.shp`;
export const manifestPath = (path: string): string => `${stemOf(path)}.thalweg.json`;

function partsOf(path: string, extensions: string[]): string[] {
  return [path, pointsPath(path)].flatMap((layer) =>
    extensions.map((extension) => `${stemOf(layer)}.${extension}`),
  );
}

export function companionPaths(path: string): string[] {
  const extensions = ['shp', 'shx', 'dbf', 'prj', 'cpg'].flatMap((each) => [
    each,
    each.toUpperCase(),
  ]);
  return [...partsOf(path, extensions), manifestPath(path)];
}

/** Spatial indexes that a GIS may have left, which would not fit new content. */
export const indexPaths = (path: string): string[] => partsOf(path, ['qix', 'sbn', 'sbx']);

export const crsPath = (path: string): string => `${stemOf(path)}.prj`;

/** Some rasters keep their CRS in a .prj file of the same stem. */
export function assertOwnsCrsFile(path: string): void {
  const [raster] = ['asc', 'bil', 'flt'].flatMap((extension) => findPart(path, extension) ?? []);
  if (!raster) return;
  throw new DataError(
    `it would share its .prj file with ${basename(raster)}; choose another name`,
    path,
  );
}

export function findPart(path: string, extension: string): string | undefined {
  return [extension, extension.toUpperCase()]
    .map((spelling) => `${stemOf(path)}.${spelling}`)
    .find((part) => existsSync(part));
}

function assertSize(part: string, declaredSize: (header: Buffer) => number): void {
  const header = Buffer.alloc(32);
  const file = openSync(part, 'r');
  const bytesRead = readSync(file, header);
  closeSync(file);
  if (bytesRead < header.length || statSync(part).size < declaredSize(header)) {
    throw new DataError(`${basename(part)} is cut off (truncated); copy or download it again`);
  }
}

/** GDAL reads what it can of an incomplete Shapefile, which would silently lose rivers. */
export function assertWholeShapefile(path: string, log: Log): void {
  const [index, table] = ['shx', 'dbf'].map((extension) => findPart(path, extension));
  if (!index) {
    throw new DataError('its .shx file is missing; keep the .shp, .shx, .dbf and .prj together');
  }
  for (const part of [path, index]) assertSize(part, (header) => header.readUInt32BE(24) * 2);
  if (!table) return log.warn(`${basename(path)} has no .dbf file beside it, and so no attributes`);
  assertSize(
    table,
    (header) => header.readUInt16LE(8) + header.readUInt32LE(4) * header.readUInt16LE(10),
  );
}
