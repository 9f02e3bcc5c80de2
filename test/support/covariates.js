import { createRandom } from '@thalweg/numerics';
import { generateRiver, riverFeatures } from '@thalweg/simulate';
import { collection, tsv } from './toy.js';

export const COVARIATES = ['temp', 'slope', 'rain', 'forest', 'crops', 'roads', 'soil', 'karst'];

/** Gives each line values that vary in waves across the map, with some noise. */
export function withCovariates(features, random) {
  const starts = features.map(({ geometry }) => geometry.coordinates[0]);
  const west = starts.reduce((least, [x]) => Math.min(least, x), Infinity);
  const width = starts.reduce((most, [x]) => Math.max(most, x), -Infinity) - west;
  const waves = COVARIATES.map(() => [1, 2, 3].map(() => (6 * random.normal()) / width));
  return features.map((feature, i) => {
    const [x, y] = starts[i];
    const values = waves.map(([a, b, phase], c) => [
      COVARIATES[c],
      +(Math.sin(a * x + b * y + phase) + 0.3 * random.normal()).toFixed(3),
    ]);
    return { ...feature, properties: { ...feature.properties, ...Object.fromEntries(values) } };
  });
}

/** A generated river with covariates, and sites on different nodes of it. */
export function riverFiles(reachCount, siteCount) {
  const river = generateRiver(reachCount, 1);
  const random = createRandom(1);
  const places = river.filter(({ isSideChannel }) => !isSideChannel).map(({ line }) => line[0]);
  random.shuffle(places);
  return {
    'rivers.geojson': collection(withCovariates(riverFeatures(river).features, random)),
    'sites.tsv': tsv(
      'sample long lat',
      ...places.slice(0, siteCount).map((place, i) => `s${i} ${place.join(' ')}`),
    ),
  };
}

export const spec = (...terms) => tsv('VAR WEIGHT TRANSFORM SHAPE', ...terms);
