// LFMM's lasso estimate (Caye et al. 2019). The low-rank part is P(Y − XBᵀ), and only P is kept.
import { listSome, type Log } from '@thalweg/cli/errors';
import {
  addColumns,
  addMultiple,
  crossProducts,
  dot,
  inverseGram,
  leadingEigen,
  mixColumns,
  timesVector,
  type Columns,
} from '@thalweg/numerics';
import type { Design } from './design.js';
import { forEachLocus, forEachProducts, locusProducts, type Responses } from './responses.js';
import { assertRoomForFactors } from './ridge.js';

const PATH_STEPS = 100;
const LAST_PENALTY = 0.01;
const NON_ZERO_SHARE = 0.01;
const MOST_ITERATIONS = 100;
const TOLERANCE = 1e-6;
/** How many more than K factors may pass the threshold, as in the R package. */
const SPARE_FACTORS = 2;
const MOST_CHECKED_SHARE = 1 / 8;

/** The rows of B that are not all zero, by locus. */
type Effects = Map<number, number[]>;

interface LowRank {
  axes: Float64Array[];
  /** The share of each axis that the threshold leaves. */
  kept: number[];
  singularValues: number[];
}

/** (I − P)X(XᵀX)⁻¹, whose product with a locus is most of its least-squares effect, and the factor on its last effect. */
function effectWeights(columns: Columns, { axes, kept }: LowRank): [Float64Array[], number[][]] {
  const dual = mixColumns(columns, inverseGram(columns));
  const absorbed = dual.map((column) =>
    addColumns(
      new Float64Array(column.length),
      axes,
      axes.map((axis, a) => kept[a] * dot(axis, column)),
    ),
  );
  return [
    dual.map((column, j) => addMultiple(column, -1, absorbed[j])),
    crossProducts(absorbed, columns).to2DArray(),
  ];
}

/** Finds the loci that may pass the penalty. The weights change slowly, so Cauchy-Schwarz rules out most. */
function createScreen(
  responses: Responses,
  lengths: Float64Array,
): (weights: Columns, penalty: number) => number[] {
  let [earlier, products]: [Columns | undefined, Columns] = [undefined, []];
  return function screen(weights, penalty) {
    const isFresh = !earlier;
    if (!earlier) [earlier, products] = [weights, locusProducts(responses, weights)];
    const drifts = earlier
      .map((column, j) => addMultiple(column.slice(), -1, weights[j]))
      .map((change) => Math.sqrt(dot(change, change)));
    const loci = [...lengths.keys()].filter((locus) =>
      drifts.some((drift, j) => Math.abs(products[j][locus]) + drift * lengths[locus] > penalty),
    );
    if (isFresh || loci.length <= MOST_CHECKED_SHARE * lengths.length) return loci;
    earlier = undefined;
    return screen(weights, penalty);
  };
}

/** The soft-thresholded SVD of Y − XBᵀ, and how far the squared error is under that of Y itself. */
function fitLowRank(
  responses: Responses,
  x: Columns,
  effects: Effects,
  k: number,
  threshold: number,
): [LowRank, number] {
  const n = x[0].length;
  // With these columns as Z, (Y − XBᵀ)(Y − XBᵀ)ᵀ = YYᵀ − ZXᵀ − XZᵀ.
  const z = x.map(() => new Float64Array(n));
  forEachLocus(
    responses,
    (y, locus) => {
      const effect = effects.get(locus) as number[];
      addColumns(
        y,
        x,
        effect.map((value) => -value / 2),
      );
      effect.forEach((value, j) => addMultiple(z[j], value, y));
    },
    effects.keys(),
  );
  const times = (vector: Float64Array): Float64Array =>
    addColumns(
      timesVector(responses.products, vector),
      [...z, ...x],
      [...x, ...z].map((column) => -dot(column, vector)),
    );
  const { values, vectors } = leadingEigen(times, n, Math.min(n - x.length - 2, k + SPARE_FACTORS));
  const singularValues = values.filter((value) => value > threshold ** 2).map(Math.sqrt);
  const gain =
    2 * z.reduce((sum, column, j) => sum + dot(column, x[j]), 0) +
    singularValues.reduce((sum, value) => sum + value ** 2 - threshold ** 2, 0);
  const kept = singularValues.map((value) => 1 - threshold / value);
  return [{ axes: vectors.slice(0, kept.length), kept, singularValues }, gain];
}

export function lassoFactors(
  responses: Responses,
  { variables, columns }: Design,
  k: number,
  log: Log,
): Float64Array[] {
  if (k === 0) return [];
  const start = leadingEigen(
    (vector) => timesVector(responses.products, vector),
    columns[0].length,
    k + 1,
  );
  assertRoomForFactors(start.values, k);
  const threshold = (Math.sqrt(start.values[k - 1]) + Math.sqrt(start.values[k])) / 2;
  const axes = start.vectors.slice(0, k);
  const [besideAxes] = effectWeights(columns, {
    axes,
    kept: axes.map(() => 1),
    singularValues: [],
  });
  const largest = Math.max(
    ...locusProducts(responses, besideAxes).map((each) =>
      each.reduce((most, value) => Math.max(most, Math.abs(value)), 0),
    ),
  );
  const lengths = new Float64Array(responses.rows.length);
  forEachProducts(responses, [], (squares, locus) => (lengths[locus] = Math.sqrt(squares[0])));
  const [total, screen] = [dot(lengths, lengths), createScreen(responses, lengths)];

  let effects: Effects = new Map();
  let [lowRank, gain]: [LowRank, number] = [{ axes: [], kept: [], singularValues: [] }, 0];
  function iterate(penalty: number): boolean {
    const [weights, carried] = effectWeights(columns, lowRank);
    const next: Effects = new Map();
    forEachLocus(
      responses,
      (y, locus) => {
        const effect = weights.map((column, j) => {
          const free = (effects.get(locus) ?? []).reduce(
            (sum, last, i) => sum + carried[j][i] * last,
            dot(y, column),
          );
          return Math.sign(free) * Math.max(0, Math.abs(free) - penalty);
        });
        if (effect.some(Boolean)) next.set(locus, effect);
      },
      new Set([...screen(weights, penalty), ...effects.keys()]),
    );
    const lastGain = gain;
    [lowRank, gain] = fitLowRank(responses, columns, (effects = next), k, threshold);
    return Math.abs(gain - lastGain) <= TOLERANCE * (total - lastGain);
  }

  let sparse = variables;
  for (let step = 0; step < PATH_STEPS && sparse.length > 0; step++) {
    log.progress?.('following the lasso path', step / PATH_STEPS);
    const penalty = largest * LAST_PENALTY ** (step / (PATH_STEPS - 1));
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) if (iterate(penalty)) break;
    sparse = variables.filter(
      (_, j) =>
        [...effects.values()].filter((effect) => effect[j] !== 0).length <=
        NON_ZERO_SHARE * lengths.length,
    );
  }
  if (sparse.length > 0)
    log.warn(
      `the lasso left ${listSome(sparse)} with almost no effects; its penalty depends on units, so give --scale`,
    );
  if (lowRank.axes.length !== k)
    log.note(
      `the lasso's threshold leaves ${lowRank.axes.length} factors, and the tests use those`,
    );
  return lowRank.axes.map((axis, a) =>
    axis.map((entry) => entry * (lowRank.singularValues[a] - threshold)),
  );
}
