import type { Geometry, Position } from './features.js';

/** Longer lines are read a few vertices at a time, and would be unpacked too often. */
const MOST_VERTICES = 256;

const isPlainPosition = (value: unknown): boolean =>
  Array.isArray(value) &&
  value.length === 2 &&
  value.every(
    (degrees, axis) => typeof degrees === 'number' && Math.abs(degrees) <= (axis ? 90 : 180),
  );

/** A valid line in degrees, in a fifth of the memory that a list of positions takes. */
export class PackedLine implements Geometry {
  readonly type = 'LineString';

  private constructor(private readonly flat: readonly number[]) {}

  /** Any other geometry comes back as it is. */
  static from(geometry: Geometry | null): Geometry | null {
    const { type, coordinates } = geometry ?? {};
    if (!Array.isArray(coordinates)) return geometry;
    const isSoleLine = type === 'MultiLineString' && coordinates.length === 1;
    const line: unknown = isSoleLine ? coordinates[0] : type === 'LineString' && coordinates;
    if (!Array.isArray(line) || line.length < 2 || line.length > MOST_VERTICES) return geometry;
    if (!line.every(isPlainPosition)) return geometry;
    // Filled with a fraction, the array holds bare doubles from the start.
    const flat = new Array<number>(2 * line.length).fill(0.5);
    for (let i = 0; i < flat.length; i++) flat[i] = (line as Position[])[i >> 1][i & 1];
    return new PackedLine(flat);
  }

  get coordinates(): Position[] {
    const { flat } = this;
    const line = new Array<Position>(flat.length / 2);
    for (let i = 0; i < line.length; i++) line[i] = [flat[2 * i], flat[2 * i + 1]];
    return line;
  }

  toJSON(): Geometry {
    return { type: this.type, coordinates: this.coordinates };
  }
}
