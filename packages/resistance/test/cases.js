import fc from 'fast-check';
import { SILENT } from '@thalweg/cli/errors';
import { sumAlongRoutes } from '@thalweg/network';
import { createPairMatrix } from '@thalweg/numerics';
import { featuresOf, randoms, rivers, toNetwork } from '../../../test/support/arbitraries.js';
import { buildTerrain, toRiverscape } from '../dist/index.js';

export const NAMES = ['a', 'b', 'c'];

export const choicesOf = (names, aggregator = 'ARITH') =>
  names.map((name) => ({ name, aggregator }));

/** A random river with loops if allowed, three covariates, and at least five sites apart. */
export function riverscapes(mostExtra) {
  return fc
    .tuple(rivers(mostExtra), randoms)
    .map(([river, random]) => {
      const features = featuresOf(river);
      for (const { properties } of features.slice(0, river.reaches.length)) {
        Object.assign(properties, {
          a: random.normal(),
          b: random.below(4),
          c: Math.exp(3 * random.normal()),
        });
      }
      return toRiverscape(toNetwork(features), SILENT);
    })
    .filter(
      ({ routes, network }) =>
        routes.siteNames.length >= 5 &&
        new Set(network.reaches.map((reach) => reach.attributes.b)).size > 1,
    );
}

export const terrainOf = (riverscape, measure = {}) =>
  buildTerrain(riverscape, choicesOf(NAMES), measure, SILENT);

export function randomModel(random) {
  const first = random.below(3);
  return [0, 1, 2]
    .filter((covariate) => covariate === first || random.uniform() < 0.6)
    .map((covariate) => {
      const transform = random.below(9);
      const shape = transform && Math.exp(5 * random.uniform() - 0.5);
      return { covariate, weight: random.normal(), transform, shape };
    });
}

/** Distances with a slope of either sign, site effects that may vanish, and a share missing. */
export function randomGenetic(routes, edgeValues, random, shareMissing = 0) {
  const { names, values } = sumAlongRoutes(routes, edgeValues);
  const [slope, spread] = [random.normal(), random.below(3)];
  const effects = names.map(() => spread * random.normal());
  return createPairMatrix(names, (i, j) =>
    random.uniform() < shareMissing
      ? NaN
      : 3 + slope * values[i * names.length + j] + effects[i] + effects[j] + random.normal(),
  );
}
