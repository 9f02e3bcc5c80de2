import { CholeskyDecomposition, Matrix } from 'ml-matrix';

/** A least-squares problem reduced to its unknowns: AᵀWA, row after row, and AᵀWy. */
export interface NormalEquations {
  readonly gram: Float64Array;
  readonly moment: Float64Array;
}

const MOST_REFINEMENTS = 30;
const CONVERGED = 1e-11;

const largest = (values: number[]): number =>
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
  const cholesky = new CholeskyDecomposition(
    new Matrix(columns.map((i) => columns.map((j) => gram[Math.min(i, j) * n + Math.max(i, j)]))),
  );
  if (!cholesky.isPositiveDefinite()) return undefined;

  for (let round = 0; round < MOST_REFINEMENTS; round++) {
    const rightSide = round === 0 ? moment : residualMoment(solution);
    const correction = cholesky
      .solve(Matrix.columnVector(columns.map((column) => rightSide[column])))
      .to1DArray();
    columns.forEach((column, i) => (solution[column] += correction[i]));
    if (largest(correction) <= CONVERGED * largest([...solution])) return solution;
  }
  return undefined;
}
