import { DataError } from '@thalweg/cli/errors';
import { centreOf, gridPosition, type Grid, type Point, type Window } from '@thalweg/geo';
import { EARTH_RADIUS_KM } from '@thalweg/network';
import { onGrid, type Patch } from './patches.js';
import { forEachRun, type Polygon } from './polygons.js';
import { goesRoundGlobe, straightDistance } from './surface.js';

/** Which cells take part. */
export interface Bounds {
  /** Only those in these polygons. */
  mask?: readonly Polygon[];
  /** Only those this near to where a patch stands. */
  radius?: number;
  /** Also those beyond the raster, as far as the patches go. */
  isExtended: boolean;
}

type Box = [left: number, top: number, right: number, bottom: number];

const NOWHERE: Box = [Infinity, Infinity, -Infinity, -Infinity];

const spanning = (start: Box, positions: readonly Point[]): Box =>
  positions.reduce<Box>(
    ([left, top, right, bottom], [x, y]) => [
      Math.min(left, Math.floor(x)),
      Math.min(top, Math.floor(y)),
      Math.max(right, Math.floor(x) + 1),
      Math.max(bottom, Math.floor(y) + 1),
    ],
    start,
  );

const overlap = (a: Box, b: Box): Box =>
  a.map((side, i) => (i < 2 ? Math.max(side, b[i]) : Math.min(side, b[i]))) as Box;
const isEmpty = ([left, top, right, bottom]: Box): boolean => !(left < right && top < bottom);
const isPlaced = ({ point }: Patch): boolean => !Number.isNaN(point[0] + point[1]);

/** The corners of a rectangle around a circle. */
function aroundCircle(grid: Grid, [x, y]: Point, radius: number): Polygon {
  let [east, north] = [radius, radius];
  if (grid.isLonLat) {
    const angle = radius / 1000 / EARTH_RADIUS_KM;
    north = (angle * 180) / Math.PI;
    const sine = Math.sin(angle) / Math.cos((y * Math.PI) / 180);
    east = Math.abs(y) + north < 90 ? (Math.asin(sine) * 180) / Math.PI : 180;
  }
  return [[-1, 1].flatMap((i) => [-1, 1].map((j): Point => [x + i * east, y + j * north]))];
}

/** The pieces of `box` that polygons may cover. */
function boxesOf(grid: Grid, box: Box, polygons: readonly Polygon[]): Box[] {
  return polygons
    .flatMap((polygon) => onGrid(grid, polygon))
    .map(([ring]) => overlap(box, spanning(NOWHERE, ring)))
    .filter((each) => !isEmpty(each));
}

/** The cells to hold, in the raster's columns and rows. An extended window starts outside it. */
export function chooseWindow(
  grid: Grid,
  patches: readonly Patch[],
  { mask, radius, isExtended }: Bounds,
): Window {
  const placed = patches.filter(isPlaced);
  let box: Box = [0, 0, grid.width, grid.height];
  if (isExtended) {
    const positions = placed
      .flatMap(({ point, polygons }) => [point, ...polygons.flatMap(([ring]) => ring)])
      .map((point) => gridPosition(grid, point))
      .filter(([x, y]) => x < 0 || y < 0 || x > grid.width || y > grid.height);
    box = spanning(box, positions);
    if (goesRoundGlobe(grid)) [box[0], box[2]] = [0, grid.width];
  }
  const circles = radius && placed.map(({ point }) => aroundCircle(grid, point, radius));
  for (const [polygons, what] of [
    [mask, 'the mask'],
    [circles, 'any bounding circle'],
  ] as const) {
    if (!polygons) continue;
    const corners = boxesOf(grid, box, polygons).flatMap(([left, top, right, bottom]): Point[] => [
      [left, top],
      [right - 1, bottom - 1],
    ]);
    box = spanning(NOWHERE, corners);
    if (isEmpty(box)) throw new DataError(`no cell of it is in ${what}; check the CRS of each`);
  }
  return { column: box[0], row: box[1], width: box[2] - box[0], height: box[3] - box[1] };
}

export function gridOfWindow(grid: Grid, { column, row, width, height }: Window): Grid {
  const [x, y] = centreOf(grid, column - 0.5, row - 0.5);
  return { ...grid, width, height, transform: grid.transform.with(0, x).with(3, y) };
}

function cellsInCircles(grid: Grid, patches: readonly Patch[], radius: number): Uint8Array {
  const isKept = new Uint8Array(grid.width * grid.height);
  for (const { point } of patches.filter(isPlaced)) {
    const whole: Box = [0, 0, grid.width, grid.height];
    for (const box of boxesOf(grid, whole, [aroundCircle(grid, point, radius)])) {
      for (let row = box[1]; row < box[3]; row++) {
        for (let column = box[0]; column < box[2]; column++) {
          isKept[row * grid.width + column] ||= +(
            straightDistance(grid, point, centreOf(grid, column, row)) <= radius
          );
        }
      }
    }
  }
  return isKept;
}

function cellsInMask(grid: Grid, mask: readonly Polygon[]): Uint8Array {
  const isKept = new Uint8Array(grid.width * grid.height);
  for (const polygon of mask.flatMap((each) => onGrid(grid, each))) {
    forEachRun(polygon, grid, (first, end) => isKept.fill(1, first, end));
  }
  return isKept;
}

/** Makes no-data of the cells that are out of bounds. */
export function applyBounds(
  grid: Grid,
  resistance: Float64Array,
  patches: readonly Patch[],
  { mask, radius }: Bounds,
): void {
  for (const isKept of [
    mask && cellsInMask(grid, mask),
    radius && cellsInCircles(grid, patches, radius),
  ]) {
    if (!isKept) continue;
    for (let cell = 0; cell < isKept.length; cell++) if (!isKept[cell]) resistance[cell] = NaN;
  }
}
