// The speed of scoring against lme4, and whole searches.
import { existsSync } from 'node:fs';
import { PerformanceObserver } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { SILENT } from '@thalweg/cli/errors';
import { createRandom } from '@thalweg/numerics';
import {
  buildTerrain,
  joinGenetic,
  pairResistances,
  Scorer,
  toRiverscape,
  unitResistances,
} from '@thalweg/resistance';
import { readMatrix } from '@thalweg/tables';
import { Decay } from '../../packages/resistance/dist/decay.js';
import { toNetwork } from '../support/arbitraries.js';
import { COVARIATES, riverFiles, spec } from '../support/covariates.js';
import { pairsOf } from '../support/plain-resistance.js';
import { assertAllClose, inputOf, recordsOf } from '../support/results.js';
import { SHARED, workspace } from '../support/shell.js';
import { tsv } from '../support/toy.js';
import { bhutanWorkspace, EIGHT_COVARIATES } from './bhutan-space.js';
import { command, compare, heading, inProcess, seconds, succeeds } from './measure.js';

const SPEED_TARGET = 1000;
const MEMORY_TARGET_MIB = 1024;
const MODELS = 50;
const ROUNDS = 2000;

// lme4 has no formula for two sites to a row, so its random-effects matrix is replaced.
const R_LME4 = `
  suppressMessages(library(lme4))
  d <- read.delim("pairs.tsv")
  d$site <- factor(rep_len(seq_len(max(d$j)), nrow(d)))
  zt <- Matrix::sparseMatrix(i = c(d$i, d$j), j = rep(seq_len(nrow(d)), 2), x = 1)
  fit <- function(column) {
    d$x <- as.vector(scale(d[[column]]))
    parts <- lFormula(y ~ x + (1 | site), d, REML = FALSE)
    parts$reTrms$Zt <- zt
    deviance <- do.call(mkLmerDevfun, parts)
    as.numeric(logLik(mkMerMod(environment(deviance), optimizeLmer(deviance), parts$reTrms, parts$fr)))
  }
  columns <- grep("^x", names(d), value = TRUE)
  invisible(fit(columns[1]))
  time <- system.time(logliks <- sapply(columns, fit))[["elapsed"]]
  cat(time, sprintf("%.17g", logliks))`;

async function collectionsDuring(work) {
  let collections = 0;
  const observer = new PerformanceObserver((list) => (collections += list.getEntries().length));
  observer.observe({ entryTypes: ['gc'] });
  work();
  await sleep(50);
  observer.disconnect();
  return collections;
}

async function benchScoring(space) {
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
  const columns = models.map((model) =>
    pairsOf(pairResistances({ ...riverscape, terrain }, unitResistances(terrain, model))),
  );
  const rows = pairsOf(joined.genetic).map(({ i, j, y }, pair) =>
    [i + 1, j + 1, y, ...columns.map((column) => column[pair].y)].join(' '),
  );
  space.write('pairs.tsv', tsv(['i j y', ...models.map((_, i) => `x${i}`)].join(' '), ...rows));
  space.write('lme4.R', R_LME4);

  function scoreAll() {
    for (let round = 0; round < ROUNDS; round++) for (const model of models) scorer.merit(model);
  }
  const ours = async () => ({ time: (await seconds(scoreAll)) / ROUNDS / MODELS });
  function inR() {
    const [time, ...logliks] = space.output('Rscript lme4.R').split(' ').map(Number);
    assertAllClose(
      models.map((model) => scorer.fit(model).loglik),
      logliks,
      1e-4,
    );
    return { time: time / MODELS };
  }
  const hasLme4 = succeeds('Rscript -e "library(lme4)"');
  const { time, peerTime } = await compare(
    'One model, from three transforms to the likelihood',
    ours,
    'lme4, the fit alone',
    hasLme4 && inR,
  );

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

  const times = Math.round(peerTime / time);
  const verdict = hasLme4
    ? `${times >= SPEED_TARGET ? 'met' : 'MISSED'}, ${times} times`
    : 'not measured';
  return [
    `${SPEED_TARGET} times as fast as lme4: ${verdict}`,
    `Garbage collections in ${ROUNDS * MODELS} models: ${await collectionsDuring(scoreAll)}`,
  ];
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
    findings.push(...(await benchScoring(space)), await benchBhutanSearches(space));
  } else findings.push('Skipped the Bhutan data: ../shared is missing.');
  findings.push(await benchLargeSearch());
  console.log(`\n${findings.join('\n')}`);
}
