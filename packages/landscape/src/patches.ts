import { count, DataError, listSome, quote, type Log } from '@thalweg/cli/errors';
import { cellAt, gridPosition, type Geometry, type Grid, type Point } from '@thalweg/geo';
import { forEachRun, standingPoint, type Polygon } from './polygons.js';
import { sharedArray, type Surface } from './surface.js';

/** In the raster's CRS. */
export interface Patch {
  id: string;
  /** Where it stands; NaN if that is not known. */
  point: Point;
  /** None if the patch is a point. */
  polygons: Polygon[];
}

const isPoint = (value: unknown): value is Point =>
  Array.isArray(value) && Number.isFinite(value[0]) && Number.isFinite(value[1]);
const isListOf = (value: unknown, isItem: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.length > 0 && value.every(isItem);
const isPolygon = (value: unknown): boolean => isListOf(value, (ring) => isListOf(ring, isPoint));

/** Undefined for any other geometry, or a damaged one. */
export function polygonsOf(geometry: Geometry | null): Polygon[] | undefined {
  const { type, coordinates } = geometry ?? {};
  const polygons = type === 'Polygon' ? [coordinates] : type === 'MultiPolygon' && coordinates;
  return isListOf(polygons, isPolygon) ? (polygons as Polygon[]) : undefined;
}

export function toPatch(id: string, geometry: Geometry | null): Patch {
  const polygons = polygonsOf(geometry);
  if (polygons) return { id, point: standingPoint(polygons), polygons };
  const { type, coordinates = [] } = geometry ?? {};
  const points = type === 'Point' ? [coordinates] : type === 'MultiPoint' && coordinates;
  if (Array.isArray(points) && points.length === 1 && isPoint(points[0])) {
    return { id, point: [points[0][0], points[0][1]], polygons: [] };
  }
  if (Array.isArray(coordinates) && coordinates.length === 0 && type !== 'GeometryCollection') {
    return { id, point: [NaN, NaN], polygons: [] };
  }
  const fault = /^(Point|(Multi)?Polygon)$/.test(type ?? '') ? 'a damaged' : 'a';
  throw new DataError(
    `patch ${quote(id)} is ${fault} ${quote(type)}; a patch must be polygons or one point`,
  );
}

/** In columns and rows. On a globe it may lie a turn to the east or the west, or across the seam. */
export function onGrid(grid: Grid, polygon: Polygon): Polygon[] {
  const flat = { ...grid, isLonLat: false };
  return (grid.isLonLat ? [0, -360, 360] : [0]).map((turn) =>
    polygon.map((ring) => ring.map(([x, y]) => gridPosition(flat, [x + turn, y]))),
  );
}

function cellsUnder(grid: Grid, { point, polygons }: Patch, isWhole: boolean): number[] {
  const cells: number[] = [];
  for (const polygon of isWhole ? polygons.flatMap((each) => onGrid(grid, each)) : []) {
    forEachRun(polygon, grid, (first, end) => {
      for (let cell = first; cell < end; cell++) cells.push(cell);
    });
  }
  const place = cellAt(grid, point);
  // A polygon can be too small to hold the centre of any cell.
  return cells.length === 0 && place ? [place[1] * grid.width + place[0]] : cells;
}

export interface Placement {
  /** Use every cell of a polygon, and not only the one that it stands on. */
  isWhole: boolean;
  isMasked: boolean;
}

const MOST_NAMED = 20;

/** The open cells of each patch. Those that have none are named in a warning. */
export function placePatches(
  { grid, resistance }: Surface,
  patches: readonly Patch[],
  { isWhole, isMasked }: Placement,
  log: Log,
): Int32Array[] {
  const faults = new Map<string, string[]>();
  const orMasked = isMasked ? ' or outside the mask' : '';
  const placed = patches.map((patch) => {
    const under = cellsUnder(grid, patch, isWhole);
    const open = under.filter((cell) => resistance[cell] > 0);
    if (open.length === 0) {
      const fault = Number.isNaN(patch.point[0] + patch.point[1])
        ? 'without coordinates'
        : `${under.length > 0 ? 'on no-data' : 'outside the raster'}${orMasked}`;
      faults.set(fault, [...(faults.get(fault) ?? []), patch.id]);
    }
    const cells = sharedArray(Int32Array, open.length);
    cells.set(open);
    return cells;
  });
  const findings = [...faults].map(
    ([fault, ids]) =>
      `${count(ids.length, 'patch', 'patches')} ${fault}: ${listSome(ids, MOST_NAMED)}`,
  );
  if (placed.every(({ length }) => length === 0)) {
    throw new DataError(
      `no patch is on a cell with data; check that the patches and the raster are in the CRS they state\n${findings.join('; ')}`,
    );
  }
  for (const finding of findings) {
    log.warn(finding.includes('without coordinates:') ? finding : `${finding}; see --geometry-out`);
  }
  return placed;
}
