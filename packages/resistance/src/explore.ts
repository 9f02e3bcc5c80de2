import { byMerit } from './archive.js';
import {
  inCovariateOrder,
  inverseOf,
  isInverse,
  isRicker,
  termOf,
  type Model,
  type Term,
} from './model.js';
import type { Candidate, Scorer } from './scorer.js';
import { clamp, type Space } from './space.js';
import { CLOSELY, ROUGHLY, tune } from './tune.js';

/** A Ricker curve peaks at its shape, so it has more optima than the monomolecular one. */
const RICKER_SHAPES = [1.2, 3, 8];
const MONOMOLECULAR_SHAPES = [1.2, 5];
/** As shares of the largest weight: a covariate may matter most where it only trims the others. */
const TRIAL_WEIGHTS = [1, 0.3, 0.08];
const TUNED_CLOSELY = 2;

/** Where to start from with one covariate: every transform and direction, each at a few settings. */
function trialTerms(covariate: number, { leastWeight, transforms, mostShape }: Space): Term[][] {
  const signs = leastWeight < 0 ? [1, -1] : [1];
  // Inverting a transform does what a negative weight does, so half of all eight would repeat.
  const distinct =
    leastWeight === -1 && transforms.includes(2)
      ? transforms.filter((transform) => !isInverse(transform))
      : transforms;
  return distinct.flatMap((transform) => {
    const starts = isRicker(transform) ? RICKER_SHAPES : MONOMOLECULAR_SHAPES;
    const shapes = transform === 0 ? [0] : new Set(starts.map((s) => Math.min(s, mostShape)));
    return signs.map((sign) => {
      const weights = new Set(TRIAL_WEIGHTS.map((size) => clamp(sign * size, leastWeight, 1)));
      return [...shapes].flatMap((shape) =>
        [...weights].map((weight) => ({ covariate, weight, transform, shape })),
      );
    });
  });
}

const best = (candidates: Candidate[], most: number): Candidate[] =>
  candidates.sort(byMerit).slice(0, most);

const without = (model: Model, covariate: number): Model =>
  model.filter((term) => term.covariate !== covariate);

/** The model with each transform and direction of the covariate in turn, roughly tuned. */
function variants(scorer: Scorer, space: Space, model: Model, covariate: number): Candidate[] {
  const others = without(model, covariate);
  const score = (term: Term): Candidate => {
    const trial = inCovariateOrder([...others, term]);
    return { model: trial, merit: scorer.merit(trial) };
  };
  return trialTerms(covariate, space).map((terms) =>
    tune(scorer, space, best(terms.map(score), 1)[0].model, ROUGHLY),
  );
}

function bestTuned(scorer: Scorer, space: Space, candidates: Candidate[]): Candidate[] {
  return best(
    best(candidates, TUNED_CLOSELY).map(({ model }) => tune(scorer, space, model, CLOSELY)),
    1,
  );
}

/** The best model found with this covariate added, or transformed anew. */
export function reshape(
  scorer: Scorer,
  space: Space,
  model: Model,
  covariate: number,
): Candidate[] {
  return bestTuned(scorer, space, variants(scorer, space, model, covariate));
}

/** The model with this covariate added if it is out, or dropped if it is in. */
export function toggle(scorer: Scorer, space: Space, model: Model, covariate: number): Candidate[] {
  if (!termOf(model, covariate)) return reshape(scorer, space, model, covariate);
  return model.length > 1 ? [tune(scorer, space, without(model, covariate), CLOSELY)] : [];
}

/**
 * One wrong curve can make up for another, so that mending either alone looks worse. This gives the
 * covariate its next best transform, and reshapes each of the others from there.
 */
export function detour(scorer: Scorer, space: Space, model: Model, covariate: number): Candidate[] {
  const curveIn = (terms: Model): number => {
    const { transform } = termOf(terms, covariate) as Term;
    return Math.min(transform, inverseOf(transform));
  };
  const rivals = variants(scorer, space, model, covariate).filter(
    (rival) => curveIn(rival.model) !== curveIn(model),
  );
  return bestTuned(scorer, space, rivals).flatMap((start) =>
    without(model, covariate).flatMap((other) =>
      reshape(scorer, space, start.model, other.covariate),
    ),
  );
}
