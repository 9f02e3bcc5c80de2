import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { blame, DataError, type Log } from '@thalweg/cli/errors';
import { isLonLatCrs, knownCrs } from '../crs.js';
import { withGdal, type BandInfo, type OpenRaster } from '../gdal/index.js';
import type { Grid, Window } from './grid.js';

export interface Raster {
  /** What to call it in a message. */
  name: string;
  grid: Grid;
  /** What the file calls each band, if anything. */
  bandNames: (string | undefined)[];
  /** The size of the pieces that the file is stored in. */
  block: [width: number, height: number];
  /** For each band, row after row, with its scale and offset applied, and NaN for no data. */
  read(window: Window, bands: readonly number[]): Promise<Float64Array[]>;
}

/** Files often use these for no data without saying so, as they do the largest floats. */
const USUAL_NO_DATA = [-9999, -32768];
const LARGEST_VALUE = 3.39e38;

export const explainRaster = (reason: string): string =>
  `GDAL cannot read it (${reason}); check that it opens in a GIS, or save it as a GeoTIFF`;

function gridOf({ info }: OpenRaster): Grid {
  const { size, geoTransform: transform, coordinateSystem } = info;
  if (!transform || !(Math.abs(transform[1] * transform[5] - transform[2] * transform[4]) > 0)) {
    throw new DataError('it does not say where its cells lie; georeference it in a GIS');
  }
  const crs = knownCrs(coordinateSystem?.wkt);
  return { width: size[0], height: size[1], transform, crs, isLonLat: isLonLatCrs(crs) };
}

/** Turns stored numbers into values, in place. Returns any undeclared code for no data that it met. */
function interpret(cells: Float64Array, band: BandInfo, mask?: Float64Array): number | undefined {
  const { scale = 1, offset = 0 } = band;
  const noData =
    band.type === 'Float32' ? Math.fround(Number(band.noDataValue)) : Number(band.noDataValue);
  // GDAL before 3.7 hands signed bytes over as unsigned.
  const isSigned = band.metadata?.IMAGE_STRUCTURE?.PIXELTYPE === 'SIGNEDBYTE';
  let undeclared: number | undefined;
  for (let i = 0; i < cells.length; i++) {
    const stored = isSigned && cells[i] > 127 ? cells[i] - 256 : cells[i];
    if (stored === noData || !(Math.abs(stored) < LARGEST_VALUE) || mask?.[i] === 0) cells[i] = NaN;
    else if (stored < 0 && USUAL_NO_DATA.includes(stored)) [undeclared, cells[i]] = [stored, NaN];
    else cells[i] = stored * scale + offset;
  }
  return undeclared;
}

/** Neither build offers the other's way to read cells, but both write them raw, to a scratch file. */
export function rasterOf(source: OpenRaster, name: string, scratchStem: string, log: Log): Raster {
  const bands = source.info.bands.filter((band) => band.colorInterpretation !== 'Alpha');
  if (bands.length === 0)
    throw new DataError('it holds no bands of its own; save those you need as a GeoTIFF');
  if (bands.some(({ type }) => type.startsWith('C')))
    throw new DataError('its cells are complex numbers; save their real part');
  const isMasked = bands[0].mask?.flags.includes('PER_DATASET') ?? false;
  const reported = new Set<number>();
  let reads = 0;

  async function read(window: Window, wanted: readonly number[]): Promise<Float64Array[]> {
    const { column, row, width, height } = window;
    const layers = [...wanted.map((i) => String(bands[i].band)), ...(isMasked ? ['mask'] : [])];
    // The WebAssembly build cannot use a name again once the file is gone.
    const scratchFile = `${scratchStem}-${reads++}.raw`;
    const size = width * height;
    const cells = new Float64Array(size * layers.length);
    await withGdal(explainRaster, () =>
      source.translate(scratchFile, [
        ...['-of', 'ENVI', '-ot', 'Float64', '-co', 'INTERLEAVE=BSQ'],
        ...['-srcwin', ...[column, row, width, height].map(String)],
        ...layers.flatMap((layer) => ['-b', layer]),
      ]),
    ).catch((error: unknown) => {
      // GDAL may have removed what it wrote. If there was no room for it, the raster is not to blame.
      writeFileSync(scratchFile, cells);
      throw error;
    });
    Buffer.from(cells.buffer).set(readFileSync(scratchFile));
    rmSync(scratchFile);
    const mask = isMasked ? cells.subarray(wanted.length * size) : undefined;
    return wanted.map((band, i) => {
      const values = cells.subarray(i * size, (i + 1) * size);
      const code = interpret(values, bands[band], mask);
      if (code !== undefined && !reported.has(code)) {
        reported.add(code);
        log.warn(`${name}: took ${code} for no data, although the file does not say so`);
      }
      return values;
    });
  }

  return {
    name,
    grid: gridOf(source),
    bandNames: bands.map(({ description }) => description?.trim().normalize() || undefined),
    block: bands[0].block,
    read: (window, wanted) => blame(name, () => read(window, wanted)),
  };
}
