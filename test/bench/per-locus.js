// A fit for each locus at the size of autoStreamTree's paper, and how often intervals hold the truth.
import assert from 'node:assert/strict';
import { surveyFiles } from '../support/fish.js';
import { recordsOf } from '../support/results.js';
import { workspace } from '../support/shell.js';
import { MAKE_NETWORK } from '../support/toy.js';
import { command, compare, heading } from './measure.js';

const LOCI = 13_219;
const TARGET_SECONDS = 60;

export async function benchPerLocus() {
  heading(`Generated: ${LOCI} SNPs and 78 sites of 8 fish`);
  let slowest = 0;
  for (const dropout of [0, 0.1]) {
    const space = workspace(
      surveyFiles({ reaches: 5000, sites: 78, fishPerSite: 8, loci: LOCI, dropout }),
    );
    space.run(`${MAKE_NETWORK} > net.geojson`);
    const fit = 'st-fit net.geojson --genotypes snps.vcf -d FST -o fit.geojson';
    const { time } = await compare(
      `st-fit --per-locus, ${dropout ? 'a tenth of the sites missing at each locus' : 'no site missing'}`,
      command(space, `${fit} --per-locus --loci loci.tsv`),
      'one fit of all the loci',
      command(space, fit),
    );
    assert.equal(recordsOf(space.read('loci.tsv')).length, LOCI);
    slowest = Math.max(slowest, time);
  }
  console.log(`\nUnder ${TARGET_SECONDS} s: ${slowest < TARGET_SECONDS ? 'met' : 'MISSED'}`);
}

const SURVEYS = 60;
const DESIGN = { reaches: 400, sites: 12, fishPerSite: 8 };

/** The truth is the fit of so many loci that chance hardly moves it. */
export function benchCoverage() {
  const space = workspace(surveyFiles({ ...DESIGN, loci: 300_000, seed: 999 }));
  space.run(`${MAKE_NETWORK} > net.geojson`);
  const edges = (flags = '') =>
    recordsOf(
      space.output(`st-fit net.geojson --genotypes snps.vcf ${flags} -o /dev/null --edges -`),
    );
  const truth = new Map(edges().map(({ EDGE_ID, fittedD }) => [EDGE_ID, +fittedD]));

  console.log(
    `\n95% intervals from 200 resamples, on ${truth.size} edges in each of ${SURVEYS} surveys\n`,
  );
  console.log('| Loci | Hold the truth | On the worst edge |\n|--:|--:|--:|');
  for (const loci of [100, 1000]) {
    const hits = new Map([...truth.keys()].map((edge) => [edge, 0]));
    for (let seed = 1; seed <= SURVEYS; seed++) {
      space.write('snps.vcf', surveyFiles({ ...DESIGN, loci, seed })['snps.vcf']);
      for (const { EDGE_ID, fittedD_lo, fittedD_hi } of edges(`--bootstrap 200 --seed ${seed}`)) {
        const value = truth.get(EDGE_ID);
        hits.set(EDGE_ID, hits.get(EDGE_ID) + Number(+fittedD_lo <= value && value <= +fittedD_hi));
      }
    }
    const shares = [...hits.values()].map((count) => (100 * count) / SURVEYS);
    const mean = shares.reduce((sum, share) => sum + share) / shares.length;
    console.log(`| ${loci} | ${mean.toFixed(1)}% | ${Math.min(...shares).toFixed(0)}% |`);
  }
}
