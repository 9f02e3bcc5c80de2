import { formatVcf, simulateAdaptation } from '@thalweg/simulate';
import { tsv } from './toy.js';

const USUAL = { populations: 3, variables: 2, causal: 5, effect: 1.5, confounding: 0.5, seed: 1 };

/** With the variables called v1, v2, …. */
export const environmentTable = (individuals, environment) =>
  tsv(
    `sample ${environment.map((_, j) => `v${j + 1}`).join(' ')}`,
    ...individuals.map(({ name }, i) =>
      [name, ...environment.map((column) => column[i])].join(' '),
    ),
  );

export function adapted(design) {
  const study = simulateAdaptation({ ...USUAL, ...design });
  const { individuals, environment } = study;
  return {
    ...study,
    vcf: [...formatVcf(individuals)].join(''),
    env: environmentTable(individuals, environment),
  };
}
