// Genetic offset (Gain et al. 2023).
import {
  addMultiple,
  crossProducts,
  dot,
  inverseGram,
  mixColumns,
  type Columns,
} from '@thalweg/numerics';
import { RIDGE, type Design } from './design.js';
import { assertFewFactors } from './lfmm.js';
import { locusProducts, type Responses } from './responses.js';
import { ridgeFactors } from './ridge.js';

export interface OffsetModel {
  variables: readonly string[];
  /** B: for each variable, each locus's change in dosage per unit as the user measures it. */
  effects: Float64Array[];
  /** BᵀB / L. */
  meanProducts: number[][];
}

/** The factors come from all the loci, and the offset from the `chosen` ones. */
export function offsetModel(
  responses: Responses,
  design: Design,
  ks: readonly number[],
  chosen?: readonly number[],
): OffsetModel {
  const largest = Math.max(...ks);
  assertFewFactors(design, largest);
  const { factors, loaders } = ridgeFactors(responses, design, largest);
  const weights = mixColumns(design.columns, inverseGram(design.columns, RIDGE)).map((plain, j) => {
    const corrected = plain.slice();
    factors.forEach((factor, a) => {
      const shareOfModels = ks.filter((k) => k > a).length / ks.length;
      addMultiple(corrected, -shareOfModels * dot(factor, plain), loaders[a]);
    });
    return corrected.map((weight) => weight / design.units[j]);
  });
  const effects = locusProducts(responses, weights).map((all) =>
    chosen ? Float64Array.from(chosen, (locus) => all[locus]) : all,
  );
  return {
    variables: design.variables,
    effects,
    meanProducts: crossProducts(effects).div(effects[0].length).to2DArray(),
  };
}

/**
 * ‖Bδ‖²/L at each place, or NaN. `changes` has a column for each variable.
 * Each variable's part, δⱼ(BᵀBδ)ⱼ/L, is added to `parts`; they sum to the offset.
 */
export function geneticGaps(
  { meanProducts }: OffsetModel,
  changes: Columns,
  parts: Float64Array,
): Float64Array {
  const d = changes.length;
  return changes[0].map((_, place) => {
    let gap = 0;
    for (let j = 0; j < d; j++) {
      let pull = 0;
      for (let i = 0; i < d; i++) pull += meanProducts[j][i] * changes[i][place];
      if (Number.isNaN(pull)) return NaN;
      gap += changes[j][place] * pull;
      parts[j] += changes[j][place] * pull;
    }
    return Math.max(0, gap);
  });
}

/** Σ|Bδ|/L at each place, or NaN. */
export function ronas({ effects }: OffsetModel, changes: Columns): Float64Array {
  const shifts = new Float64Array(effects[0].length);
  return changes[0].map((_, place) => {
    if (changes.some((column) => Number.isNaN(column[place]))) return NaN;
    shifts.fill(0);
    effects.forEach((column, j) => addMultiple(shifts, changes[j][place], column));
    let sum = 0;
    for (let locus = 0; locus < shifts.length; locus++) sum += Math.abs(shifts[locus]);
    return sum / shifts.length;
  });
}
