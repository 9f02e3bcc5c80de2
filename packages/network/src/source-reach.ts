import { PackedLine, type Attributes, type Geometry, type Position } from '@thalweg/geo';
import { linesIn } from './geometry.js';
import type { Reach } from './network.js';
import { divideReach } from './split.js';

const PACKED = Symbol('packed line');

/** One descriptor for all, so that the reaches share a shape. A copy of one holds its line unpacked. */
const UNPACKED_LINE = {
  enumerable: true,
  get(this: { [PACKED]: PackedLine }): Position[] {
    return this[PACKED].coordinates;
  },
};

/** A feature of a river file. A packed line stays packed, and is unpacked each time it is read. */
export class SourceReach {
  private readonly shape: PackedLine | Position[][];

  /** `number` is its place in the file, from 1. */
  constructor(
    readonly number: number,
    geometry: Geometry | null,
    public attributes: Attributes,
  ) {
    this.shape = geometry instanceof PackedLine ? geometry : linesIn(geometry, `feature ${number}`);
  }

  get lines(): Position[][] {
    return this.shape instanceof PackedLine ? [this.shape.coordinates] : this.shape;
  }

  toReaches(km: number, lengthColumn: string): Reach[] {
    const { shape, attributes } = this;
    if (!(shape instanceof PackedLine))
      return divideReach({ line: shape[0], km, attributes }, shape, lengthColumn);
    const reach = { km, attributes, [PACKED]: shape };
    return [Object.defineProperty(reach, 'line', UNPACKED_LINE) as typeof reach & Reach];
  }
}
