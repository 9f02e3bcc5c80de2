import { createHash } from 'node:crypto';
import type { PairMatrix } from '@thalweg/numerics';
import type { Problem } from '@thalweg/resistance';

export const digestOfText = (text: string): string =>
  createHash('sha256').update(text).digest('hex');

/** In single precision, so that the last digits of a sum or of a saved table do not count. */
function digest(names: readonly string[], lists: ArrayLike<number>[]): string {
  const hash = createHash('sha256').update(JSON.stringify(names));
  for (const list of lists) {
    // NaN and zero each have several spellings in bits.
    hash.update(Float32Array.from(list, (value) => (Number.isNaN(value) ? Infinity : value + 0)));
  }
  return hash.digest('hex');
}

export const digestOfDistances = ({ names, values }: PairMatrix): string => digest(names, [values]);

/** Changes with anything in the data that a search feels. */
export function digestOfProblem({ genetic, terrain, routes }: Problem): string {
  const { covariates, extents, firstUnit } = terrain;
  return digest(
    [...genetic.names, ...covariates.map(({ name }) => name)],
    [
      ...[genetic.values, extents, firstUnit, routes.siteNodes],
      routes.edges.flatMap(({ from, to, km }) => [from, to, km]),
      ...covariates.flatMap(({ levels, levelOf }) => [levels, levelOf]),
    ],
  );
}
