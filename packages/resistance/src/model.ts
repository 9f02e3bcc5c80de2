/** One covariate's part in a model. */
export interface Term {
  /** Its position among the covariates. */
  readonly covariate: number;
  readonly weight: number;
  /** 0 is none, 1 to 4 are Ricker, and 5 to 8 are monomolecular. */
  readonly transform: number;
  /** 0 where there is no transform. */
  readonly shape: number;
}

/** Terms in the order of their covariates. */
export type Model = readonly Term[];

export const PENALTIES = ['parameters', 'none'] as const;
export type Penalty = (typeof PENALTIES)[number];

/** An intercept and two variances. */
export const NULL_PARAMETERS = 3;
/** Those and a slope. */
export const SLOPE_PARAMETERS = 4;

export const isRicker = (transform: number): boolean => transform >= 1 && transform <= 4;
export const isReverse = (transform: number): boolean => transform > 0 && transform % 2 === 0;
export const isInverse = (transform: number): boolean => transform > 0 && (transform - 1) % 4 >= 2;

/** The code of the same curve upside down. A straight line has none, and stays 0. */
export function inverseOf(transform: number): number {
  return transform === 0 ? 0 : transform + (isInverse(transform) ? -2 : 2);
}

export const inCovariateOrder = (terms: readonly Term[]): Model =>
  terms.toSorted((a, b) => a.covariate - b.covariate);

/** The same for all models of one set of covariates. */
export const setOf = (model: Model): string => model.map(({ covariate }) => covariate).join();

export const termOf = (model: Model, covariate: number): Term | undefined =>
  model.find((term) => term.covariate === covariate);

/** The k of AIC. Only the ratios of the weights matter, so the first is free. */
export function parameterCount(model: Model, penalty: Penalty): number {
  if (penalty === 'none') return SLOPE_PARAMETERS;
  let k = SLOPE_PARAMETERS - 1;
  for (let i = 0; i < model.length; i++) k += model[i].transform === 0 ? 1 : 2;
  return k;
}

export const aicOf = (loglik: number, k: number): number => 2 * k - 2 * loglik;

/** A weight that the search has left below this, where the largest is 1, is a bound of 0. */
const NO_WEIGHT = 1e-6;

/** A covariate with no weight is not in the model, and must not share in its support. */
export const withoutIdleTerms = (model: Model): Model =>
  model.filter(({ weight }) => Math.abs(weight) >= NO_WEIGHT);

export function describeModel(model: Model, covariates: readonly string[]): string {
  return model.map(({ covariate }) => covariates[covariate]).join(' + ');
}

/** The same model over another list of covariates. Terms that are not in that list are dropped. */
export function renumber(model: Model, from: readonly string[], to: readonly string[]): Model {
  const terms = model.map((term) => ({ ...term, covariate: to.indexOf(from[term.covariate]) }));
  return inCovariateOrder(terms.filter(({ covariate }) => covariate >= 0));
}
