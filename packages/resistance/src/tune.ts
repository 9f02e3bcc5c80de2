import { minimise, type Objective } from '@thalweg/numerics';
import type { Model, Term } from './model.js';
import { FLAT_MERIT, type Candidate, type Scorer } from './scorer.js';
import { clamp, normalise, type Space } from './space.js';

export interface Effort {
  /** In units of log-likelihood. */
  tolerance: number;
  mostSteps: number;
  /** In a narrow valley, starting again with no memory of the curvature often gets farther. */
  mostStarts: number;
}

export const ROUGHLY: Effort = { tolerance: 2e-2, mostSteps: 12, mostStarts: 1 };
export const CLOSELY: Effort = { tolerance: 1e-3, mostSteps: 100, mostStarts: 1 };
export const FULLY: Effort = { tolerance: 1e-7, mostSteps: 400, mostStarts: 10 };

/** On a bound the gradient vanishes, so a start keeps this share of the half-range away from it. */
const MARGIN = 0.005;
/** A value that ends within this share of the half-range from a bound is put on it. */
const ON_BOUND = 1e-6;
/** Weights start at this share of their largest, so that each can grow. */
const HEADROOM = 0.7;
const DIFFERENCE_STEP = 1e-6;

/** A weight or log shape, searched as middle + half·sin(angle), which cannot leave its bounds. */
interface Dial {
  term: number;
  isShape: boolean;
  middle: number;
  half: number;
}

function dialsOf(model: Model, { leastWeight, mostShape }: Space): Dial[] {
  const [weightHalf, shapeHalf] = [(1 - leastWeight) / 2, Math.log(mostShape) / 2];
  const dials: Dial[] = [];
  model.forEach(({ transform }, term) => {
    if (model.length > 1)
      dials.push({ term, isShape: false, middle: 1 - weightHalf, half: weightHalf });
    if (transform > 0) dials.push({ term, isShape: true, middle: shapeHalf, half: shapeHalf });
  });
  return dials.filter(({ half }) => half > 0);
}

/** Moves a model's weights and shapes to the nearest optimum. The result is never worse. */
export function tune(scorer: Scorer, space: Space, given: Model, effort: Effort): Candidate {
  const model = normalise(given, space);
  const start = { model, merit: scorer.merit(model) };
  const dials = dialsOf(model, space);
  if (dials.length === 0) return start;

  const { mlpe, surface } = scorer;
  const terms: { -readonly [Key in keyof Term]: Term[Key] }[] = model.map((term) => ({ ...term }));
  function turn(angles: Float64Array, onBound: number): void {
    for (let i = 0; i < dials.length; i++) {
      const { term, isShape, middle, half } = dials[i];
      const sine = Math.sin(angles[i]);
      const isAtEnd = Math.abs(sine) > 1 - onBound;
      if (isShape && isAtEnd) terms[term].shape = sine > 0 ? space.mostShape : 1;
      else if (isShape) terms[term].shape = Math.exp(middle + half * sine);
      else terms[term].weight = middle + half * (isAtEnd ? Math.sign(sine) : sine);
    }
  }

  // A gain counts against a model that goes the wrong way, which leads it over to the right one.
  const isByR2 = scorer.problem.criterion === 'r2m';
  function cost(angles: Float64Array): number {
    turn(angles, 0);
    if (scorer.merit(terms) === FLAT_MERIT) return Infinity;
    const gain = isByR2 ? mlpe.pairCount * mlpe.r2m() : mlpe.profile.loglik - mlpe.nullFit.loglik;
    return mlpe.profile.slope > 0 ? -gain : gain;
  }
  const [byWeight, byShape] = [new Float64Array(terms.length), new Float64Array(terms.length)];
  const exact: Objective = (angles, gradient) => {
    const value = cost(angles);
    if (value === Infinity) return value;
    const sign = mlpe.profile.slope > 0 ? -1 : 1;
    surface.pullBack(terms, mlpe.gradient(surface.edgeValues), byWeight, byShape);
    for (let i = 0; i < dials.length; i++) {
      const { term, isShape, half } = dials[i];
      gradient[i] = sign * (isShape ? byShape : byWeight)[term] * half * Math.cos(angles[i]);
    }
    return value;
  };
  const byDifferences: Objective = (angles, gradient) => {
    const value = cost(angles);
    angles.forEach((angle, i) => {
      angles[i] = angle + DIFFERENCE_STEP;
      gradient[i] = (cost(angles) - value) / DIFFERENCE_STEP;
      angles[i] = angle;
    });
    return value;
  };

  const angles = Float64Array.from(dials, ({ term, isShape, middle, half }) => {
    const { weight, shape } = model[term];
    const value = isShape ? Math.log(shape) : weight * (space.leastWeight > 0 ? 1 : HEADROOM);
    return Math.asin(clamp((value - middle) / half, MARGIN - 1, 1 - MARGIN));
  });
  for (let starts = 0, least = Infinity; starts < effort.mostStarts; starts++) {
    const reached = minimise(isByR2 ? byDifferences : exact, angles, effort);
    if (!(reached < least - effort.tolerance)) break;
    least = reached;
  }
  turn(angles, ON_BOUND);
  const tuned = normalise(terms, space);
  const merit = scorer.merit(tuned);
  return merit > start.merit ? { model: tuned, merit } : start;
}
