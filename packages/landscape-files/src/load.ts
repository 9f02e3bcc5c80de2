import { memoryLimit } from '@thalweg/cli';
import { blame, DataError, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { withRasters } from '@thalweg/geo';
import {
  applyBounds,
  bytesNeeded,
  chooseWindow,
  createSurface,
  gridOfWindow,
  placePatches,
  type Job,
  type Patch,
  type Surface,
} from '@thalweg/landscape';
import { readMask } from './read-mask.js';
import { readPatches } from './read-patches.js';
import { assertPositive, chooseBand, readWindow, settleGrid } from './read-resistance.js';

export interface LandscapeFiles {
  patches: Input;
  resistance: Input;
  mask?: Input;
}

export interface LandscapeOptions
  extends Pick<Surface, 'neighbours' | 'cost'>, Pick<Job, 'isLeastCost' | 'withCurrent'> {
  id?: string;
  layer?: string;
  /** The CRS of a table of patches. */
  givenCrs?: string;
  band?: number;
  /** The resistance of no-data, and of the land between the raster and any patch beyond it. */
  fill?: number;
  radius?: number;
  isWhole: boolean;
  /** By default, all that the machine or the job has. */
  mostBytes?: number;
}

export interface Landscape {
  surface: Surface;
  patches: Patch[];
  patchCells: Int32Array[];
  job: Job;
  mostBytes: number;
}

const MOST_CELLS = 2 ** 31 - 2 ** 20;
const gibibytes = (bytes: number): string => `${Number((bytes / 2 ** 30).toPrecision(3))} GiB`;

function assertFits(job: Job, mostBytes: number, isExtended: boolean): void {
  const need = bytesNeeded(job);
  const isNumbered = job.width * job.height <= MOST_CELLS;
  if (need <= mostBytes && isNumbered) return;
  const limit = need > mostBytes ? `${gibibytes(mostBytes)} (--max-memory)` : '2 billion cells';
  const savings = [
    ...(job.withCurrent ? ['leave out --current'] : []),
    ...(isExtended ? ['check for stray patches, to which --geometry-out extends it'] : []),
  ];
  throw new DataError(
    `${job.width} × ${job.height} cells and ${job.patches} patches need about ${gibibytes(need)} of memory, and the limit is ${limit}\n` +
      [
        'shrink it with --mask or --bounding-circles',
        ...savings,
        'or coarsen it with gdalwarp -tr',
      ].join(', '),
  );
}

/** Reads only the cells that are needed, and none if they would not fit in memory. */
export function loadLandscape(
  files: LandscapeFiles,
  options: LandscapeOptions,
  log: Log,
): Promise<Landscape> {
  const { fill, radius, isWhole, mostBytes = memoryLimit() } = options;
  return withRasters(log, async (open) => {
    const raster = await open(files.resistance);
    const band = chooseBand(raster, options.band);
    const patchFile = await readPatches(
      files.patches,
      { ...options, crs: raster.grid.crs, grid: raster.grid },
      log,
    );
    const { patches } = patchFile;
    const whole = settleGrid(raster, patchFile, log);
    const mask = files.mask && (await readMask(files.mask, whole.crs, log));
    const bounds = { mask, radius, isExtended: fill !== undefined };
    return blame(raster.name, async () => {
      const window = chooseWindow(whole, patches, bounds);
      const job = { ...options, ...window, patches: patches.length };
      assertFits(job, mostBytes, bounds.isExtended);
      const grid = gridOfWindow(whole, window);
      const resistance = await readWindow(raster, band, window, fill ?? NaN, log);
      applyBounds(grid, resistance, patches, bounds);
      assertPositive(grid, resistance);
      const surface = createSurface(grid, resistance, options);
      const patchCells = await blame(files.patches.name, () =>
        placePatches(surface, patches, { isWhole, isMasked: Boolean(mask || radius) }, log),
      );
      return { surface, patches, patchCells, job, mostBytes };
    });
  });
}
