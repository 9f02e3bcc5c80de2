import { Curve } from './curve.js';
import { SCALE } from './decay.js';
import type { Term } from './model.js';

const STEPS = 100;
const LEVELS = new Float64Array(STEPS + 1).map((_, i) => (SCALE * i) / STEPS);

/** A term's weight times its transform, at even steps over the covariate's range, above its least. */
export function responseCurve({ weight, transform, shape }: Term): Float64Array {
  const curve = new Curve(LEVELS);
  curve.set(transform, shape);
  const added = curve.values.map((value) => weight * curve.scale * value);
  const least = Math.min(...added);
  return added.map((value) => value - least);
}
