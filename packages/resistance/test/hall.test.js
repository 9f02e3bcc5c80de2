import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAllClose, recordingLog } from '../../../test/support/results.js';
import { importanceOf, importanceTable, rankModels } from '../dist/index.js';

const NAMES = ['a', 'b', 'c'];

/** Each covariate of the set gets the weight given. */
const scored = (set, aic, { weight = 1, ...more } = {}) => ({
  model: [...set].map((name) => ({
    covariate: NAMES.indexOf(name),
    weight,
    transform: 0,
    shape: 0,
  })),
  aic,
  isRightWay: true,
  ...more,
});

const rank = (models, ranking = {}, log = recordingLog()) =>
  rankModels(
    models,
    NAMES,
    { criterion: 'aic', mostModels: 100, weightToKeep: 0.95, ...ranking },
    log,
  );
const column = ({ models }, key) => models.map((model) => model[key]);
/** The AIC that gives a model this share of the best one's weight. */
const behind = (share) => -2 * Math.log(share);

test('weights come from differences in AIC, however large the AICs are', () => {
  for (const base of [0, 5e6, -5e6]) {
    const hall = rank([
      scored('b', base + behind(0.25)),
      scored('c', base + 4000),
      scored('a', base),
    ]);
    assertAllClose(column(hall, 'weight'), [0.8, 0.2, 0], 1e-9);
    assertAllClose(column(hall, 'accumulatedWeight'), [0.8, 1, 1], 1e-9);
  }
});

test('a set of covariates counts once, with its best model', () => {
  const hall = rank([scored('a', 1), scored('a', 0), scored('a', 0.1), scored('ab', 0)]);
  assert.deepEqual(column(hall, 'weight'), [0.5, 0.5]);
});

test('keep runs through the model that passes the sum', () => {
  const models = [
    scored('a', 0),
    scored('b', behind(0.5)),
    scored('c', behind(0.5)),
    scored('ab', 4000),
  ];
  const kept = (weightToKeep) =>
    column(rank(models, { weightToKeep }), 'keep').filter(Boolean).length;
  assert.deepEqual([0, 0.49, 0.51, 0.76, 1].map(kept), [1, 1, 2, 3, 4]);
});

test('RVI and MAW are over the kept models, with their weights renormalised', () => {
  const hall = rank([
    scored('a', 0),
    scored('ab', behind(1 / 3), { weight: -0.2 }),
    scored('c', behind(0.01)),
  ]);
  assertAllClose(
    importanceOf(hall).flatMap(({ rvi, maw }) => [rvi, maw]),
    [1, 0.7, 0.25, -0.05, 0, 0],
    1e-12,
  );
});

test('of two covariates in every kept model, the one that is missed more comes first', () => {
  const hall = rank([scored('ab', 0), scored('b', 10), scored('a', 3000)]);
  assert.deepEqual(importanceTable(hall).rows, [
    ['b', 1],
    ['a', 1],
    ['c', 0],
  ]);
});

test('models with a negative slope get in only if there are no others', () => {
  const [wrong, log] = [scored('a', -500, { isRightWay: false }), recordingLog()];
  assert.deepEqual(column(rank([wrong, scored('b', 0)], {}, log), 'aic'), [0]);
  assert.deepEqual([log.notes.length, log.warnings.length], [1, 0]);
  assert.deepEqual(column(rank([wrong], {}, log), 'aic'), [-500]);
  assert.match(log.warnings[0], /falls as resistance rises/);
});

test('each data set is cut and kept by itself', () => {
  const models = [0, 1].flatMap((dataSet) => [
    scored('a', 0, { dataSet }),
    scored('b', 1 + dataSet, { dataSet }),
  ]);
  for (const ranking of [{ mostModels: 1 }, { weightToKeep: 0.5 }]) {
    assert.deepEqual(column(rank(models, ranking), 'share').filter(Boolean), [0.5, 0.5]);
  }
});

test('different data sets share the weight equally', () => {
  const hall = rank([
    scored('a', -900, { dataSet: 0 }),
    scored('b', -900 + behind(0.25), { dataSet: 0 }),
    scored('a', 7, { dataSet: 1 }),
  ]);
  assertAllClose(column(hall, 'weight'), [0.5, 0.4, 0.1], 1e-12);
});
