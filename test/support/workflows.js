import { spawnSync } from 'node:child_process';
import { createRandom } from '@thalweg/numerics';
import { withCovariates } from './covariates.js';
import { surveyFiles } from './fish.js';
import { asciiGrid } from './rasters.js';
import { needs, ROOT } from './shell.js';
import { collection, MAKE_NETWORK, tsv } from './toy.js';

export const WORKFLOWS = `${ROOT}/workflows`;

export const needsSnakemake = needs(
  spawnSync('sh', ['-c', 'command -v snakemake']).status === 0,
  'snakemake',
  process.env.THALWEG_TEST_PEERS,
);

/** Fish in a river with covariates, and patches on a raster. */
export function studyFiles() {
  const files = surveyFiles({ sites: 10, fishPerSite: 4, loci: 60 });
  const random = createRandom(1);
  const row = () => Array.from({ length: 12 }, () => 1 + Math.round(90 * random.uniform()) / 10);
  return {
    ...files,
    'rivers.geojson': collection(withCovariates(files['rivers.geojson'].features, random)),
    'vars.txt': 'temp\nrain\n',
    'land.asc': asciiGrid(Array.from({ length: 10 }, row)),
    'patches.tsv': tsv('id x y', 'a 0.5 0.5', 'b 11.5 2.5', 'c 5.5 9.5', 'd 6.5 4.5', 'e 1.5 7.5'),
  };
}

export const STUDY_CONFIG = {
  seed: 5,
  genotypes: 'snps.vcf',
  popmap: 'fish.popmap',
  network: { rivers: 'rivers.geojson', coords: 'fish.coords' },
  distances: { shards: 2, options: '-d FST' },
  per_locus: { shards: 2, options: ['-d', 'FST'], merge_options: '--bootstrap 5' },
  resistance: {
    shards: 2,
    options: '-V vars.txt --replicates 3 --size 10 -G 2 --polish 0',
    merge_options: '--no-plot',
  },
  ancestry: { shards: 2, options: '-K 1:3 --repetitions 2' },
  cost: { shards: 2, patches: 'patches.tsv', raster: 'land.asc' },
};

/** The calls that a config like that one stands for, with their results in one/. */
export const singleRuns = ({
  resistance,
}) => `mkdir one && ${MAKE_NETWORK} -o one/network.geojson &&
  st-gendist snps.vcf --network one/network.geojson -d FST -o one/genetic.tsv &&
  st-fit one/network.geojson --genotypes snps.vcf --per-locus -d FST --bootstrap 5 --seed 5 --loci one/loci.tsv -o one/per-locus.geojson &&
  resist-ga one/network.geojson -g one/genetic.tsv ${resistance.options} --seed 5 --no-plot -o one/resistance &&
  geno-snmf snps.vcf -K 1:3 --repetitions 2 --seed 5 --entropy one/entropy.tsv -o one/ancestry.tsv &&
  cost-dist patches.tsv --resistance land.asc -o one/cost.tsv`;
