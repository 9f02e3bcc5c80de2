import type { Routes } from '@thalweg/network';
import type { PairMatrix } from '@thalweg/numerics';
import { Mlpe, type MlpeFit } from './mlpe.js';
import { aicOf, NULL_PARAMETERS, parameterCount, type Model, type Penalty } from './model.js';
import { Surface } from './surface.js';
import type { Terrain } from './terrain.js';

export const CRITERIA = ['aic', 'loglik', 'r2m', 'delta'] as const;
export type Criterion = (typeof CRITERIA)[number];

/** All that scoring needs, as plain data that can go to another thread. */
export interface Problem {
  terrain: Terrain;
  /** With the sites of `genetic`, in its order. */
  routes: Routes;
  genetic: PairMatrix;
  penalty: Penalty;
  criterion: Criterion;
}

/** A model, and its criterion turned so that more is better. */
export interface Candidate {
  model: Model;
  merit: number;
}

// Models in which more resistance means less distance rank below all others, and flat ones last.
const WRONG_WAY = -1e12;
export const FLAT_MERIT = -1e13;
export const isRightWay = (merit: number): boolean => merit > WRONG_WAY / 2;

export class Scorer {
  readonly surface: Surface;
  readonly mlpe: Mlpe;
  readonly nullAic: number;

  constructor(readonly problem: Problem) {
    this.surface = new Surface(problem.terrain);
    this.mlpe = new Mlpe(problem.routes, problem.genetic);
    this.nullAic = aicOf(this.mlpe.nullFit.loglik, NULL_PARAMETERS);
  }

  /** Nothing for a model that gives every reach, or every pair, the same resistance. */
  fit(model: Model): MlpeFit | undefined {
    return this.merit(model) === FLAT_MERIT ? undefined : this.mlpe.summary();
  }

  /** The model of river km alone, unless all the pairs are equally far apart. */
  fitDistance(): MlpeFit | undefined {
    const km = Float64Array.from(this.problem.routes.edges, (edge) => edge.km);
    return this.mlpe.fit(km) ? this.mlpe.summary() : undefined;
  }

  /** Fits the model, and leaves the fit in `mlpe`. */
  merit(model: Model): number {
    const { surface, mlpe } = this;
    if (!surface.set(model) || !mlpe.fit(surface.edgeValues)) return FLAT_MERIT;
    const { loglik, slope } = mlpe.profile;
    if (!(slope > 0)) return WRONG_WAY - (loglik - mlpe.nullFit.loglik);
    const { criterion, penalty } = this.problem;
    if (criterion === 'loglik') return loglik;
    if (criterion === 'r2m') return mlpe.r2m();
    const aic = aicOf(loglik, parameterCount(model, penalty));
    return criterion === 'aic' ? -aic : this.nullAic - aic;
  }
}
