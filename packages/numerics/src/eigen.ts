import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { LargeSpectrum } from './large-spectrum.js';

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

/** Every eigenvalue, and vectors only as they are asked for. */
export interface Spectrum {
  values: Eigensystem['values'];
  leadingVectors(count: number): Eigensystem['vectors'];
}

/** Under this size, starting a kernel costs more than it saves. */
const LARGE = 64;

function smallSpectrum(
  cells: Float64Array,
  size: number,
): Pick<LargeSpectrum, 'values' | 'vectors'> {
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(
    Matrix.from1DArray(size, size, cells),
    { assumeSymmetric: true },
  );
  const order = [...realEigenvalues.keys()].sort((a, b) => realEigenvalues[b] - realEigenvalues[a]);
  return {
    values: order.map((axis) => realEigenvalues[axis]),
    vectors: (start, end) =>
      order.slice(start, end).map((axis) => Float64Array.from(eigenvectorMatrix.getColumn(axis))),
  };
}

export function symmetricSpectrum(cells: Float64Array, size: number): Spectrum {
  const spectrum = size < LARGE ? smallSpectrum(cells, size) : new LargeSpectrum(cells, size);
  const known: Float64Array[] = [];
  return {
    values: spectrum.values,
    leadingVectors(count) {
      known.push(...spectrum.vectors(known.length, Math.min(count, size)).map(upright));
      return known.slice(0, count);
    },
  };
}

export function symmetricEigen(cells: Float64Array, size: number): Eigensystem {
  const spectrum = symmetricSpectrum(cells, size);
  return { values: spectrum.values, vectors: spectrum.leadingVectors(size) };
}
