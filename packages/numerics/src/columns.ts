// Tall matrices as lists of columns, which share memory with the loops over samples.
import { inverse, Matrix } from 'ml-matrix';
import { dot } from './dot.js';

export type Columns = readonly Float64Array[];

export function addMultiple(
  target: Float64Array,
  factor: number,
  source: Float64Array,
): Float64Array {
  for (let i = 0; i < target.length; i++) target[i] += factor * source[i];
  return target;
}

/** Adds each column, times its weight, to `target`. */
export function addColumns(
  target: Float64Array,
  columns: Columns,
  weights: ArrayLike<number>,
): Float64Array {
  for (let j = 0; j < columns.length; j++) addMultiple(target, weights[j], columns[j]);
  return target;
}

/** The columns times a small matrix. */
export function mixColumns(columns: Columns, weights: Matrix): Float64Array[] {
  return Array.from({ length: weights.columns }, (_, j) =>
    addColumns(new Float64Array(columns[0].length), columns, weights.getColumn(j)),
  );
}

/** AᵀB. */
export function crossProducts(a: Columns, b: Columns = a): Matrix {
  const products = new Matrix(a.length, b.length);
  a.forEach((left, i) => b.forEach((right, j) => products.set(i, j, dot(left, right))));
  return products;
}

/** A square matrix, row after row, times a vector. */
export function timesVector(cells: Float64Array, vector: Float64Array): Float64Array {
  return vector.map((_, i) => dot(vector, cells.subarray(i * vector.length)));
}

export function centred(column: Float64Array): Float64Array {
  const mean = column.reduce((sum, value) => sum + value, 0) / column.length;
  return column.map((value) => value - mean);
}

export function ofLengthOne(column: Float64Array): Float64Array {
  const length = Math.sqrt(dot(column, column));
  return column.map((value) => value / length);
}

/** Takes from the vector its parts along an orthonormal basis. */
export function orthogonalise(vector: Float64Array, basis: Columns): Float64Array {
  // The second pass removes what rounding left of the first.
  for (let pass = 0; pass < 2; pass++)
    for (const axis of basis) addMultiple(vector, -dot(vector, axis), axis);
  return vector;
}

/** (AᵀA + ridge · I)⁻¹, inverted with a unit diagonal so that the columns' units cost no digits. */
export function inverseGram(columns: Columns, ridge = 0): Matrix {
  const gram = crossProducts(columns).add(Matrix.eye(columns.length, columns.length, ridge));
  const sizes = gram.diag().map(Math.sqrt);
  const rescale = (matrix: Matrix): Matrix => matrix.divRowVector(sizes).divColumnVector(sizes);
  return rescale(inverse(rescale(gram)));
}
