import { addColumns, ofLengthOne, orthogonalise } from './columns.js';
import { dot } from './dot.js';
import { symmetricEigen, upright, type Eigensystem } from './eigen.js';
import { createRandom } from './random.js';

/** Both as shares of the largest eigenvalue. */
const CONVERGED = 1e-10;
const EXHAUSTED = 1e-13;
const LEAST_STEPS = 20;
const GROWTH = 1.5;

/** The largest eigenvalues of a positive semidefinite matrix that is known by its products (Lanczos 1950). */
export function leadingEigen(
  times: (vector: Float64Array) => Float64Array,
  size: number,
  count: number,
): Eigensystem {
  const random = createRandom(1);
  const basis: Float64Array[] = [];
  const [diagonal, beside]: number[][] = [[], []];
  let [next, largest] = [undefined as Float64Array | undefined, 0];
  for (let steps = 2 * count + LEAST_STEPS; ; steps = Math.ceil(steps * GROWTH)) {
    while (basis.length < Math.min(steps, size)) {
      next ??= orthogonalise(
        Float64Array.from({ length: size }, () => random.normal()),
        basis,
      );
      const axis = ofLengthOne(next);
      basis.push(axis);
      next = times(axis);
      diagonal.push(dot(axis, next));
      largest = Math.max(largest, dot(axis, next));
      const length = Math.sqrt(dot(orthogonalise(next, basis), next));
      if (length <= EXHAUSTED * largest) next = undefined;
      beside.push(next ? length : 0);
    }
    const m = basis.length;
    const cells = new Float64Array(m * m);
    for (let i = 0; i < m; i++) {
      cells[i * m + i] = diagonal[i];
      if (i > 0) cells[i * m + i - 1] = cells[(i - 1) * m + i] = beside[i - 1];
    }
    const { values, vectors } = symmetricEigen(cells, m);
    const wanted = vectors.slice(0, count);
    if (
      m < size &&
      wanted.some((each) => Math.abs(each[m - 1] * beside[m - 1]) > CONVERGED * values[0])
    )
      continue;
    return {
      values: values.slice(0, count),
      vectors: wanted.map((weights) => upright(addColumns(new Float64Array(size), basis, weights))),
    };
  }
}
