import type { Random } from '@thalweg/numerics';
import TinyQueue from 'tinyqueue';

/** Where water goes on a square grid of cells, numbered row after row from the south-west. */
export interface Drainage {
  /** The cells of the basin from the outlet up, each after the one it drains to. */
  order: number[];
  downstream: Int32Array;
  /** How many cells drain through each, itself included. */
  area: Int32Array;
}

/** Smooth noise: random values on a coarse lattice, interpolated. */
export function hills(
  side: number,
  wavelength: number,
  random: Random,
): (x: number, y: number) => number {
  const width = Math.ceil(side / wavelength) + 2;
  const knots = Float64Array.from({ length: width * width }, () => random.uniform());
  const between = (a: number, b: number, at: number): number => a + (b - a) * (at % 1);
  return (x, y) => {
    const [u, v] = [x / wavelength, y / wavelength];
    const k = Math.floor(v) * width + Math.floor(u);
    return between(
      between(knots[k], knots[k + 1], u),
      between(knots[k + width], knots[k + width + 1], u),
      v,
    );
  };
}

/** Floods a hilly bowl from its outlet (Barnes et al. 2014); each cell drains to its flooder. */
export function drainBasin(side: number, random: Random): Drainage {
  const wavelengths = [3, 7, 17, side / 4];
  const layers = wavelengths.map((wavelength) => hills(side, wavelength, random));
  const rim = hills(side, side / 5, random);
  const elevation = new Float32Array(side * side).map((_, cell) => {
    const [x, y] = [cell % side, Math.floor(cell / side)];
    const fromCentre = Math.hypot(x - side / 2, y - side / 2) / (side / 2);
    if (fromCentre > 0.97 - 0.25 * rim(x, y)) return Infinity;
    const relief = layers.reduce((sum, layer, i) => sum + layer(x, y) * wavelengths[i], 0);
    return 0.25 * y + 0.2 * Math.abs(x - side / 2) + relief + random.uniform();
  });

  const outlet = elevation.findIndex(
    (height, cell) => cell % side === side >> 1 && height < Infinity,
  );
  const downstream = new Int32Array(side * side).fill(-1);
  const order: number[] = [];
  const shore = new TinyQueue([outlet], (a, b) => elevation[a] - elevation[b]);
  const steps = [1, -1, side, -side, side + 1, side - 1, -side + 1, -side - 1];
  for (let cell; (cell = shore.pop()) !== undefined;) {
    order.push(cell);
    for (const step of steps) {
      const next = cell + step;
      if (next === outlet || downstream[next] !== -1 || elevation[next] === Infinity) continue;
      downstream[next] = cell;
      shore.push(next);
    }
  }

  const area = new Int32Array(side * side).fill(1);
  for (let i = order.length - 1; i > 0; i--) area[downstream[order[i]]] += area[order[i]];
  return { order, downstream, area };
}
