import { centreOf, gridPosition, type Feature, type Grid, type Position } from '@thalweg/geo';
import { createRandom, deriveSeed, type Random } from '@thalweg/numerics';
import { hills } from '../drainage.js';
import { DEGREES_PER_CELL, SOUTH_WEST } from '../river.js';

const SIDE = 150;
const [WIDE, HIGH] = DEGREES_PER_CELL;

/** Cells of about 1 km², over the example's river. */
export const EXAMPLE_GRID: Grid = {
  width: SIDE,
  height: SIDE,
  transform: [SOUTH_WEST[0], WIDE, 0, SOUTH_WEST[1] + SIDE * HIGH, 0, -HIGH],
  crs: 'EPSG:4326',
  isLonLat: true,
};

export type Field = (position: Position) => number;

/** From 0 to 1, with hills that lie this many cells apart. */
export function smoothField(wavelength: number, random: Random): Field {
  const heightAt = hills(SIDE, wavelength, random);
  return (position) => heightAt(...gridPosition(EXAMPLE_GRID, position));
}

export const cellsOf = (field: Field): Float64Array =>
  Float64Array.from({ length: SIDE * SIDE }, (_, cell) =>
    field(centreOf(EXAMPLE_GRID, cell % SIDE, Math.floor(cell / SIDE))),
  );

/** The place that lies these shares of the way across the grid and down it. */
export function placeAt(across: number, down: number): Position {
  const [long, lat] = centreOf(EXAMPLE_GRID, across * (SIDE - 1), down * (SIDE - 1));
  return [+long.toFixed(5), +lat.toFixed(5)];
}

export interface ExampleLandscape {
  resistance: Float64Array;
  patches: Feature[];
}

const PATCHES = {
  alder: [0.15, 0.2],
  birch: [0.3, 0.5],
  cedar: [0.18, 0.82],
  hazel: [0.72, 0.18],
  larch: [0.85, 0.55],
  rowan: [0.68, 0.85],
};
const ROAD_RESISTANCE = 2000;

function outline([across, down]: number[], random: Random): Position[] {
  const corners = Array.from({ length: 10 }, (_, i) => {
    const [angle, radius] = [(-i * Math.PI) / 5, 0.03 + 0.02 * random.uniform()];
    return placeAt(across + radius * Math.cos(angle), down + radius * Math.sin(angle));
  });
  return [...corners, corners[0]];
}

/** Six woods in rough country, three on each side of a road that has one crossing. */
export function exampleLandscape(seed: number): ExampleLandscape {
  const random = createRandom(deriveSeed(seed, 3));
  const [broad, fine] = [25, 8].map((cells) => smoothField(cells, random));
  const resistance = cellsOf((position) => {
    const [column, row] = gridPosition(EXAMPLE_GRID, position);
    const isRoad = Math.abs(column - SIDE / 2 - 6 * Math.sin(row / 20)) < 2;
    const isCrossing = Math.abs(row - 0.7 * SIDE) < 2;
    if (isRoad && !isCrossing) return ROAD_RESISTANCE;
    return Math.round(1 + 40 * (0.7 * broad(position) + 0.3 * fine(position)) ** 3);
  });
  const patches = Object.entries(PATCHES).map(([name, centre]): Feature => ({
    type: 'Feature',
    properties: { name },
    geometry: { type: 'Polygon', coordinates: [outline(centre, random)] },
  }));
  return { resistance, patches };
}
