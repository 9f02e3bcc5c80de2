import type { Feature, FeatureCollection, Position } from '@thalweg/geo';
import { lineKm } from '@thalweg/network';
import { createRandom, type Random } from '@thalweg/numerics';
import { drainBasin, type Drainage } from './drainage.js';

export interface RiverReach {
  /** From upstream to downstream. */
  line: Position[];
  km: number;
  /** The position of the next reach down; −1 at the outlet. */
  downstream: number;
  uplandKm2: number;
  hasDam: boolean;
  isSideChannel: boolean;
}

/** Each reach comes after the one that it flows into. */
export type River = RiverReach[];

// Cells are about 1 km², which gives reaches the size of HydroRIVERS's.
const CELLS_PER_REACH = 4;
const GRID_CELLS_PER_REACH = 56;
export const DEGREES_PER_CELL = [0.0117, 0.009];
export const SOUTH_WEST = [60, 39];
const REACHES_PER_BRAID = 50;
const LONGEST_BRAID_KM = 5;
const SHARE_ABOVE_DAM = 0.3;

/** The upstream ends of reaches: every source and confluence, and others to make up the count. */
function chooseHeads(
  { order, downstream, area }: Drainage,
  reachCount: number,
  random: Random,
): Set<number> {
  const threshold = Int32Array.from(order, (cell) => area[cell])
    .sort()
    .at(-reachCount * CELLS_PER_REACH) as number;
  const channel = order.slice(1).filter((cell) => area[cell] >= threshold);
  const inflows = new Uint8Array(area.length);
  for (const cell of channel) inflows[downstream[cell]]++;
  const heads = new Set(channel.filter((cell) => inflows[cell] !== 1));
  const others = channel.filter((cell) => inflows[cell] === 1);
  random.shuffle(others);
  for (const cell of others.slice(0, Math.max(0, reachCount - heads.size))) heads.add(cell);
  return heads;
}

/** Chaikin's corner cutting, which leaves the ends in place. */
function smooth(line: Position[]): Position[] {
  const towards = (a: Position, b: Position): Position => [
    0.75 * a[0] + 0.25 * b[0],
    0.75 * a[1] + 0.25 * b[1],
  ];
  const corners = line
    .slice(1, -1)
    .flatMap((p, i) => [towards(p, line[i]), towards(p, line[i + 2])]);
  return [line[0], ...corners, line[line.length - 1]];
}

function shape(line: Position[]): Pick<RiverReach, 'line' | 'km'> {
  const rounded = smooth(line).map(([x, y]): Position => [+x.toFixed(6), +y.toFixed(6)]);
  return { line: rounded, km: +lineKm(rounded).toFixed(2) };
}

function sideChannel(reach: RiverReach): RiverReach {
  const [a, b] = [reach.line[0], reach.line[reach.line.length - 1]];
  const bow: Position = [
    (a[0] + b[0]) / 2 + (b[1] - a[1]) * 0.7,
    (a[1] + b[1]) / 2 - (b[0] - a[0]) * 0.5,
  ];
  return { ...reach, ...shape([a, bow, b]), isSideChannel: true };
}

/** An invented river of this many reaches, with braids on its larger streams and one dam. */
export function generateRiver(reachCount: number, seed: number): River {
  const random = createRandom(seed);
  const side = Math.ceil(Math.sqrt(reachCount * GRID_CELLS_PER_REACH));
  const drainage = drainBasin(side, random);
  const { order, downstream, area } = drainage;
  const braidCount = Math.floor(reachCount / REACHES_PER_BRAID);
  const heads = chooseHeads(drainage, reachCount - braidCount, random);

  const positions = new Map<number, Position>();
  const positionOf = (cell: number): Position => {
    const along = (axis: number, cells: number): number =>
      SOUTH_WEST[axis] + DEGREES_PER_CELL[axis] * (cells + 0.6 * random.uniform());
    if (!positions.has(cell))
      positions.set(cell, [along(0, cell % side), along(1, Math.floor(cell / side))]);
    return positions.get(cell) as Position;
  };

  const river: River = [];
  const reachFrom = new Map([[order[0], -1]]);
  for (const head of order.filter((cell) => heads.has(cell))) {
    const cells = [head];
    do cells.push(downstream[cells[cells.length - 1]]);
    while (!reachFrom.has(cells[cells.length - 1]));
    reachFrom.set(head, river.length);
    river.push({
      ...shape(cells.map(positionOf)),
      downstream: reachFrom.get(cells[cells.length - 1]) as number,
      uplandKm2: area[head],
      hasDam: false,
      isSideChannel: false,
    });
  }

  const misfit = ({ uplandKm2 }: RiverReach): number =>
    Math.abs(uplandKm2 / order.length - SHARE_ABOVE_DAM);
  river.reduce((best, reach) => (misfit(reach) < misfit(best) ? reach : best)).hasDam = true;
  const large = river
    .filter(({ hasDam, km }) => !hasDam && km < LONGEST_BRAID_KM)
    .sort((a, b) => b.uplandKm2 - a.uplandKm2)
    .slice(0, 10 * braidCount);
  random.shuffle(large);
  return river.concat(large.slice(0, braidCount).map(sideChannel));
}

/** With the column names of HydroRIVERS, and DAM. */
export function riverFeatures(river: River): FeatureCollection {
  const features = river.map(({ line, km, downstream, uplandKm2, hasDam }, index): Feature => ({
    type: 'Feature',
    properties: {
      HYRIV_ID: index + 1,
      NEXT_DOWN: downstream + 1,
      LENGTH_KM: km,
      UPLAND_SKM: uplandKm2,
      DAM: Number(hasDam),
    },
    geometry: { type: 'LineString', coordinates: line },
  }));
  return { features, members: {} };
}
