import { Decay, SCALE } from './decay.js';
import { isInverse, isReverse, isRicker } from './model.js';

/** The position of the largest of values that rise and then fall, given the x of the peak. */
function findPeak(values: Float64Array, x: Float64Array, peak: number): number {
  const isRising = x[0] === 0;
  let low = 0;
  let high = x.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (x[middle] < peak === isRising) low = middle;
    else high = middle;
  }
  return values[low] > values[high] ? low : high;
}

/** A transform of one covariate's distinct values. It keeps the last one that it was set to. */
export class Curve {
  /** The levels, or 10 less them under a reverse transform. */
  x: Float64Array;
  /** Times `scale`, these are the transform in [0, 1], but for a constant that no model feels. */
  values: Float64Array;
  scale = 1 / SCALE;
  /** The derivative of the log of the values' range, by the log of the shape. */
  rangeGrowth = NaN;

  private transform = 0;
  private shape = NaN;
  private readonly forward: Decay;
  private readonly reverse: Decay;
  private readonly ones: Float64Array;
  private readonly transformed: Float64Array;

  constructor(levels: Float64Array) {
    this.x = this.values = levels;
    this.forward = new Decay(levels);
    this.reverse = new Decay(levels.map((x) => SCALE - x));
    this.ones = levels.map(() => 1);
    this.transformed = new Float64Array(levels.length);
  }

  set(transform: number, shape: number): void {
    if (transform === this.transform && shape === this.shape) return;
    this.transform = transform;
    this.shape = shape;
    const decay = isReverse(transform) ? this.reverse : this.forward;
    const x = (this.x = decay.x);
    if (transform === 0) {
      this.values = x;
      this.scale = 1 / SCALE;
      return;
    }

    const values = (this.values = this.transformed);
    decay.apply(shape, isRicker(transform) ? x : this.ones, values);
    // Both curves are lowest at x = 0. Ricker's peaks at the shape, and the other at x = 10.
    const bottom = isReverse(transform) ? x.length - 1 : 0;
    const top = isRicker(transform) ? findPeak(values, x, shape) : x.length - 1 - bottom;
    // For the monomolecular curve the range is negative, which turns e^(−x/s) into 1 − e^(−x/s).
    const range = values[top] - values[bottom];
    this.scale = (isInverse(transform) ? -1 : 1) / range;
    this.rangeGrowth = (values[top] * x[top]) / shape / range;
  }
}
