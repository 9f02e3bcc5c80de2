import { cellAt, centreOf, gridPosition, type Point, type Window } from './grid.js';
import type { Raster } from './raster.js';

/** A file can be one block, which need not be copied whole. */
const LARGEST_WINDOW_SIDE = 2048;

function spanning(cells: readonly Point[]): Window {
  const [[column, right], [row, bottom]] = [0, 1].map((axis) =>
    cells.reduce(
      ([least, most], cell) => [Math.min(least, cell[axis]), Math.max(most, cell[axis])],
      [Infinity, 0],
    ),
  );
  return { column, row, width: right - column + 1, height: bottom - row + 1 };
}

/** For each band, the value of the cell under each point, or NaN. Reads only the blocks that hold one. */
export async function sampleRaster(
  raster: Raster,
  bands: readonly number[],
  points: readonly Point[],
): Promise<Float64Array[]> {
  const byBlock = new Map<string, { point: number; cell: Point }[]>();
  for (const [point, place] of points.entries()) {
    const cell = cellAt(raster.grid, place);
    if (!cell) continue;
    const block = cell
      .map((at, axis) => Math.floor(at / Math.min(raster.block[axis], LARGEST_WINDOW_SIDE)))
      .join();
    const members = byBlock.get(block) ?? [];
    byBlock.set(block, members);
    members.push({ point, cell });
  }
  const values = bands.map(() => new Float64Array(points.length).fill(NaN));
  for (const members of byBlock.values()) {
    const window = spanning(members.map(({ cell }) => cell));
    for (const [band, cells] of (await raster.read(window, bands)).entries()) {
      for (const { point, cell } of members) {
        values[band][point] =
          cells[(cell[1] - window.row) * window.width + cell[0] - window.column];
      }
    }
  }
  return values;
}

export interface Substitute {
  /** For each band. */
  values: number[];
  cellsAway: number;
}

/** The nearest cell on the ground that has data in all these bands, up to `reach` cells away. */
export async function nearestData(
  raster: Raster,
  bands: readonly number[],
  point: Point,
  reach: number,
): Promise<Substitute | undefined> {
  const { grid } = raster;
  const [across, down] = gridPosition(grid, point);
  const [column, row] = [across, down].map((at) => Math.max(0, Math.floor(at) - reach));
  const width = Math.min(grid.width, Math.floor(across) + reach + 1) - column;
  const height = Math.min(grid.height, Math.floor(down) + reach + 1) - row;
  if (!(width > 0 && height > 0)) return undefined;
  const layers = await raster.read({ column, row, width, height }, bands);
  const here = centreOf(grid, across - 0.5, down - 0.5);
  const eastward = grid.isLonLat ? Math.cos((here[1] * Math.PI) / 180) : 1;
  let [nearest, least]: [Substitute | undefined, number] = [undefined, Infinity];
  for (let at = 0; at < width * height; at++) {
    const [i, j] = [column + (at % width), row + Math.floor(at / width)];
    const [x, y] = centreOf(grid, i, j);
    const distance = Math.hypot(eastward * (x - here[0]), y - here[1]);
    if (distance >= least || layers.some((cells) => Number.isNaN(cells[at]))) continue;
    least = distance;
    nearest = {
      values: layers.map((cells) => cells[at]),
      cellsAway: Math.hypot(i + 0.5 - across, j + 0.5 - down),
    };
  }
  return nearest;
}
