// The methods against R and SciPy, on one thread each.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { SILENT } from '@thalweg/cli/errors';
import { sumAlongRoutes } from '@thalweg/network';
import { createPairMatrix, createRandom, pairValues } from '@thalweg/numerics';
import { pairResistances, unitResistances } from '@thalweg/resistance';
import { mantelTable } from '@thalweg/streamtree';
import { fitEdges } from '../../packages/streamtree/dist/fit.js';
import { pairsOf } from '../support/plain-resistance.js';
import { assertAllClose, assertClose } from '../support/results.js';
import { SHARED, workspace } from '../support/shell.js';
import { tsv } from '../support/toy.js';
import { bhutanWorkspace } from './bhutan-space.js';
import { fitProblem } from './kernels.js';
import { besideScipy } from './landscape.js';
import { compare, heading, inProcess, seconds, succeeds } from './measure.js';
import { SCORED, scoringProblem } from './resistance.js';

const RSCRIPT = 'OPENBLAS_NUM_THREADS=1 OMP_NUM_THREADS=1 Rscript';

const rMantel = (peer, call, result) => `
  invisible(loadNamespace("${peer}"))
  read <- function(file) as.dist(matrix(readBin(file, "double", 500^2), 500))
  a <- read("a.bin")
  b <- read("b.bin")
  set.seed(1)
  time <- system.time(test <- ${peer}::mantel(${call}))[["elapsed"]]
  cat(time, sprintf("%.17g", ${result}))`;

// ecodist counts the observed order among its permutations.
const R_MANTEL = {
  ecodist: rMantel('ecodist', 'a ~ b, nperm = 1000, nboot = 0', 'test[1:2]'),
  vegan: rMantel('vegan', 'a, b, permutations = 999', 'c(test$statistic, test$signif)'),
};

const R_NNLS = `
  d <- readBin("d.bin", "double", 1e6)
  a <- matrix(as.double(readBin("a.bin", "raw", file.size("a.bin"))), nrow = length(d))
  time <- system.time(fit <- nnls::nnls(a, d))[["elapsed"]]
  cat(time, sprintf("%.17g", fit$x))`;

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

async function benchMantel() {
  const random = createRandom(1);
  const names = Array.from({ length: 500 }, (_, i) => `s${i}`);
  // Unrelated, so that p is far from its floor and can be compared.
  const inputs = ['a', 'b'].map((label) => ({
    label,
    matrix: createPairMatrix(names, random.uniform),
  }));
  const space = workspace();
  for (const { label, matrix } of inputs)
    space.write(`${label}.bin`, new Uint8Array(matrix.values.buffer));
  const ours = () =>
    mantelTable(inputs, { permutations: 999, seed: 1, methods: ['pearson'] }, SILENT);
  for (const [peer, script] of Object.entries(R_MANTEL)) {
    space.write('mantel.R', script);
    function inR() {
      const [time, theirR, theirP] = space.output(`${RSCRIPT} mantel.R`).split(' ').map(Number);
      const [r, p] = ours().rows[0].slice(3);
      assertClose(r, theirR, 1e-9);
      // Four standard errors of the difference, as the permutations differ.
      assert.ok(Math.abs(p - theirP) < 4 * Math.sqrt((2 * p * (1 - p)) / 1000), `${p}, ${theirP}`);
      return { time };
    }
    await compare(
      'Mantel, 500 sites, 999 permutations',
      inProcess(ours),
      peer,
      succeeds(`Rscript -e "library(${peer})"`) && inR,
      { runs: peer === 'vegan' ? 1 : 5 },
    );
  }
}

async function benchFit() {
  const { space, routes, distances } = await fitProblem(200);
  const column = (edge) =>
    pairValues(
      sumAlongRoutes(
        routes,
        routes.edges.map((e) => +(e === edge)),
      ),
    );
  space.write('a.bin', Uint8Array.from(routes.edges.flatMap((edge) => [...column(edge)])));
  space.write('d.bin', new Uint8Array(pairValues(distances).buffer));
  space.write('nnls.R', R_NNLS);
  const ours = () => fitEdges(routes, distances).fitted;
  function inR() {
    const [time, ...fitted] = space.output(`${RSCRIPT} nnls.R`).split(' ').map(Number);
    assertAllClose(ours(), fitted, 1e-9);
    return { time };
  }
  const hasNnls = succeeds('Rscript -e "library(nnls)"');
  await compare('Stream-tree fit, 200 sites', inProcess(ours), 'R nnls', hasNnls && inR);
}

async function benchModel() {
  const space = bhutanWorkspace();
  const { riverscape, terrain, joined, scorer, models, scoreAll } = await scoringProblem(space);
  const columns = models.map((model) =>
    pairsOf(pairResistances({ ...riverscape, terrain }, unitResistances(terrain, model))),
  );
  const rows = pairsOf(joined.genetic).map(({ i, j, y }, pair) =>
    [i + 1, j + 1, y, ...columns.map((column) => column[pair].y)].join(' '),
  );
  space.write('pairs.tsv', tsv(['i j y', ...models.map((_, i) => `x${i}`)].join(' '), ...rows));
  space.write('lme4.R', R_LME4);

  const ours = async () => ({ time: (await seconds(scoreAll)) / SCORED });
  function inR() {
    const [time, ...logliks] = space.output(`${RSCRIPT} lme4.R`).split(' ').map(Number);
    assertAllClose(
      models.map((model) => scorer.fit(model).loglik),
      logliks,
      1e-4,
    );
    return { time: time / models.length };
  }
  const hasLme4 = succeeds('Rscript -e "library(lme4)"');
  await compare(
    'One model, from three transforms to the likelihood',
    ours,
    'lme4, the fit alone',
    hasLme4 && inR,
  );
}

export async function benchMethods() {
  heading('Methods, on one thread');
  await benchMantel();
  await benchFit();
  if (!existsSync(SHARED)) return console.log('\nThe other rows need the data in ../shared');
  await benchModel();
  await besideScipy('113,000 cells', 1);
}
