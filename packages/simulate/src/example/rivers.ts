import type { Feature } from '@thalweg/geo';
import { createRandom, deriveSeed } from '@thalweg/numerics';
import { simulateFish, type Fish } from '../fish.js';
import { generateRiver, riverFeatures } from '../river.js';
import { smoothField } from './landscape.js';

export interface ExampleRivers {
  rivers: Feature[];
  /** Divided by distance and by the dam. */
  fish: Fish[];
  /** Divided by steep reaches alone. */
  sculpins: Fish[];
}

const DRIFT_PER_SLOPE = 0.00004;

/** One river with covariates on its reaches, and two species that answer to different ones. */
export function exampleRivers(seed: number): ExampleRivers {
  const river = generateRiver(400, seed);
  const random = createRandom(deriveSeed(seed, 1));
  const [relief, warmth, woods] = [30, 45, 15].map((cells) => smoothField(cells, random));
  const covariates = river.map(({ line: [head] }) => ({
    SLOPE: +(1 + 60 * relief(head) ** 4 * (0.5 + random.uniform())).toFixed(1),
    TEMP_C: +(8 + 10 * warmth(head) + 0.5 * random.normal()).toFixed(1),
    FOREST: Math.round(100 * woods(head)),
  }));
  const rivers = riverFeatures(river).features;
  rivers.forEach(({ properties }, i) => Object.assign(properties, covariates[i]));
  return {
    rivers,
    fish: simulateFish(river, { sites: 16, fishPerSite: 10, loci: 3000, seed }),
    sculpins: simulateFish(river, {
      sites: 30,
      fishPerSite: 6,
      loci: 1500,
      seed: deriveSeed(seed, 2),
      prefix: 'riffle',
      driftAlong: (_, reach) => DRIFT_PER_SLOPE * covariates[reach].SLOPE,
    }),
  };
}
