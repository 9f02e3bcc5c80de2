// The resistance formulas as the manual writes them, pair by pair and with dense matrices.
import { CholeskyDecomposition, Matrix } from 'ml-matrix';

export function rescaled(values, top = 1) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  return values.map((value) => (top * (value - least)) / (most - least));
}

export function plainTransform(values, code, shape) {
  const curve = (given) => {
    if (code === 0) return given;
    const x = [2, 4, 6, 8].includes(code) ? 10 - given : given;
    const y = code <= 4 ? x * Math.exp(-x / shape) : 1 - Math.exp(-x / shape);
    return [3, 4, 7, 8].includes(code) ? -y : y;
  };
  return rescaled(rescaled(values, 10).map(curve));
}

/** `columns` has each covariate's values on the reaches. */
export function plainResistances(columns, model) {
  const parts = model.map(({ covariate, weight, transform, shape }) =>
    plainTransform(columns[covariate], transform, shape).map((value) => weight * value),
  );
  return rescaled(parts[0].map((_, reach) => parts.reduce((sum, part) => sum + part[reach], 0)));
}

/** The pairs that have a genetic distance, from two square matrices. */
export function pairsOf(genetic, resistance) {
  const n = genetic.names.length;
  return [...genetic.values]
    .map((y, cell) => ({ i: Math.floor(cell / n), j: cell % n, y, x: resistance?.values[cell] }))
    .filter(({ i, j, y }) => i < j && !Number.isNaN(y));
}

/** Generalised least squares with the pairs × pairs covariance, at one ratio of the variances. */
function fitAt(pairs, design, ratio) {
  const count = pairs.length;
  const sitesShared = (a, b) => (a.i === b.i) + (a.i === b.j) + (a.j === b.i) + (a.j === b.j);
  const cholesky = new CholeskyDecomposition(
    pairs.map((a) => pairs.map((b) => (a === b) + ratio * sitesShared(a, b))),
  );
  const y = Matrix.columnVector(pairs.map((pair) => pair.y));
  const weighted = cholesky.solve(design).transpose();
  const normal = weighted.mmul(design);
  const beta = new CholeskyDecomposition(normal.add(normal.transpose()).div(2)).solve(
    weighted.mmul(y),
  );
  const residuals = Matrix.sub(y, design.mmul(beta));
  const variance = residuals.dot(cholesky.solve(residuals)) / count;
  const halfLogDeterminant = cholesky.lowerTriangularMatrix
    .diag()
    .reduce((sum, d) => sum + Math.log(d), 0);
  const [intercept, slope = NaN] = beta.to1DArray();
  const fixed = (slope || 0) ** 2;
  return {
    loglik: (-count * (Math.log(2 * Math.PI * variance) + 1)) / 2 - halfLogDeterminant,
    intercept,
    slope,
    siteVariance: ratio * variance,
    residualVariance: variance,
    r2m: fixed / (fixed + ratio * variance + variance),
  };
}

/** MLPE by a fine grid and golden section. Without `x` on the pairs it is the null model. */
export function plainMlpe(pairs) {
  const mean = pairs.reduce((sum, { x }) => sum + x, 0) / pairs.length;
  const sd = Math.sqrt(pairs.reduce((sum, { x }) => sum + (x - mean) ** 2, 0) / (pairs.length - 1));
  const design = new Matrix(pairs.map(({ x }) => (x === undefined ? [1] : [1, (x - mean) / sd])));
  const at = (logRatio) => ({ logRatio, ...fitAt(pairs, design, Math.exp(logRatio)) });
  const better = (a, b) => (b.loglik > a.loglik ? b : a);
  const best = Array.from({ length: 57 }, (_, i) => at(i / 2 - 14)).reduce(better);
  let [low, high] = [best.logRatio - 0.5, best.logRatio + 0.5];
  while (high - low > 1e-6) {
    const [left, right] = [0.382, 0.618].map((share) => at(low + share * (high - low)));
    if (left.loglik > right.loglik) high = right.logRatio;
    else low = left.logRatio;
  }
  return better(at(-Infinity), at(low));
}
