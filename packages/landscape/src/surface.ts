import { DataError } from '@thalweg/cli/errors';
import { centreOf, type Grid, type Point } from '@thalweg/geo';
import { greatCircleKm } from '@thalweg/network';

export type Neighbours = 4 | 8 | 16;

// Each move is followed by its opposite, and the first of the two goes to a later cell.
export const ACROSS = Int8Array.of(1, -1, 0, 0, 1, -1, -1, 1, 2, -2, -2, 2, 1, -1, -1, 1);
export const DOWN = Int8Array.of(0, 0, 1, -1, 1, -1, 1, -1, 1, -1, 1, -1, 2, -2, 2, -2);

/** A raster as a graph. It is plain data, so that threads can share it. */
export interface Surface {
  grid: Grid;
  /** Row after row; NaN where a cell cannot be entered. */
  resistance: Float64Array;
  neighbours: Neighbours;
  /** See `stepCost`. */
  cost: string;
  /** The raster goes round the globe, so its first column lies beside its last. */
  wraps: boolean;
  /** Of each move from each row. */
  lengths: Float64Array;
}

/** How many cells a step can cross. */
export const reachOf = (neighbours: Neighbours): number => (neighbours === 16 ? 2 : 1);

/** In map units, or great-circle metres on a lon/lat raster. */
export function straightDistance({ isLonLat }: Grid, a: Point, b: Point): number {
  return isLonLat ? 1000 * greatCircleKm(a, b) : Math.hypot(a[0] - b[0], a[1] - b[1]);
}

export function goesRoundGlobe({ isLonLat, width, transform }: Grid): boolean {
  return isLonLat && width > 4 && Math.abs(360 / Math.abs(transform[1]) - width) < 0.01;
}

function stepLengths(grid: Grid, neighbours: Neighbours): Float64Array {
  const t = grid.transform;
  return Float64Array.from({ length: grid.height * neighbours }, (_, at) => {
    const [row, move] = [Math.floor(at / neighbours), at % neighbours];
    const [across, down] = [ACROSS[move], DOWN[move]];
    return grid.isLonLat
      ? straightDistance(grid, centreOf(grid, 0, row), centreOf(grid, across, row + down))
      : Math.hypot(across * t[1] + down * t[2], across * t[4] + down * t[5]);
  });
}

export function createSurface(
  grid: Grid,
  resistance: Float64Array,
  { neighbours, cost }: Pick<Surface, 'neighbours' | 'cost'>,
): Surface {
  if (grid.isLonLat && (grid.transform[2] !== 0 || grid.transform[4] !== 0)) {
    throw new DataError('its rows do not run along parallels; straighten it with gdalwarp');
  }
  const lengths = stepLengths(grid, neighbours);
  return { grid, resistance, neighbours, cost, wraps: goesRoundGlobe(grid), lengths };
}

/** The cell that a move leads to, or −1 if that is off the raster. */
export function cellAfter(surface: Surface, column: number, row: number, move: number): number {
  const { width, height } = surface.grid;
  let across = column + ACROSS[move];
  const down = row + DOWN[move];
  if (down < 0 || down >= height) return -1;
  if (across < 0 || across >= width) {
    if (!surface.wraps) return -1;
    across = (across + width) % width;
  }
  return down * width + across;
}

export function centreOfCell(grid: Grid, cell: number): Point {
  return centreOf(grid, cell % grid.width, Math.floor(cell / grid.width));
}

export function describeCell(grid: Grid, cell: number): string {
  const [x, y] = centreOfCell(grid, cell).map((value) => Number(value.toPrecision(10)));
  return `the cell at x ${x}, y ${y}`;
}

export function sharedArray<View>(
  Kind: { new (buffer: SharedArrayBuffer): View; BYTES_PER_ELEMENT: number },
  length: number,
): View {
  return new Kind(new SharedArrayBuffer(length * Kind.BYTES_PER_ELEMENT));
}
