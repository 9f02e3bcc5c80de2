import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { SILENT } from '@thalweg/cli/errors';
import { createPairMatrix, createRandom } from '@thalweg/numerics';
import { check, randoms } from '../../../test/support/arbitraries.js';
import { assertClose } from '../../../test/support/results.js';
import {
  createTaskHandler,
  Scorer,
  search,
  simulateDistances,
  startSearch,
  USUAL_TRANSFORMS,
} from '../dist/index.js';
import { isRightWay } from '../dist/scorer.js';
import { FULLY, tune } from '../dist/tune.js';
import { randomModel, riverscapes, terrainOf } from './cases.js';

const [riverscape] = fc.sample(
  riverscapes(6).filter(
    ({ routes, network }) => routes.siteNames.length >= 9 && network.reaches.length >= 18,
  ),
  { seed: 1, numRuns: 1 },
);
const terrain = terrainOf(riverscape);
const TRUTH = [
  { covariate: 0, weight: 1, transform: 5, shape: 2 },
  { covariate: 1, weight: -0.5, transform: 0, shape: 0 },
];
const SPACE = { leastWeight: -1, transforms: USUAL_TRANSFORMS, mostShape: 100 };
const PLAN = {
  breeding: {
    size: 30,
    tournamentSize: 3,
    crossover: 0.5,
    modelMutation: 0.8,
    traitMutation: 0.15,
  },
  stopping: { mostGenerations: 12, mostStalls: 4, leastGain: 0, leastGainShare: 0, burnIn: 0 },
  capacity: 100,
  breadth: 5,
  replicates: 1,
};

function problemWith(sd, criterion = 'aic') {
  const genetic = simulateDistances({ ...riverscape, terrain }, TRUTH, {
    sd,
    random: createRandom(1),
  });
  return { terrain, routes: riverscape.routes, genetic, penalty: 'parameters', criterion };
}

function run(
  problem,
  { plan = PLAN, space = SPACE, state = startSearch(1), onStep, backwards } = {},
) {
  const setting = { problem, space };
  const handle = createTaskHandler(setting);
  const map = async (tasks) =>
    backwards ? tasks.toReversed().map(handle).reverse() : tasks.map(handle);
  return search(state, plan, setting, { runner: { threads: 1, map }, log: SILENT, onStep });
}

test('without noise, the search finds the true model', async () => {
  const [{ candidates }] = await run(problemWith(0));
  assert.equal(candidates[0].model.length, TRUTH.length);
  candidates[0].model.forEach((term, i) => {
    for (const key in term) assertClose(term[key], TRUTH[i][key], 1e-3, key);
  });
});

test('no model on a grid beats the best that the search found for its covariates', async () => {
  const problem = problemWith(0.05);
  const scorer = new Scorer(problem);
  const [{ candidates }] = await run(problem, { plan: { ...PLAN, breadth: 7 } });
  const termsFor = (covariate, weights) =>
    USUAL_TRANSFORMS.flatMap((transform) =>
      (transform ? [1, 2, 4, 10, 100] : [0]).flatMap((shape) =>
        weights.map((weight) => ({ covariate, weight, transform, shape })),
      ),
    );
  for (const { model, merit } of candidates.filter((each) => each.model.length <= 2)) {
    const seconds = model[1]
      ? termsFor(model[1].covariate, [-4, -2, -1, -0.5, -0.2, 0.2, 0.5, 1, 2, 4])
      : [[]];
    for (const first of termsFor(model[0].covariate, [-1, 1])) {
      for (const second of seconds) assert.ok(scorer.merit([first].concat(second)) <= merit + 1e-6);
    }
  }
  assert.equal(candidates.length, 7);
});

test('a search stored at any step goes on to the same result', async () => {
  const [problem, plan, state, stored] = [
    problemWith(0.05),
    { ...PLAN, breadth: 2, replicates: 2 },
    startSearch(4),
    [],
  ];
  const whole = await run(problem, {
    plan,
    state,
    onStep: () => stored.push(JSON.stringify(state)),
  });
  assert.ok(stored.length > 15);
  for (const text of stored)
    assert.deepEqual(await run(problem, { plan, state: JSON.parse(text) }), whole);
  assert.notDeepEqual(whole[0].history, whole[1].history);
});

test('the order in which tasks are done changes nothing', async () => {
  assert.deepEqual(await run(problemWith(0.05), { backwards: true }), await run(problemWith(0.05)));
});

test('tuning keeps to the bounds and never does harm, by any criterion', () => {
  const scorers = ['aic', 'r2m'].map((criterion) => new Scorer(problemWith(0.05, criterion)));
  check(
    fc.property(
      randoms,
      fc.constantFrom(-1, -0.3, 0, 0.4, 1),
      fc.constantFrom(1, 3, 100),
      (random, leastWeight, mostShape) => {
        const scorer = scorers[random.below(2)];
        const start = randomModel(random).map((term) => ({
          ...term,
          weight: leastWeight + (1 - leastWeight) * random.uniform(),
          shape: term.transform && 1 + (mostShape - 1) * random.uniform(),
        }));
        const { model, merit } = tune(scorer, { ...SPACE, leastWeight, mostShape }, start, FULLY);
        assert.equal(merit, scorer.merit(model));
        assert.ok(merit >= scorer.merit(start) - 1e-9 * Math.abs(merit));
        for (const { weight, transform, shape } of model) {
          assert.ok(weight >= leastWeight && weight <= 1, `weight ${weight}`);
          assert.ok(
            transform === 0 ? shape === 0 : shape >= 1 && shape <= mostShape,
            `shape ${shape}`,
          );
        }
      },
    ),
  );
});

test('a perfect fit with a negative slope ranks below any with a positive one', () => {
  const problem = problemWith(0);
  const { names, values } = problem.genetic;
  const turned = createPairMatrix(names, (i, j) => 2 - values[i * names.length + j]);
  assert.ok(isRightWay(new Scorer(problem).merit(TRUTH)));
  for (const criterion of ['aic', 'loglik', 'r2m', 'delta']) {
    assert.ok(!isRightWay(new Scorer({ ...problem, genetic: turned, criterion }).merit(TRUTH)));
  }
});
