import type { Log } from '@thalweg/cli/errors';
import {
  addColumns,
  addMultiple,
  createRandom,
  deriveSeed,
  dot,
  leadingEigen,
  symmetricEigen,
  type Columns,
} from '@thalweg/numerics';
import { rescaleLoci, sampleProducts } from '@thalweg/popgen';
import { median } from './calibrate.js';
import { RIDGE, sdOf, type Design } from './design.js';
import { sweeps, type DiagonalProblem, type Sweep } from './gibbs.js';
import { tStatistics, type Estimates } from './regressions.js';
import { forEachLocus, forEachProducts, type Responses } from './responses.js';
import { ridgeFactors } from './ridge.js';

export interface McmcSettings {
  /** The burn-in among them. */
  iterations: number;
  burnin: number;
  runs: number;
  seed: number;
}

/** Each costs a pass over the genotypes, to find how far an effect's mean wanders. */
const KEPT_SWEEPS = 30;
/** Of a locus's SD. One that the factors explain fully would otherwise outweigh all the rest. */
const LEAST_RESIDUAL_SD = 0.2;
const SWEEPS_PER_REPORT = 50;

/** The model has one variance for all loci, so each is measured in its residual SD under the ridge fit. */
function equaliseLoci(
  responses: Responses,
  design: Design,
  k: number,
  log: Log,
): [Responses, Float64Array] {
  const { residualSds } = tStatistics(
    responses,
    design.columns,
    ridgeFactors(responses, design, k).factors,
    RIDGE,
  );
  const byRow = new Float64Array(responses.centred.matrix.loci.length);
  forEachLocus(responses, (y, locus) => {
    byRow[responses.rows[locus]] = residualSds[locus] = Math.max(
      residualSds[locus],
      LEAST_RESIDUAL_SD * sdOf(y),
    );
  });
  const centred = rescaleLoci(responses.centred, byRow);
  return [{ ...responses, centred, products: sampleProducts(centred, log) }, residualSds];
}

/** The eigenvectors of YYᵀ but the constant one, along which centring left nothing. */
function diagonalise(
  { products, rows }: Responses,
  x: Columns,
  k: number,
): [DiagonalProblem, Columns] {
  const n = x[0].length;
  const lift =
    (2 * products.reduce((trace, value, at) => (at % (n + 1) ? trace : trace + value), 0)) / n;
  const { values, vectors } = symmetricEigen(
    products.map((value) => value + lift),
    n,
  );
  const basis = vectors.slice(1);
  const singularValues = Float64Array.from(values.slice(1), (value, i) =>
    i < rows.length ? Math.sqrt(Math.max(0, value)) : 0,
  );
  const turned = x.map((column) => Float64Array.from(basis, (axis) => dot(axis, column)));
  return [{ singularValues, loci: rows.length, x: turned, k }, basis];
}

interface Run {
  mean: Omit<Sweep, 'factors'>;
  kept: Sweep[];
}

function runChain(
  problem: DiagonalProblem,
  { iterations, burnin, runs, seed }: McmcSettings,
  run: number,
  log: Log,
): Run {
  const chain = sweeps(problem, createRandom(deriveSeed(seed, run)));
  const counted = iterations - burnin;
  const mean = {
    weights: problem.x.map((column) => column.map(() => 0)),
    variances: problem.x.map(() => 0),
  };
  const kept: Sweep[] = [];
  for (let iteration = 0; iteration < iterations; iteration++) {
    if (iteration % SWEEPS_PER_REPORT === 0)
      log.progress?.('sampling', (run + iteration / iterations) / runs);
    const sweep = chain.next().value;
    if (iteration < burnin) continue;
    sweep.weights.forEach((column, j) => addMultiple(mean.weights[j], 1 / counted, column));
    sweep.variances.forEach((variance, j) => (mean.variances[j] += variance / counted));
    if (kept.length * counted <= (iteration - burnin) * KEPT_SWEEPS) kept.push(sweep);
  }
  return { mean, kept };
}

/** The draws of U turn freely, so this gives the leading axes of the mean UUᵀ. */
function meanFactors(draws: Columns[], k: number): Float64Array[] {
  const columns = draws.flat();
  const times = (vector: Float64Array): Float64Array =>
    addColumns(
      new Float64Array(vector.length),
      columns,
      columns.map((column) => dot(column, vector) / draws.length),
    );
  const { values, vectors } = leadingEigen(times, columns[0].length, k);
  return vectors.map((vector, a) => vector.map((entry) => entry * Math.sqrt(values[a])));
}

/** z is an effect's posterior mean over its SD. Runs are combined by their medians. */
export function mcmcEstimates(
  original: Responses,
  design: Design,
  k: number,
  settings: McmcSettings,
  log: Log,
): Estimates & { factors: Float64Array[] } {
  const [responses, locusUnits] = equaliseLoci(original, design, k, log);
  const sds = design.columns.map(sdOf);
  const [problem, basis] = diagonalise(
    responses,
    design.columns.map((column, j) => column.map((value) => value / sds[j])),
    k,
  );
  const bySample = (column: Float64Array): Float64Array =>
    addColumns(new Float64Array(basis[0].length), basis, column);
  const runs = Array.from({ length: settings.runs }, (_, run) =>
    runChain(problem, settings, run, log),
  );
  const posteriors = sds.map((_, j) =>
    runs.map(({ mean, kept }) => ({
      weights: bySample(mean.weights[j]),
      variance: mean.variances[j],
      departures: kept.map(({ weights }) =>
        bySample(addMultiple(weights[j].slice(), -1, mean.weights[j])),
      ),
    })),
  );

  const [effects, z] = [0, 1].map(() => sds.map(() => new Float64Array(locusUnits.length)));
  const [means, scores] = [0, 1].map(() => new Float64Array(runs.length));
  const columns = posteriors.flat().flatMap(({ weights, departures }) => [weights, ...departures]);
  forEachProducts(responses, columns, (products, locus) => {
    if (locus % 256 === 0) log.progress?.('testing loci', locus / locusUnits.length);
    let at = 0;
    posteriors.forEach((ofRuns, j) => {
      ofRuns.forEach(({ variance, departures }, run) => {
        means[run] = products[at++];
        let wander = 0;
        for (let i = 0; i < departures.length; i++) wander += products[at++] ** 2;
        wander /= departures.length;
        scores[run] = means[run] / Math.sqrt(variance + wander);
      });
      effects[j][locus] = (median(means) * locusUnits[locus]) / sds[j];
      z[j][locus] = median(scores);
    });
  });
  const draws = runs.flatMap(({ kept }) => kept.map(({ factors }) => factors.map(bySample)));
  return { effects, z, factors: meanFactors(draws, k) };
}
