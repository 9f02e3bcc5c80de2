import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { DataError } from '@thalweg/cli/errors';
import type { RasterInfo } from '../gdal/interface.js';
import type { Grid } from './grid.js';

/** The globe in cells of 30 m has half as many. Of a raster that large, only a part is read. */
const MOST_CELLS = 2e12;
/** A row is held whole, and so is a block. */
const LONGEST_SIDE = 1e7;
const MOST_BLOCK_CELLS = 2 ** 30;
/** The globe in cells of 500 m has fewer. */
const MOST_MAP_CELLS = 4e9;
const SHRINK = 'crop or coarsen it with gdalwarp';

function isGzip(path: string): boolean {
  const [head, file] = [Buffer.alloc(2), openSync(path, 'r')];
  readSync(file, head);
  closeSync(file);
  return head.readUInt16BE() === 0x1f8b;
}

/** The fewest bytes that can hold the cells; 0 for a format that may be compressed. */
function leastBytes({ driverShortName: driver, size, bands }: RasterInfo, path: string): number {
  const cells = size[0] * size[1];
  if (driver === 'AAIGrid') return 2 * cells - 1;
  if (!['EHdr', 'ENVI', 'RRASTER'].includes(driver) || (driver === 'ENVI' && isGzip(path)))
    return 0;
  const bits = bands.map(({ type, metadata }) =>
    Number(metadata?.IMAGE_STRUCTURE?.NBITS ?? /\d+/.exec(type)?.[0] ?? 8),
  );
  return Math.floor((cells * bits.reduce((a, b) => a + b, 0)) / 8);
}

/** Judges by the header alone, before any cell is read. */
export function assertPlausibleSize(info: RasterInfo, path: string): void {
  const [width, height] = info.size;
  const declared = `it declares ${width} × ${height} cells`;
  if (width * height > MOST_CELLS || Math.max(width, height) > LONGEST_SIDE) {
    throw new DataError(
      `${declared}, and the limit is 2 trillion, or 10 million to a side; check its header, or ${SHRINK}`,
    );
  }
  if (info.bands.some(({ block }) => block[0] * block[1] > MOST_BLOCK_CELLS)) {
    throw new DataError(
      `${declared} in blocks of over a billion; save it with gdal_translate -co TILED=YES`,
    );
  }
  const cellFile = ['.gri', '.GRI'].map((end) => path.replace(/\.grd$/i, end)).find(existsSync);
  // GDAL would read the missing cells of some formats as 0.
  if (cellFile && statSync(cellFile).size < leastBytes(info, cellFile)) {
    throw new DataError(
      `${declared}, but is too short to hold them; check its header, or copy or download it again`,
    );
  }
}

export function assertMappable({ width, height }: Grid, path: string): void {
  if (width * height <= MOST_MAP_CELLS) return;
  throw new DataError(
    `the map would have ${width} × ${height} cells, and the limit is 4 billion; take the raster that it is made from, and ${SHRINK}`,
    path,
  );
}
