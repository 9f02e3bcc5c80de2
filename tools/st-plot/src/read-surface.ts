import { basename } from 'node:path';
import { blame, count, DataError, UsageError, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { assertMappable, cellAt, readShapes, withRasters, type Raster } from '@thalweg/geo';
import { readPatches } from '@thalweg/landscape-files';
import type { Point, Surface } from '@thalweg/plots';
import type { Args } from './flags.js';
import type { Sources } from './sources.js';

/** As many as a column's width shows at 300 dpi. */
const MOST_CELLS_ACROSS = 1100;
const CELLS_PER_READ = 1 << 22;

/** The mean of each square of cells, read a strip at a time. */
async function coarsen(raster: Raster, band: number, step: number): Promise<Float64Array> {
  const { width, height } = raster.grid;
  const columns = Math.ceil(width / step);
  const [sums, counts] = [0, 1].map(() => new Float64Array(columns * Math.ceil(height / step)));
  const rowsPerRead = Math.ceil(CELLS_PER_READ / width);
  for (let row = 0; row < height; row += rowsPerRead) {
    const [cells] = await raster.read(
      { column: 0, row, width, height: Math.min(rowsPerRead, height - row) },
      [band],
    );
    for (let i = 0; i < cells.length; i++) {
      if (Number.isNaN(cells[i])) continue;
      const at =
        Math.floor((row + Math.floor(i / width)) / step) * columns + Math.floor((i % width) / step);
      sums[at] += cells[i];
      counts[at]++;
    }
  }
  return sums.map((sum, at) => sum / counts[at]);
}

async function readRoutes(input: Input, crs: string | undefined, log: Log): Promise<Point[][]> {
  const { features } = await readShapes(input, log, { crs, wantsLines: true });
  return features.flatMap(({ geometry }, i) => {
    if (geometry?.type === 'LineString') return [geometry.coordinates as Point[]];
    if (geometry?.type === 'MultiLineString') return geometry.coordinates as Point[][];
    throw new DataError(
      `feature ${i + 1} is not a line; give the routes from cost-dist --paths`,
      input.name,
    );
  });
}

export async function readSurface(sources: Sources, args: Args, log: Log): Promise<Surface> {
  const { input } = sources.need('a raster', 'raster');
  const patchFile = sources.find('patches', 'vector', 'coords', 'sites', 'table')?.input;
  const pathFile = sources.find('paths', 'vector')?.input;
  const surface = await withRasters(log, async (open) => {
    const raster = await open(input);
    const { grid, bandNames } = raster;
    assertMappable(grid, input.name);
    if (args.band ? args.band > bandNames.length : bandNames.length > 1) {
      throw new UsageError(
        `${input.name} has ${count(bandNames.length, 'band')}; choose one with --band`,
      );
    }
    const band = (args.band ?? 1) - 1;
    const step = Math.ceil(Math.max(grid.width, grid.height) / MOST_CELLS_ACROSS);
    if (step > 1) log.note(`each square of ${step} × ${step} cells is shown as its mean`);
    // R calls every band that has no name a layer.
    const own = /^(layer|band)?[._ ]?\d*$/i.test(bandNames[band] ?? '')
      ? undefined
      : bandNames[band];
    const label = own ?? (input.path ? basename(input.name) : 'Value');
    return {
      label,
      grid,
      step,
      values: await blame(input.name, () => coarsen(raster, band, step)),
    };
  });
  const { grid } = surface;
  const patches = patchFile
    ? (await readPatches(patchFile, { id: args.id, crs: grid.crs, givenCrs: args.crs, grid }, log))
        .patches
    : [];
  const paths = pathFile ? await readRoutes(pathFile, grid.crs, log) : [];
  for (const [file, points] of [
    [patchFile, patches.map(({ point }) => point)],
    [pathFile, paths.map(([start]) => start)],
  ] as const) {
    const outside = points.filter((point) => !cellAt(grid, [point[0], point[1]])).length;
    if (outside > 0)
      log.warn(
        `${file?.name}: ${outside} of ${points.length} lie outside the raster; check the CRS`,
      );
  }
  return { ...surface, patches, paths };
}
