// LFMM's ridge estimate (Caye et al. 2019), from YYᵀ alone.
import { DataError } from '@thalweg/cli/errors';
import {
  addColumns,
  dot,
  symmetricSpectrum,
  timesVector,
  upright,
  type Columns,
} from '@thalweg/numerics';
import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { RIDGE, type Design } from './design.js';
import type { Responses } from './responses.js';

export interface RidgeFactors {
  /** U. */
  factors: Float64Array[];
  /** The loadings V are Yᵀ times these. */
  loaders: Float64Array[];
}

/** An eigenvalue under this share of the first is rounding. */
const NEGLIGIBLE = 1e-11;

export function assertRoomForFactors(eigenvalues: readonly number[], k: number): void {
  const rank = eigenvalues.filter((value) => value > NEGLIGIBLE * eigenvalues[0]).length;
  if (k < rank) return;
  throw new DataError(
    `K = ${k} leaves nothing to test, since the loci vary along only ${rank} axes; lower -K, or give more loci`,
  );
}

/** QDQᵀ, which differs from the identity only along the columns of X. */
function damper(columns: Columns): (vector: Float64Array) => Float64Array {
  const { leftSingularVectors, diagonal } = new SingularValueDecomposition(
    new Matrix([...columns]).transpose(),
  );
  const axes = diagonal.map((_, j) => Float64Array.from(leftSingularVectors.getColumn(j)));
  const changes = diagonal.map((singularValue) => Math.sqrt(RIDGE / (RIDGE + singularValue)) - 1);
  return (vector) =>
    addColumns(
      vector.slice(),
      axes,
      axes.map((axis, j) => changes[j] * dot(axis, vector)),
    );
}

function dampBothSides(
  products: Float64Array,
  n: number,
  damp: (vector: Float64Array) => Float64Array,
): Float64Array {
  const cells = new Float64Array(n * n);
  const rowOf = (square: Float64Array, i: number): Float64Array =>
    square.subarray(i * n, (i + 1) * n);
  for (let i = 0; i < n; i++) {
    const column = damp(rowOf(products, i));
    for (let j = 0; j < n; j++) cells[j * n + i] = column[j];
  }
  for (let i = 0; i < n; i++) cells.set(damp(rowOf(cells, i)), i * n);
  return cells;
}

/** The first factors are the same for any larger K. */
export function ridgeFactors(
  { products }: Responses,
  { columns }: Design,
  k: number,
): RidgeFactors {
  if (k === 0) return { factors: [], loaders: [] };
  const n = columns[0].length;
  const damp = damper(columns);
  const spectrum = symmetricSpectrum(dampBothSides(products, n, damp), n);
  const { values } = spectrum;
  assertRoomForFactors(values, k);
  // U = YV is the paper's U, without the D⁻¹ that would magnify rounding.
  const unturned = spectrum
    .leadingVectors(k)
    .map((vector, j) => damp(vector).map((entry) => entry / Math.sqrt(values[j])));
  const factors = unturned.map((loader) => upright(timesVector(products, loader)));
  const loaders = unturned.map((loader, j) =>
    dot(loader, factors[j]) > 0 ? loader : loader.map((entry) => -entry),
  );
  return { factors, loaders };
}
