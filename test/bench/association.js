// gea-lfmm's speed, and whether it finds simulated adaptation.
import { simulateAdaptation } from '@thalweg/simulate';
import { adapted, environmentTable } from '../support/adaptation.js';
import { correlation } from '../support/genotypes.js';
import { recordsOf } from '../support/results.js';
import { workspace } from '../support/shell.js';
import { LARGE, largeWorkspace, MEMORY_TARGET_MIB } from './genotypes.js';
import { command, compare, heading } from './measure.js';

const DATA_SETS = 10;
const DESIGN = {
  samples: 200,
  loci: 3000,
  populations: 4,
  variables: 2,
  causal: 40,
  effect: 0.8,
  confounding: 0.7,
  missing: 0.05,
};
const METHODS = {
  ridge: '--k-impute 4',
  lasso: '--k-impute 4 --method lasso',
  mcmc: '--k-impute 4 --method mcmc',
  'ridge, median imputation': '--impute simple',
  'regression with genomic control': '--k-impute 4 -K 0',
};

export async function benchAssociation() {
  heading('LFMM: 500 samples × 100,000 SNPs × 3 variables');
  const { individuals, environment } = simulateAdaptation({ ...DESIGN, ...LARGE, variables: 3 });
  const space = await largeWorkspace(individuals);
  space.write('env.tsv', environmentTable(individuals, environment));
  const pca = command(space, 'geno-pca x.vcf.gz > /dev/null');
  const lfmm = (method) =>
    command(
      space,
      `gea-lfmm x.vcf.gz --env env.tsv --impute simple -K 4 --method ${method} --seed 1 > /dev/null`,
    );
  const { time, peerTime, mib } = await compare('ridge', lfmm('ridge'), 'geno-pca', pca);
  for (const method of ['lasso', 'mcmc']) await compare(method, lfmm(method), 'geno-pca', pca);
  const isMet = mib < MEMORY_TARGET_MIB && time <= 2 * peerTime;
  console.log(
    `\nRidge under ${MEMORY_TARGET_MIB} MiB and twice geno-pca's time: ${isMet ? 'met' : 'MISSED'}`,
  );
}

/** The largest gap between the p-values' distribution and the uniform one. */
const kolmogorov = (p) =>
  p
    .toSorted((a, b) => a - b)
    .reduce((most, value, i) => Math.max(most, Math.abs(value - (i + 0.5) / p.length)), 0);

export function benchAssociationValidation() {
  const { write, output } = workspace();
  const tests = Object.fromEntries(Object.keys(METHODS).map((name) => [name, []]));
  for (let seed = 1; seed <= DATA_SETS; seed++) {
    const { vcf, env, causalLoci } = adapted({ ...DESIGN, seed });
    write('x.vcf', vcf);
    write('env.tsv', env);
    const places = vcf
      .split('\n')
      .filter((line) => line[0] !== '#')
      .map((line) => line.split('\t', 2).join(':'));
    const causal = new Set(
      causalLoci.flatMap((loci, j) => loci.map((locus) => `${places[locus]} v${j + 1}`)),
    );
    for (const [name, flags] of Object.entries(METHODS)) {
      for (const row of recordsOf(output(`gea-lfmm x.vcf --env env.tsv --seed 1 ${flags}`))) {
        const isCausal = causal.has(`${row.chrom}:${row.pos} ${row.variable}`);
        tests[name].push({
          isCausal,
          isFound: row.candidate === 'TRUE',
          z: +row.z,
          p: +row.p_calibrated,
        });
      }
    }
  }
  console.log(
    "\nValidation of gea-lfmm\n\n| Method | Power | False discoveries | Null p under 0.01 | Null p's gap from uniform | r of z with ridge |\n|---|--:|--:|--:|--:|--:|",
  );
  const percent = (rows, holds) =>
    `${((100 * rows.filter(holds).length) / rows.length).toFixed(1)}%`;
  for (const [name, rows] of Object.entries(tests)) {
    const nulls = rows.filter(({ isCausal }) => !isCausal).map(({ p }) => p);
    const cells = [
      percent(
        rows.filter(({ isCausal }) => isCausal),
        ({ isFound }) => isFound,
      ),
      percent(
        rows.filter(({ isFound }) => isFound),
        ({ isCausal }) => !isCausal,
      ),
      percent(nulls, (p) => p < 0.01),
      kolmogorov(nulls).toFixed(3),
      correlation(...[rows, tests.ridge].map((each) => each.map(({ z }) => z))).toFixed(3),
    ];
    console.log(`| ${[name, ...cells].join(' | ')} |`);
  }
}
