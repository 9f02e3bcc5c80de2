import type { Model, Term } from './model.js';

// Sending objects to a thread takes as long as scoring them, and sending numbers next to no time.

const NUMBERS_PER_TERM = 4;

/** For each model, its number of terms and then theirs. */
export function pack(models: readonly Model[]): Float64Array {
  const packed = new Float64Array(
    models.reduce((size, { length }) => size + 1 + NUMBERS_PER_TERM * length, 0),
  );
  let at = 0;
  for (const model of models) {
    packed[at++] = model.length;
    for (const { covariate, weight, transform, shape } of model) {
      packed[at++] = covariate;
      packed[at++] = weight;
      packed[at++] = transform;
      packed[at++] = shape;
    }
  }
  return packed;
}

export function unpack(packed: Float64Array): Model[] {
  const models: Model[] = [];
  for (let at = 0; at < packed.length;) {
    const terms: Term[] = [];
    for (let left = packed[at++]; left > 0; left--) {
      terms.push({
        covariate: packed[at++] | 0,
        weight: packed[at++],
        transform: packed[at++] | 0,
        shape: packed[at++],
      });
    }
    models.push(terms);
  }
  return models;
}
