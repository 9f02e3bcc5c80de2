// The parts of scoring, and whole searches.
import { existsSync } from 'node:fs';
import { PerformanceObserver } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { SILENT } from '@thalweg/cli/errors';
import { createRandom } from '@thalweg/numerics';
import { buildTerrain, joinGenetic, Scorer, toRiverscape } from '@thalweg/resistance';
import { readMatrix } from '@thalweg/tables';
import { Decay } from '../../packages/resistance/dist/decay.js';
import { toNetwork } from '../support/arbitraries.js';
import { COVARIATES, riverFiles, spec } from '../support/covariates.js';
import { inputOf, recordsOf } from '../support/results.js';
import { SHARED, workspace } from '../support/shell.js';
import { bhutanWorkspace, EIGHT_COVARIATES } from './bhutan-space.js';
import { command, compare, heading, inProcess } from './measure.js';

const MEMORY_TARGET_MIB = 1024;
const MODELS = 50;
const ROUNDS = 2000;
export const SCORED = ROUNDS * MODELS;

async function collectionsDuring(work) {
  let collections = 0;
  const observer = new PerformanceObserver((list) => (collections += list.getEntries().length));
  observer.observe({ entryTypes: ['gc'] });
  work();
  await sleep(50);
  observer.disconnect();
  return collections;
}

/** The Bhutan sites, and models to score on them. */
export async function scoringProblem(space) {
  const riverscape = toRiverscape(
    toNetwork(JSON.parse(space.read('net.geojson')).features),
    SILENT,
  );
  const choices = ['run_mm_cyr', 'tmp_dc_cyr', 'sgr_dk_rav'].map((name) => ({
    name,
    aggregator: 'ARITH',
  }));
  const terrain = buildTerrain(riverscape, choices, {}, SILENT);
  const joined = joinGenetic(
    riverscape,
    await readMatrix(inputOf(space.read('gen.tsv')), SILENT),
    'ARITH',
    SILENT,
  );
  const scorer = new Scorer({ terrain, ...joined, penalty: 'parameters', criterion: 'aic' });

  // Every covariate has a new shape in every model, so that no transform is reused.
  const random = createRandom(1);
  const models = Array.from({ length: MODELS }, () =>
    choices.map((_, covariate) => ({
      covariate,
      weight: 2 * random.uniform() - 1,
      transform: 1 + random.below(8),
      shape: 1 + 19 * random.uniform(),
    })),
  );
  return {
    riverscape,
    terrain,
    joined,
    scorer,
    models,
    scoreAll: () => {
      for (let round = 0; round < ROUNDS; round++) for (const model of models) scorer.merit(model);
    },
  };
}

async function benchScoring(space) {
  const { terrain, scoreAll } = await scoringProblem(space);
  const { levels } = terrain.covariates[0];
  const [decay, ones, out] = [new Decay(levels), levels.map(() => 1), levels.slice()];
  const repeated = (work) =>
    inProcess(() => {
      for (let i = 0; i < 100_000; i++) work(1 + i / 1e4);
    });
  const byMathExp = (shape) => {
    for (let i = 0; i < levels.length; i++) out[i] = Math.exp(-levels[i] / shape);
  };
  await compare(
    `e^(−x/s) of ${levels.length} values, 100,000 times`,
    repeated((shape) => decay.apply(shape, ones, out)),
    'Math.exp',
    repeated(byMathExp),
  );

  return `Garbage collections in ${SCORED} models: ${await collectionsDuring(scoreAll)}`;
}

const searchIn = (space, covariates, flags = '') =>
  command(
    space,
    `resist-ga net.geojson -g gen.tsv -v ${covariates} --seed 1 -o run ${flags} > /dev/null`,
  );

async function benchBhutanSearches(space) {
  for (const count of [4, 8]) {
    const covariates = EIGHT_COVARIATES.slice(0, count);
    await compare(
      `Bhutan, a search of ${count} covariates`,
      searchIn(space, covariates),
      'the same on one thread',
      searchIn(space, covariates, '-t 1'),
    );
  }
  const aics = [1, 2, 3, 4, 5].map(
    (seed) =>
      +recordsOf(
        space.output(
          `resist-ga net.geojson -g gen.tsv -V "$D"/resistnet/selected_vars.txt --seed ${seed}`,
        ),
      )[0].aic,
  );
  return `Best AIC of five seeds on Bhutan: ${aics[0].toFixed(2)}, spread ${(Math.max(...aics) - Math.min(...aics)).toPrecision(1)}`;
}

async function benchLargeSearch() {
  const space = workspace({
    ...riverFiles(90_000, 500),
    'true.tsv': spec('temp 1 5 3', 'rain 0.6 0 0'),
  });
  space.run(
    'st-network rivers.geojson --coords sites.tsv | tee net.geojson | resist-sim -i true.tsv --noise 0.02 --seed 1 > gen.tsv',
  );
  const covariates = COVARIATES.slice(0, 4);
  const { mib } = await compare(
    '500 sites, a search of 4 covariates',
    searchIn(space, covariates),
    'the same on one thread',
    searchIn(space, covariates, '-t 1'),
  );
  return `500 sites under ${MEMORY_TARGET_MIB} MiB: ${mib < MEMORY_TARGET_MIB ? 'met' : 'MISSED'}`;
}

export async function benchResistance() {
  heading('Resistance models');
  const findings = [];
  if (existsSync(SHARED)) {
    const space = bhutanWorkspace();
    findings.push(await benchScoring(space), await benchBhutanSearches(space));
  } else findings.push('Skipped the Bhutan data: ../shared is missing.');
  findings.push(await benchLargeSearch());
  console.log(`\n${findings.join('\n')}`);
}
