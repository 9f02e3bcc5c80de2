import { DataError } from '@thalweg/cli/errors';
import { createPairMatrix, type PairMatrix, type Random } from '@thalweg/numerics';
import type { Model } from './model.js';
import { pairResistances, unitResistances, type Landscape } from './resistances.js';

/** The model's matrix over its largest value. Each pair then gets normal noise, and may go below 0. */
export function simulateDistances(
  landscape: Landscape,
  model: Model,
  noise?: { sd: number; random: Random },
): PairMatrix {
  const { names, values } = pairResistances(landscape, unitResistances(landscape.terrain, model));
  const largest = values.reduce((most, value) => (value > most ? value : most), 0);
  if (largest === 0) {
    throw new DataError(
      'the model gives every pair a resistance of 0; check the lengths of the reaches',
    );
  }
  return createPairMatrix(
    names,
    (i, j) =>
      values[i * names.length + j] / largest + (noise ? noise.sd * noise.random.normal() : 0),
  );
}
