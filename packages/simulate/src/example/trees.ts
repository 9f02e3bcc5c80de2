import type { Position } from '@thalweg/geo';
import { createRandom, deriveSeed, type Random } from '@thalweg/numerics';
import { adaptLocus, mixed, standardised } from '../adaptation.js';
import { simulateAdmixture } from '../admixture.js';
import type { Fish } from '../fish.js';
import { placeOfLocus } from '../vcf.js';
import { cellsOf, placeAt, smoothField, type Field } from './landscape.js';

/** For each variable, its value in each cell of the example's grid. */
export type Climate = Record<string, Float64Array>;

export interface ExampleTrees {
  trees: Omit<Fish, 'site'>[];
  now: Climate;
  future: Climate;
  adaptiveLoci: [chrom: string, pos: number, variable: string][];
}

const DESIGN = { samples: 150, loci: 2000, populations: 3, drift: 0.1, missing: 0.02 };
const HOMES = [
  [0.22, 0.25],
  [0.78, 0.3],
  [0.5, 0.78],
];
const LOCI_PER_VARIABLE = 20;
const EFFECT = 1.5;

function climates(random: Random): Record<'now' | 'future', Record<string, Field>> {
  const [warmth, wetness, change] = [22, 18, 75].map((cells) => smoothField(cells, random));
  return {
    now: { temperature: (at) => 6 + 10 * warmth(at), rainfall: (at) => 400 + 800 * wetness(at) },
    future: {
      temperature: (at) => 7 + 10 * warmth(at) + 3 * change(at),
      rainfall: (at) => (400 + 800 * wetness(at)) * (1 - 0.2 * change(at)),
    },
  };
}

const mapped = (fields: Record<string, Field>): Climate =>
  Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [name, cellsOf((at) => +field(at).toFixed(1))]),
  );

/** Trees of three ancestries that live apart, with a few loci that follow each climate variable. */
export function exampleTrees(seed: number): ExampleTrees {
  const random = createRandom(deriveSeed(seed, 4));
  const stock = simulateAdmixture({ ...DESIGN, seed: deriveSeed(seed, 5) });
  const positions = stock.individuals.map((tree): Position => {
    const along = (axis: number): number =>
      mixed(tree, (population) => HOMES[population][axis]) + 0.4 * (random.uniform() - 0.5);
    return placeAt(along(0), along(1));
  });
  const { now, future } = climates(random);
  const loci = Array.from({ length: DESIGN.loci }, (_, locus) => locus);
  random.shuffle(loci);
  const adaptiveLoci = Object.entries(now).flatMap(([variable, field]) => {
    const column = standardised(Float64Array.from(positions, field));
    const chosen = loci.splice(0, LOCI_PER_VARIABLE).sort((a, b) => a - b);
    return chosen.map((locus, i): [string, number, string] => {
      adaptLocus(stock, locus, column, i % 2 ? EFFECT : -EFFECT, random);
      return [...placeOfLocus(locus), variable];
    });
  });
  const trees = stock.individuals.map(({ dosages }, i) => ({
    name: `tree${String(i + 1).padStart(3, '0')}`,
    position: positions[i],
    dosages,
  }));
  return { trees, now: mapped(now), future: mapped(future), adaptiveLoci };
}
