/** In the units of a raster's CRS. */
export type Point = readonly [x: number, y: number];

/** Where a raster's cells lie. */
export interface Grid {
  width: number;
  height: number;
  /** As in GDAL: x of the corner, x per column, x per row; then the same for y. */
  transform: readonly number[];
  /** WKT, if the file names one. */
  crs?: string;
  isLonLat: boolean;
}

export interface Window {
  column: number;
  row: number;
  width: number;
  height: number;
}

export function centreOf({ transform: t }: Grid, column: number, row: number): Point {
  return [
    t[0] + (column + 0.5) * t[1] + (row + 0.5) * t[2],
    t[3] + (column + 0.5) * t[4] + (row + 0.5) * t[5],
  ];
}

/** A point's column and row with their fractions. Longitudes come to the raster's side of the globe. */
export function gridPosition(grid: Grid, [x, y]: Point): Point {
  const { transform: t, width, height } = grid;
  const turns = grid.isLonLat
    ? Math.round((x - t[0] - (width * t[1] + height * t[2]) / 2) / 360)
    : 0;
  const [east, north] = [x - 360 * turns - t[0], y - t[3]];
  if (t[2] === 0 && t[4] === 0) return [east / t[1], north / t[5]];
  const area = t[1] * t[5] - t[2] * t[4];
  return [(east * t[5] - north * t[2]) / area, (north * t[1] - east * t[4]) / area];
}

/** A point on a line between cells is in the later one, and on the raster's rim is inside. */
export function cellAt(grid: Grid, point: Point): [column: number, row: number] | undefined {
  const [column, row] = gridPosition(grid, point);
  if (!(column >= 0 && column <= grid.width && row >= 0 && row <= grid.height)) return undefined;
  return [Math.min(Math.floor(column), grid.width - 1), Math.min(Math.floor(row), grid.height - 1)];
}

/** Of a cell: programs round a grid's corner and cell size differently. */
const SLIP = 0.01;

/** The same cells. One CRS has many spellings, so only their coordinates are compared. */
export function isSameGrid(a: Grid, b: Grid): boolean {
  const corners = [
    [0, 0],
    [a.width - 1, 0],
    [0, a.height - 1],
  ];
  return (
    a.width === b.width &&
    a.height === b.height &&
    corners.every(([column, row]) => {
      const [across, down] = gridPosition(b, centreOf(a, column, row));
      return Math.hypot(across - column - 0.5, down - row - 0.5) < SLIP;
    })
  );
}
