import { centred, createRandom, deriveSeed, ofLengthOne, type Random } from '@thalweg/numerics';
import { simulateAdmixture, type AdmixtureDesign, type Admixed } from './admixture.js';

export interface AdaptationDesign extends AdmixtureDesign {
  variables: number;
  /** For each variable, how many loci respond to it. */
  causal: number;
  /** The change in an allele's log-odds for each SD of its variable. */
  effect: number;
  /** The correlation of each variable with a mixture of the ancestries. */
  confounding: number;
}

export interface Adaptation {
  individuals: Admixed[];
  /** For each variable, its value at each individual, and the loci that respond to it. */
  environment: Float64Array[];
  causalLoci: number[][];
}

export const standardised = (column: Float64Array): Float64Array =>
  ofLengthOne(centred(column)).map((value) => value * Math.sqrt(column.length));

export const mixed = (
  { ancestry }: Admixed,
  byPopulation: (population: number) => number,
): number => ancestry.reduce((sum, share, population) => sum + share * byPopulation(population), 0);

/** Draws a locus anew, with log-odds that rise by `slope` for each unit of `column`. */
export function adaptLocus(
  { individuals, frequencies }: ReturnType<typeof simulateAdmixture>,
  locus: number,
  column: Float64Array,
  slope: number,
  random: Random,
): void {
  individuals.forEach((individual, sample) => {
    const neutral = mixed(individual, (a) => frequencies[a][locus]);
    const p = 1 / (1 + (1 / neutral - 1) * Math.exp(-slope * column[sample]));
    individual.truth[locus] = +(random.uniform() < p) + +(random.uniform() < p);
    if (individual.dosages[locus] >= 0) individual.dosages[locus] = individual.truth[locus];
  });
}

/** Admixed diploids in an environment that follows their ancestry, as climate follows geography. */
export function simulateAdaptation(design: AdaptationDesign): Adaptation {
  const { variables, causal, effect, confounding } = design;
  const { individuals, frequencies } = simulateAdmixture(design);
  const random = createRandom(deriveSeed(design.seed, 1));
  const environment = Array.from({ length: variables }, () => {
    const homes = frequencies.map(() => random.normal());
    return standardised(Float64Array.from(individuals, (each) => mixed(each, (a) => homes[a]))).map(
      (home) => confounding * home + Math.sqrt(1 - confounding ** 2) * random.normal(),
    );
  });
  const causalLoci = environment.map((column, variable) =>
    Array.from({ length: causal }, (_, i) => {
      const locus = variable * causal + i;
      const slope = i % 2 ? effect : -effect;
      adaptLocus({ individuals, frequencies }, locus, column, slope, random);
      return locus;
    }),
  );
  return { individuals, environment, causalLoci };
}
