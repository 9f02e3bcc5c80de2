import type { Random } from '@thalweg/numerics';
import { inverseOf, type Model, type Term } from './model.js';

/** The models that a search may try. */
export interface Space {
  /** Weights run from this to 1. */
  leastWeight: number;
  transforms: readonly number[];
  /** Shapes run from 1 to this. */
  mostShape: number;
}

/** Every curve is a straight line long before this, and rounding takes over beyond it. */
export const LARGEST_SHAPE = 1e6;

export const NO_TRANSFORMS = [0];
export const USUAL_TRANSFORMS = [0, 1, 4, 5, 8];
export const ALL_TRANSFORMS = [0, 1, 2, 3, 4, 5, 6, 7, 8];

export const clamp = (value: number, least: number, most: number): number =>
  Math.min(most, Math.max(least, value));

export const randomWeight = ({ leastWeight }: Space, random: Random): number =>
  leastWeight + (1 - leastWeight) * random.uniform();

/** Even on a log scale, since large shapes all give nearly a straight line. */
export const randomShape = ({ mostShape }: Space, random: Random): number =>
  clamp(Math.exp(Math.log(mostShape) * random.uniform()), 1, mostShape);

export function randomTerm(covariate: number, space: Space, random: Random): Term {
  const transform = space.transforms[random.below(space.transforms.length)];
  const weight = randomWeight(space, random);
  return { covariate, weight, transform, shape: transform === 0 ? 0 : randomShape(space, random) };
}

/** Where a curve can be written in two ways, the one with a positive weight, so that runs agree. */
export function upright(model: Model, { transforms }: Space): Model {
  return model.map((term) => {
    const transform = inverseOf(term.transform);
    const isTurned = term.weight < 0 && transform > 0 && transforms.includes(transform);
    return isTurned ? { ...term, weight: -term.weight, transform } : term;
  });
}

/** Only the weights' ratios matter, so they are made as large as their bounds allow. */
export function normalise(model: Model, { leastWeight }: Space): Model {
  const reach = Math.max(
    ...model.map(({ weight }) => (weight < 0 ? weight / leastWeight : weight)),
  );
  if (!(reach > 0)) return model;
  return model.map((term) => ({ ...term, weight: clamp(term.weight / reach, leastWeight, 1) }));
}
