import { writeFileSync } from 'node:fs';
import { endianness } from 'node:os';
import { join } from 'node:path';
import { blame, UsageError } from '@thalweg/cli/errors';
import {
  extensionOf,
  isGzipName,
  isStream,
  withScratch,
  writeToPath,
  type Outputs,
} from '@thalweg/cli/io';
import { withGdal } from '../gdal/index.js';
import type { Grid, Window } from './grid.js';
import { assertMappable } from './limits.js';

const NO_DATA = -9999;
const CELLS_PER_STRIP = 1 << 20;

export const isRasterName = (path: string): boolean => /^\.tiff?$/.test(extensionOf(path));

export function assertRasterWritable(outputs: Outputs, path: string): void {
  if (!isRasterName(path) || isGzipName(path) || isStream(path)) {
    throw new UsageError(
      `${path}: a map is a GeoTIFF, and is compressed already; name a .tif file`,
    );
  }
  outputs.assertWritable(path);
}

/** Whole rows, few enough to hold for many bands at once. */
export function* stripsOf({ width, height }: Pick<Grid, 'width' | 'height'>): Generator<Window> {
  const rows = Math.ceil(CELLS_PER_STRIP / width);
  for (let row = 0; row < height; row += rows)
    yield { column: 0, row, width, height: Math.min(rows, height - row) };
}

const xmlText = (text: string): string =>
  text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function describeRaw(
  { width, height, transform, crs }: Grid,
  bandName: string,
  file: string,
): string {
  return `<VRTDataset rasterXSize="${width}" rasterYSize="${height}">
    ${crs ? `<SRS>${xmlText(crs)}</SRS>` : ''}
    <GeoTransform>${transform.join()}</GeoTransform>
    <VRTRasterBand dataType="Float32" band="1" subClass="VRTRawRasterBand">
      <Description>${xmlText(bandName)}</Description>
      <NoDataValue>${NO_DATA}</NoDataValue>
      <SourceFilename relativeToVRT="1">${file}</SourceFilename>
      <ByteOrder>${endianness() === 'LE' ? 'LSB' : 'MSB'}</ByteOrder>
    </VRTRasterBand>
  </VRTDataset>`;
}

/** A GeoTIFF of one band that is never negative, made a strip at a time. NaN becomes no data. */
export function writeRaster(
  outputs: Outputs,
  path: string,
  { grid, bandName }: { grid: Grid; bandName: string },
  cellsOf: (strip: Window) => Float64Array | Promise<Float64Array>,
): Promise<void> {
  async function* bytes(): AsyncGenerator<Uint8Array> {
    for (const strip of stripsOf(grid)) {
      const cells = new Float32Array(await cellsOf(strip)).map((value) =>
        Number.isNaN(value) ? NO_DATA : value,
      );
      yield new Uint8Array(cells.buffer);
    }
  }
  return withScratch(async (folder) => {
    assertMappable(grid, path);
    await writeToPath(join(folder, 'cells.raw'), bytes());
    const source = join(folder, 'cells.vrt');
    writeFileSync(source, describeRaw(grid, bandName, 'cells.raw'));
    const translate = (staged: string): Promise<void> =>
      withGdal(
        (reason) => `GDAL cannot write it (${reason}); check that the disk has room`,
        (gdal) =>
          gdal.gdalTranslate(source, staged, [
            '-of',
            'GTiff',
            '-co',
            'COMPRESS=DEFLATE',
            '-co',
            'BIGTIFF=IF_SAFER',
          ]),
      );
    // A GIS would show the new map with the statistics, overviews and mask of an earlier one.
    const outdated = [`${path}.aux.xml`, `${path}.ovr`, `${path}.msk`];
    await outputs.writeSet(path, (staged) => blame(path, () => translate(staged)), outdated);
  });
}

export function writeWholeRaster(
  outputs: Outputs,
  path: string,
  grid: Grid,
  bandName: string,
  cells: Float64Array,
): Promise<void> {
  return writeRaster(outputs, path, { grid, bandName }, ({ row, width, height }) =>
    cells.subarray(row * width, (row + height) * width),
  );
}
