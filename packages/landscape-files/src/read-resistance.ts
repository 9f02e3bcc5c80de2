import { count, DataError, type Log } from '@thalweg/cli/errors';
import { cellAt, isLonLatCrs, stripsOf, type Grid, type Raster, type Window } from '@thalweg/geo';
import { describeCell, sharedArray } from '@thalweg/landscape';
import type { PatchFile } from './read-patches.js';

function fitsGlobe({ transform: t, width, height }: Grid): boolean {
  const latitudes = [t[3], t[3] + height * t[5]].map(Math.abs);
  return Math.max(...latitudes) <= 90 + Math.abs(t[5]) / 2 && Math.abs((width - 1) * t[1]) <= 360;
}

/** The raster's grid. If it names no CRS, it takes that of the patches. */
export function settleGrid({ grid, name }: Raster, { patches, crs }: PatchFile, log: Log): Grid {
  if (grid.crs) return grid;
  const isLonLat = isLonLatCrs(crs);
  if (!crs && fitsGlobe(grid) && Math.abs(grid.transform[1]) < 1) {
    log.warn(
      `${name} has no CRS, and is measured as flat; if it is in degrees, give it a CRS, or give the patches only long and lat`,
    );
    return grid;
  }
  if (!isLonLat || fitsGlobe(grid)) {
    const kind = isLonLat ? ', which is degrees, so lengths are in metres' : '';
    log.note(`${name} has no CRS; taking it to share the patches'${kind}`);
    return { ...grid, crs, isLonLat };
  }
  if (patches.every(({ point }) => cellAt(grid, point))) {
    log.warn(`${name} has no CRS and is not in degrees; taking the patches to be in its units too`);
    return grid;
  }
  throw new DataError(
    'it has no CRS and is not in degrees, as the patches are; give it one with gdal_edit -a_srs, or give the patches in its units',
    name,
  );
}

export function chooseBand({ bandNames, name }: Raster, band: number | undefined): number {
  if (band === undefined ? bandNames.length === 1 : band <= bandNames.length)
    return (band ?? 1) - 1;
  throw new DataError(`it has ${count(bandNames.length, 'band')}; choose one with --band`, name);
}

/** The cells of a window, which may reach beyond the raster. `fill` stands for no data. */
export async function readWindow(
  raster: Raster,
  band: number,
  window: Window,
  fill: number,
  log: Log,
): Promise<Float64Array> {
  const cells = sharedArray(Float64Array, window.width * window.height).fill(fill);
  const [column, top] = [Math.max(0, window.column), Math.max(0, window.row)];
  const width = Math.min(raster.grid.width, window.column + window.width) - column;
  const height = Math.min(raster.grid.height, window.row + window.height) - top;
  for (const strip of width > 0 ? stripsOf({ width, height }) : []) {
    log.progress?.(`reading ${raster.name}`, strip.row / height);
    const [values] = await raster.read({ ...strip, column, row: top + strip.row }, [band]);
    for (let row = 0, at = 0; row < strip.height; row++) {
      const start = (top + strip.row + row - window.row) * window.width + column - window.column;
      for (let i = 0; i < width; i++, at++)
        if (!Number.isNaN(values[at])) cells[start + i] = values[at];
    }
  }
  return cells;
}

export function assertPositive(grid: Grid, resistance: Float64Array): void {
  let [first, faults] = [-1, 0];
  for (let cell = 0; cell < resistance.length; cell++) {
    if (resistance[cell] <= 0 && faults++ === 0) first = cell;
  }
  if (faults === 0) return;
  throw new DataError(
    `resistance is zero or negative in ${count(faults, 'cell')}, first ${resistance[first]} in ${describeCell(grid, first)}; ` +
      'make them positive, or declare that value as no-data (gdal_edit -a_nodata)',
  );
}
