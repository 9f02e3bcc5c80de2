import { EigenvalueDecomposition, Matrix } from 'ml-matrix';

export interface Eigensystem {
  /** Largest first. */
  values: number[];
  /** Of length 1, and turned so that the entry farthest from 0 is positive. */
  vectors: Float64Array[];
}

/** Entries this close count as equally far from 0, and then the first decides. */
const TIE = 1e-8;

export function upright(vector: Float64Array): Float64Array {
  const farthest = vector.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
  const decider = vector.find((entry) => Math.abs(entry) > farthest - TIE) ?? 1;
  return decider < 0 ? vector.map((entry) => 0 - entry) : vector;
}

export function symmetricEigen(cells: Float64Array, size: number): Eigensystem {
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(
    Matrix.from1DArray(size, size, cells),
    { assumeSymmetric: true },
  );
  const order = [...realEigenvalues.keys()].sort((a, b) => realEigenvalues[b] - realEigenvalues[a]);
  return {
    values: order.map((axis) => realEigenvalues[axis]),
    vectors: order.map((axis) => upright(Float64Array.from(eigenvectorMatrix.getColumn(axis)))),
  };
}
