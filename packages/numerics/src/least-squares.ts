import { UpdatableCholesky } from './updatable-cholesky.js';

/** A least-squares problem reduced to its unknowns: AᵀWA, row after row, and AᵀWy. */
export interface NormalEquations {
  readonly gram: Float64Array;
  readonly moment: Float64Array;
}

const MOST_REFINEMENTS = 30;
const CONVERGED = 1e-11;

const largest = (values: Float64Array): number =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/**
 * Unconstrained least squares over the given independent columns; the others get 0.
 * Normal equations lose digits under very unequal weights, so the solution is refined with
 * `residualMoment`, which gives AᵀW(y − Ax) from the data. Undefined if that does not converge.
 */
export function solveLeastSquares(
  { gram, moment }: NormalEquations,
  columns: readonly number[],
  residualMoment: (solution: Float64Array) => Float64Array,
): Float64Array | undefined {
  const n = moment.length;
  const solution = new Float64Array(n);
  if (columns.length === 0) return solution;
  const factor = new UpdatableCholesky(gram, n);
  if (factor.addAll(columns, 0).length > 0) return undefined;

  for (let round = 0; round < MOST_REFINEMENTS; round++) {
    const rightSide = round === 0 ? moment : residualMoment(solution);
    const correction = factor.solve(rightSide);
    for (const column of columns) solution[column] += correction[column];
    if (largest(correction) <= CONVERGED * largest(solution)) return solution;
  }
  return undefined;
}
