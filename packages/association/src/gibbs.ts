// The Gibbs sampler of Frichot et al. (2013), for Y = XBᵀ + UVᵀ + noise.
// Turning samples and loci to Y's singular vectors leaves the model as it is and makes Y diagonal,
// so a sweep costs the same for any number of loci.
import {
  addColumns,
  addMultiple,
  crossProducts,
  dot,
  drawGamma,
  inverseGram,
  mixColumns,
  type Columns,
  type Random,
} from '@thalweg/numerics';
import { CholeskyDecomposition, inverse, Matrix } from 'ml-matrix';

export interface DiagonalProblem {
  /** One for each row. Those past the number of loci are 0. */
  singularValues: Float64Array;
  loci: number;
  x: Columns;
  k: number;
}

/** Given U and the variances, a locus's effects are normal. */
export interface Sweep {
  factors: Columns;
  /** For each variable: the product of this with a locus is its effect's mean. */
  weights: Columns;
  variances: number[];
}

const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from }, (_, i) => from + i);

function rootOf(covariance: Matrix): Matrix {
  return new CholeskyDecomposition(Matrix.add(covariance, covariance.transpose()).div(2))
    .lowerTriangularMatrix;
}

/** Rows that are independent and normal, with this covariance; all but the first `count` are 0. */
function drawRows(
  random: Random,
  covariance: Matrix,
  length: number,
  count = length,
): Float64Array[] {
  const columns = range(0, covariance.rows).map(() => new Float64Array(length));
  for (const column of columns) for (let i = 0; i < count; i++) column[i] = random.normal();
  return mixColumns(columns, rootOf(covariance).transpose());
}

/** The cross products of so many such rows (Bartlett 1933). */
function drawWishart(random: Random, covariance: Matrix, count: number): Matrix {
  const size = covariance.rows;
  const lower = Matrix.zeros(size, size);
  for (let j = 0; j < Math.min(size, count); j++) {
    lower.set(j, j, Math.sqrt(2 * drawGamma(random, (count - j) / 2)));
    for (let i = j + 1; i < size; i++) lower.set(i, j, random.normal());
  }
  const root = rootOf(covariance).mmul(lower);
  return root.mmul(root.transpose());
}

const drawPrecision = (random: Random, count: number, squares: number): number =>
  drawGamma(random, 1 + count / 2) / (1 + squares / 2);

/** B and V are standard normal, and U is normal about a linear function of X. */
export function* sweeps(
  { singularValues, loci, x, k }: DiagonalProblem,
  random: Random,
): Generator<Sweep, never> {
  const [m, d] = [singularValues.length, x.length];
  const [ofX, ofU] = [range(0, d), range(d, d + k)];
  const held = Math.min(m, loci);
  const xInverse = inverseGram(x);
  const xDual = mixColumns(x, xInverse);
  let factors = drawRows(random, Matrix.eye(k), m);
  let [noisePrecision, factorPrecision] = [1, 1];

  for (;;) {
    const w = [...x, ...factors];
    const shrunk = inverseGram(w, 1 / noisePrecision);
    const [weights, covariance] = [mixColumns(w, shrunk), Matrix.div(shrunk, noisePrecision)];
    yield { factors, weights: weights.slice(0, d), variances: covariance.diag().slice(0, d) };

    // C = [B V] enters the other draws only as CᵀC and YC.
    const c = drawRows(random, covariance, m, held).map((noise, j) =>
      noise.map((value, i) => value + singularValues[i] * weights[j][i]),
    );
    const cc = crossProducts(c).add(drawWishart(random, covariance, loci - held));
    const yc = c.map((column) => column.map((value, i) => value * singularValues[i]));
    const [vv, bv] = [cc.selection(ofU, ofU), cc.selection(ofX, ofU)];

    const priorMeans = factors.map((factor) => {
      const slopeNoise = drawRows(random, Matrix.div(xInverse, factorPrecision), 1);
      return addColumns(
        new Float64Array(m),
        x,
        xDual.map((column, j) => dot(column, factor) + slopeNoise[j][0]),
      );
    });
    const spread = inverse(Matrix.mul(vv, noisePrecision).add(Matrix.eye(k, k, factorPrecision)));
    const pulls = mixColumns(x, bv).map((explained, a) =>
      explained.map(
        (value, i) => noisePrecision * (yc[d + a][i] - value) + factorPrecision * priorMeans[a][i],
      ),
    );
    const means = mixColumns(pulls, spread);
    factors = drawRows(random, spread, m).map((noise, a) => addMultiple(noise, 1, means[a]));

    const departures = factors.map((factor, a) => addMultiple(factor.slice(), -1, priorMeans[a]));
    factorPrecision = drawPrecision(random, m * k, crossProducts(departures).trace());
    const fitted = [...x, ...factors];
    const squares =
      dot(singularValues, singularValues) -
      2 * crossProducts(fitted, yc).trace() +
      crossProducts(fitted).mmul(cc).trace();
    noisePrecision = drawPrecision(random, m * loci, squares);

    // U + XA with B − VAᵀ fits equally well. The draws above creep along that ridge, and this one leaps.
    const vvInverse = inverse(vv);
    const shift = bv.mmul(vvInverse).add(new Matrix(drawRows(random, vvInverse, d)).transpose());
    factors = mixColumns(x, shift).map((moved, a) => addMultiple(moved, 1, factors[a]));
  }
}
