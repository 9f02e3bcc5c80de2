import { createRandom } from '@thalweg/numerics';
import { formatVcf, generateRiver, riverFeatures, simulateFish } from '@thalweg/simulate';
import { collection, tsv } from './toy.js';

/** The files of a simulated survey. `dropout` is the chance that a site has no call at a locus. */
export function surveyFiles({
  reaches = 120,
  sites = 6,
  fishPerSite = 6,
  loci = 40,
  dropout = 0,
  seed = 1,
} = {}) {
  const river = generateRiver(reaches, 3);
  const fish = simulateFish(river, { sites, fishPerSite, loci, seed });
  const random = createRandom(seed + 1e6);
  for (let first = 0; first < fish.length; first += fishPerSite) {
    const site = fish.slice(first, first + fishPerSite);
    for (let locus = 0; locus < loci; locus++) {
      if (random.uniform() < dropout) for (const { dosages } of site) dosages[locus] = -1;
    }
  }
  return {
    'rivers.geojson': collection(riverFeatures(river).features),
    'fish.coords': tsv(
      'sample long lat',
      ...fish.map(({ name, position }) => `${name} ${position.join(' ')}`),
    ),
    'fish.popmap': tsv(...fish.map(({ name, site }) => `${name} ${site}`)),
    'snps.vcf': [...formatVcf(fish)].join(''),
  };
}
