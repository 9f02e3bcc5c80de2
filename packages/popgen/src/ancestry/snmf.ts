// Sparse non-negative matrix factorisation (Frichot et al. 2014), one run at a time.
import type { PackedCalls, Ploidy } from '@thalweg/genotypes';
import { createRandom, deriveSeed } from '@thalweg/numerics';
import {
  ancestryLists,
  FrequencySolver,
  PRIOR_TO_PREDICT,
  type Ancestry,
  type AncestryLists,
} from './frequencies.js';
import { crossEntropy, maskCalls } from './mask.js';
import type { Neighbourhood } from './neighbourhood.js';
import { normalised, ShareEquations, type Penalties } from './shares.js';

export interface SnmfSettings {
  alpha: number;
  tolerance: number;
  iterations: number;
  /** The share of the calls that is hidden, to measure the cross-entropy on. */
  mask: number;
  /** The strength of the spatial penalty, if there is a neighbourhood. */
  lambda: number;
}

export const USUAL_SNMF: SnmfSettings = {
  alpha: 10,
  tolerance: 1e-5,
  iterations: 200,
  mask: 0.05,
  lambda: 1,
};

/** Plain data, which can go to another thread. Every sample and locus must have a call. */
export interface SnmfProblem extends SnmfSettings {
  calls: PackedCalls;
  ploidy: Ploidy;
  neighbourhood?: Neighbourhood;
}

export interface SnmfTask {
  k: number;
  /** From 1. Runs with one number and seed hide the same calls at every K, so that the Ks compare. */
  run: number;
  seed: number;
}

export interface SnmfRun extends SnmfTask {
  q: Ancestry;
  crossEntropy: number;
  iterations: number;
  converged: boolean;
}

/** Most of the way from a random start is found as well on this many loci as on all. */
const STARTING_LOCI = 4000;

function largestChange(before: Ancestry, after: Ancestry): number {
  return Math.max(
    ...after.map((column, a) =>
      column.reduce((most, share, i) => Math.max(most, Math.abs(share - before[a][i])), 0),
    ),
  );
}

function penaltiesOf(
  { alpha, lambda, neighbourhood, ploidy }: SnmfProblem,
  k: number,
  loci: number,
): Penalties {
  if (!neighbourhood?.largestEigenvalue || lambda === 0) return { alpha };
  const weight = (lambda * (ploidy + 1) * loci) / (k * neighbourhood.largestEigenvalue);
  return { alpha, spatial: { neighbourhood, weight } };
}

/** Alternates G and Q, on every `stride`-th locus, until the error settles. */
function alternate(
  problem: SnmfProblem,
  lists: AncestryLists,
  q: Ancestry,
  stride: number,
): Pick<SnmfRun, 'q' | 'iterations' | 'converged'> {
  const { rowCount } = lists.calls;
  const penalties = penaltiesOf(problem, q.length, Math.ceil(rowCount / stride));
  let [iterations, lastError, lastStep] = [0, Infinity, Infinity];
  for (let isSettled = q.length === 1; !isSettled; iterations++) {
    if (iterations === problem.iterations) return { q, iterations, converged: false };
    const solver = new FrequencySolver(lists, problem.ploidy, q);
    const equations = new ShareEquations(lists, q.length);
    let error = 0;
    for (let locus = 0; locus < rowCount; locus += stride) {
      error += solver.solve(locus);
      equations.add(solver);
    }
    const next = equations.solve(q, penalties);
    const step = largestChange(q, next);
    // The error also stalls at a saddle, but there Q goes on moving, and soon faster.
    const isStill =
      step <= problem.tolerance || step <= Math.min(lastStep, Math.sqrt(problem.tolerance));
    isSettled = isStill && Math.abs(lastError - error) <= problem.tolerance * Math.max(1, error);
    [q, lastError, lastStep] = [next, error, step];
  }
  return { q, iterations, converged: true };
}

export function runSnmf(problem: SnmfProblem, task: SnmfTask): SnmfRun {
  const { calls, ploidy, mask } = problem;
  const lists = ancestryLists(
    maskCalls(calls, mask, createRandom(deriveSeed(task.seed, task.run))),
    task.k,
  );
  const random = createRandom(deriveSeed(task.seed, task.run, task.k));
  let start = normalised(
    Array.from({ length: task.k }, () =>
      Float64Array.from({ length: calls.width }, () => random.uniform()),
    ),
  );
  const stride = Math.floor(calls.rowCount / STARTING_LOCI);
  if (stride > 1) start = alternate(problem, lists, start, stride).q;
  const fit = alternate(problem, lists, start, 1);
  return {
    ...task,
    ...fit,
    crossEntropy: crossEntropy(new FrequencySolver(lists, ploidy, fit.q, PRIOR_TO_PREDICT), calls),
  };
}
