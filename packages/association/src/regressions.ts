// Each locus regressed on the environment and the latent factors.
import { addColumns, dot, inverseGram, mixColumns, type Columns } from '@thalweg/numerics';
import type { Responses } from './responses.js';
import { Span } from './span.js';

/** For each variable, a value for each locus. */
export interface Estimates {
  effects: Float64Array[];
  z: Float64Array[];
}

/** Of a locus's sum of squares: a perfect fit then has a large statistic, but a finite one. */
const LEAST_RESIDUAL = 1e-20;

function createRegression(
  columns: Columns,
  ridge: number,
): { inverse: number[]; fit(y: Float64Array): Float64Array } {
  if (columns.length === 0) return { inverse: [], fit: () => new Float64Array(0) };
  const inverse = inverseGram(columns, ridge);
  const weights = mixColumns(columns, inverse);
  const [coefficients, negated] = [0, 1].map(() => new Float64Array(columns.length));
  return {
    inverse: inverse.diag(),
    /** Leaves the residuals in `y`. */
    fit(y) {
      for (let j = 0; j < weights.length; j++) negated[j] = -(coefficients[j] = dot(y, weights[j]));
      addColumns(y, columns, negated);
      return coefficients;
    },
  };
}

export function tStatistics(
  responses: Responses,
  x: Columns,
  factors: Columns,
  ridge: number,
): Estimates & { degrees: number; residualSds: Float64Array } {
  const span = new Span([...x, ...factors]);
  const regression = createRegression(span.coordinatesOf([...x, ...factors]), ridge);
  const degrees = x[0].length - x.length - factors.length;
  const perLocus = (): Float64Array => new Float64Array(responses.rows.length);
  const [effects, z, residualSds] = [x.map(perLocus), x.map(perLocus), perLocus()];
  span.forEachLocus(responses, (y, locus) => {
    const total = dot(y, y);
    const coefficients = regression.fit(y);
    residualSds[locus] = Math.sqrt(Math.max(dot(y, y), LEAST_RESIDUAL * total) / degrees);
    for (let j = 0; j < x.length; j++) {
      effects[j][locus] = coefficients[j];
      z[j][locus] = coefficients[j] / (residualSds[locus] * Math.sqrt(regression.inverse[j]));
    }
  });
  return { effects, z, degrees, residualSds };
}

/** As LEA's `full = TRUE`, whose degrees of freedom do not count the factors. */
export function fStatistics(
  responses: Responses,
  x: Columns,
  factors: Columns,
): { f: Float64Array; degrees: [number, number] } {
  const span = new Span([...x, ...factors]);
  const onFactors = createRegression(span.coordinatesOf(factors), 0);
  const rest = span.coordinatesOf(x);
  for (const column of rest) onFactors.fit(column);
  const onRest = createRegression(rest, 0);
  const [above, below] = [x.length, x[0].length - x.length - 1];
  const f = new Float64Array(responses.rows.length);
  span.forEachLocus(responses, (y, locus) => {
    const total = dot(y, y);
    onFactors.fit(y);
    const before = dot(y, y);
    onRest.fit(y);
    const after = dot(y, y);
    f[locus] =
      Math.max(0, before - after) / above / (Math.max(after, LEAST_RESIDUAL * total) / below);
  });
  return { f, degrees: [above, below] };
}
