// The formulas as the papers give them, on dense matrices.
import { inverse, Matrix, QrDecomposition, SingularValueDecomposition } from 'ml-matrix';

const LAMBDA = 1e-5;
const svd = (matrix) => new SingularValueDecomposition(matrix, { autoTranspose: true });
const leading = (matrix, k) =>
  k === 0 ? new Matrix(matrix.rows, 0) : matrix.subMatrix(0, matrix.rows - 1, 0, k - 1);
const beside = (a, b) =>
  new Matrix([...a.transpose().to2DArray(), ...b.transpose().to2DArray()]).transpose();
const ridgeInverse = (x, lambda) =>
  inverse(x.transpose().mmul(x).add(Matrix.eye(x.columns).mul(lambda)));

export const centredMatrix = (columns) =>
  new Matrix(columns.map((each) => [...each])).transpose().center('column');

export function plainRidge(y, x, k) {
  const n = y.rows;
  const { leftSingularVectors, diagonal } = svd(x);
  const q = new QrDecomposition(leading(beside(leftSingularVectors, Matrix.eye(n)), n))
    .orthogonalMatrix;
  const d = Array.from({ length: n }, (_, j) =>
    j < x.columns ? Math.sqrt(LAMBDA / (LAMBDA + diagonal[j])) : 1,
  );
  const damped = svd(q.transpose().mmul(y).mulColumnVector(d));
  const u = q.mmul(
    leading(damped.leftSingularVectors, k)
      .mulRowVector(damped.diagonal.slice(0, k))
      .divColumnVector(d),
  );
  const rest = Matrix.sub(y, u.mmul(leading(damped.rightSingularVectors, k).transpose()));
  return { u, b: rest.transpose().mmul(x).mmul(ridgeInverse(x, LAMBDA)) };
}

/** For each variable, each locus's t statistic. */
export function plainZ(y, x, u, lambda = LAMBDA) {
  const w = beside(x, u);
  const covariance = ridgeInverse(w, lambda);
  const coefficients = covariance.mmul(w.transpose()).mmul(y);
  const variances = Matrix.sub(y, w.mmul(coefficients))
    .pow(2)
    .sum('column')
    .map((sum) => sum / (y.rows - w.columns));
  return x
    .getRow(0)
    .map((_, j) =>
      coefficients
        .getRow(j)
        .map((effect, locus) => effect / Math.sqrt(variances[locus] * covariance.get(j, j))),
    );
}

export function plainLassoFactors(y, x, k) {
  const start = svd(y);
  const threshold = (start.diagonal[k - 1] + start.diagonal[k]) / 2;
  const effectsBeside = (lowRank) =>
    Matrix.sub(y, lowRank).transpose().mmul(x).mmul(ridgeInverse(x, 0));
  const axes = leading(start.leftSingularVectors, k);
  const largest = effectsBeside(axes.mmul(axes.transpose()).mmul(y)).abs().max();
  let [lowRank, u, error] = [Matrix.zeros(y.rows, y.columns), undefined, y.norm() ** 2];
  for (let step = 0; step < 100; step++) {
    const penalty = largest * 0.01 ** (step / 99);
    let b;
    for (let iteration = 0; iteration < 100; iteration++) {
      b = new Matrix(
        effectsBeside(lowRank)
          .to2DArray()
          .map((row) => row.map((free) => Math.sign(free) * Math.max(0, Math.abs(free) - penalty))),
      );
      const rest = Matrix.sub(y, x.mmul(b.transpose()));
      const { diagonal, leftSingularVectors, rightSingularVectors } = svd(rest);
      const shrunk = diagonal
        .slice(0, k + 2)
        .filter((value) => value > threshold)
        .map((value) => value - threshold);
      u = leading(leftSingularVectors, shrunk.length).mulRowVector(shrunk);
      lowRank = u.mmul(leading(rightSingularVectors, shrunk.length).transpose());
      const last = error;
      error = rest.sub(lowRank).norm() ** 2;
      if (Math.abs(error - last) <= 1e-6 * last) break;
    }
    if (
      b
        .transpose()
        .to2DArray()
        .every((effects) => effects.filter(Boolean).length > 0.01 * y.columns)
    )
      break;
  }
  return u;
}

/** Every subset's Simes test, as Hommel's closed procedure asks, by the largest p-values. */
export function plainHommel(p) {
  return p.map((own, i) => {
    const others = p.filter((_, j) => j !== i).sort((a, b) => b - a);
    const simes = (set) =>
      Math.min(...set.sort((a, b) => a - b).map((each, rank) => (each * set.length) / (rank + 1)));
    return Math.max(...p.map((_, size) => simes([own, ...others.slice(0, size)])));
  });
}
