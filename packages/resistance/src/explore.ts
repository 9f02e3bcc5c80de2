import { byMerit } from './archive.js';
import { inCovariateOrder, isInverse, isRicker, termOf, type Model, type Term } from './model.js';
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

/** The best model found of these terms and one for the covariate. */
function bestWith(scorer: Scorer, space: Space, others: Model, covariate: number): Candidate {
  const score = (term: Term): Candidate => {
    const model = inCovariateOrder([...others, term]);
    return { model, merit: scorer.merit(model) };
  };
  const best = (candidates: Candidate[], most: number): Candidate[] =>
    candidates.sort(byMerit).slice(0, most);
  const starts = trialTerms(covariate, space).flatMap((terms) => best(terms.map(score), 1));
  const rough = starts.map(({ model }) => tune(scorer, space, model, ROUGHLY));
  const close = best(rough, TUNED_CLOSELY).map(({ model }) => tune(scorer, space, model, CLOSELY));
  return best(close, 1)[0];
}

/** A model's neighbours by one covariate: with it added, or else transformed anew and taken out. */
export function explore(
  scorer: Scorer,
  space: Space,
  model: Model,
  covariate: number,
): Candidate[] {
  const others = model.filter((term) => term.covariate !== covariate);
  const found = [bestWith(scorer, space, others, covariate)];
  if (termOf(model, covariate) && others.length > 0) {
    found.push(tune(scorer, space, others, CLOSELY));
  }
  return found;
}
