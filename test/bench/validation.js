// Whether resist-ga, at its defaults, finds what was simulated on the Bhutan network.
import { existsSync } from 'node:fs';
import { createRandom, deriveSeed } from '@thalweg/numerics';
import { USUAL_TRANSFORMS } from '@thalweg/resistance';
import { shuffled } from '../support/arbitraries.js';
import { spec } from '../support/covariates.js';
import { pairsOf } from '../support/plain-resistance.js';
import { matrixText } from '../support/resistance.js';
import { matrixOf, recordsOf } from '../support/results.js';
import { SHARED } from '../support/shell.js';
import { bhutanWorkspace, EIGHT_COVARIATES } from './bhutan-space.js';

const DATA_SETS = 20;
const LEAST_RECOVERED = 18;
const NOISE_SHARE = 0.1;
const SEEDS = Array.from({ length: DATA_SETS }, (_, i) => i + 1);

function noiseFor(matrix) {
  const values = pairsOf(matrix).map(({ y }) => y);
  const mean = values.reduce((sum, y) => sum + y) / values.length;
  const squares = values.reduce((sum, y) => sum + (y - mean) ** 2, 0);
  return NOISE_SHARE * Math.sqrt(squares / (values.length - 1));
}

function search(space, seed, flags = '') {
  space.run(
    `resist-ga net.geojson -g sim.tsv -v ${EIGHT_COVARIATES} --seed ${seed} -o run ${flags}`,
  );
  return (name) => recordsOf(space.read(`run.${name}.tsv`));
}

/** A tie with a false covariate counts as a failure. */
function isRecovered(space, seed, transforms) {
  const random = createRandom(seed);
  const truth = shuffled(EIGHT_COVARIATES, random).slice(0, 2 - (seed % 2));
  const term = (name) =>
    [
      name,
      0.5 + 0.5 * random.uniform(),
      transforms[random.below(transforms.length)],
      1 + 9 * random.uniform(),
    ].join(' ');
  space.write('true.tsv', spec(...truth.map(term)));
  const simulate = 'resist-sim net.geojson -i true.tsv';
  space.run(
    `${simulate} --noise ${noiseFor(matrixOf(space.output(simulate)))} --seed ${seed} > sim.tsv`,
  );

  const rows = search(space, seed)('varImportance');
  const rvis = (isTrue) =>
    rows.filter(({ variable }) => truth.includes(variable) === isTrue).map(({ RVI }) => +RVI);
  return Math.min(...rvis(true)) > Math.max(...rvis(false));
}

/** How much lower the best model's AIC is than that of distance, where only distance acts. */
function falseGain(space, km, seed, flags) {
  const [random, sd, noise] = [createRandom(deriveSeed(seed, 1)), noiseFor(km), new Map()];
  for (const { i, j } of pairsOf(km))
    noise.set([km.names[i], km.names[j]].sort().join(), sd * random.normal());
  space.write(
    'sim.tsv',
    matrixText(km.names, (a, b) => km.get(a, b) + noise.get([a, b].sort().join())),
  );
  const table = search(space, seed, flags);
  return table('Null-Model')[0].aic - table('HallOfFame')[0].aic;
}

export function benchValidation() {
  if (!existsSync(SHARED)) return console.log('\nSkipped the validation: ../shared is missing.');
  const space = bhutanWorkspace();
  console.log(
    `\nValidation: one or two true covariates among eight\n\n| True model | True covariates have the highest RVI | Aim of ${LEAST_RECOVERED} |\n|---|--:|---|`,
  );
  for (const [kind, transforms] of [
    ['Untransformed', [0]],
    ['Random transforms', USUAL_TRANSFORMS],
  ]) {
    const recovered = SEEDS.filter((seed) => isRecovered(space, seed, transforms)).length;
    console.log(
      `| ${kind} | ${recovered} of ${DATA_SETS} | ${recovered >= LEAST_RECOVERED ? 'met' : 'MISSED'} |`,
    );
  }

  const labels = recordsOf(space.read('run.pointsTable.txt')).map(({ Label }) => Label);
  const allKm = matrixOf(space.output('st-streamdist net.geojson'));
  const km = matrixOf(matrixText(labels, allKm.get));
  console.log(
    '\nValidation: only distance acts\n\n| Search | A covariate model has the lower AIC | By 2 or more | By 10 or more, so with no warning | Largest gain |\n|---|--:|--:|--:|--:|',
  );
  for (const flags of ['', '--per-km']) {
    const gains = SEEDS.map((seed) => falseGain(space, km, seed, flags));
    const share = (isCounted) => `${gains.filter(isCounted).length} of ${DATA_SETS}`;
    console.log(
      `| ${flags || 'Defaults'} | ${share((gain) => gain > 0)} | ${share((gain) => gain >= 2)} | ${share((gain) => gain >= 10)} | ${Math.max(...gains).toFixed(1)} |`,
    );
  }
}
