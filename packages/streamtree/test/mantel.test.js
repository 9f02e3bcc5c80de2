import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { createPairMatrix, createRandom, forEachPair } from '@thalweg/numerics';
import { CORRELATIONS, mantelTable, TAILS } from '@thalweg/streamtree';
import { check, randoms } from '../../../test/support/arbitraries.js';
import { assertAllClose, assertClose, recordingLog } from '../../../test/support/results.js';

const NAMES = [...'abcdefg'];
const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const ranks = (values) =>
  values.map((x) => values.filter((y) => y < x).length + values.filter((y) => y === x).length / 2);

function covariance(x, y) {
  const [meanX, meanY] = [mean(x), mean(y)];
  return mean(x.map((value, i) => (value - meanX) * (y[i] - meanY)));
}

const residuals = (y, x) =>
  y.map((value, i) => value - (covariance(x, y) / covariance(x, x)) * x[i]);

function plainR(matrices, order, method) {
  const rows = [];
  forEachPair(7, (i, j) =>
    rows.push(matrices.map(({ values }, k) => values[k ? i * 7 + j : order[i] * 7 + order[j]])),
  );
  const complete = rows.filter((row) => !row.some(Number.isNaN));
  const [a, b, c] = matrices
    .map((_, k) => complete.map((row) => row[k]))
    .map((values) => (method === 'spearman' ? ranks(values) : values));
  const [x, y] = c ? [residuals(a, c), residuals(b, c)] : [a, b];
  return covariance(x, y) / Math.sqrt(covariance(x, x) * covariance(y, y));
}

/** The sites that complete pairs connect, by merging labels. */
function plainGroups(matrices) {
  let labels = [...NAMES.keys()];
  forEachPair(7, (i, j) => {
    if (matrices.some(({ values }) => Number.isNaN(values[i * 7 + j]))) return;
    const [from, to] = [labels[j], labels[i]];
    labels = labels.map((label) => (label === from ? to : label));
  });
  return [...new Set(labels)].map((label) => [...NAMES.keys()].filter((i) => labels[i] === label));
}

const run = (matrices, options, log = recordingLog()) =>
  mantelTable(
    matrices.map((matrix, i) => ({ label: `m${i}`, matrix })),
    options,
    log,
  ).rows;

test('r, p and z equal a plain test on the same permutations', () => {
  const settings = fc.record({
    method: fc.constantFrom(...CORRELATIONS),
    tail: fc.constantFrom(...TAILS),
    count: fc.constantFrom(2, 3),
    missing: fc.constantFrom(0, 0.1),
  });
  check(
    fc.property(randoms, settings, (random, { method, tail, count, missing }) => {
      const draw = () => (random.uniform() < missing ? NaN : random.below(9));
      const matrices = Array.from({ length: count }, () => createPairMatrix(NAMES, draw));
      const order = [...NAMES.keys()];
      const r = plainR(matrices, order, method);
      const shuffler = createRandom(5);
      const permuted = Array.from({ length: 30 }, () => {
        for (const group of plainGroups(matrices)) {
          const sites = group.map((site) => order[site]);
          shuffler.shuffle(sites);
          group.forEach((site, i) => (order[site] = sites[i]));
        }
        return plainR(matrices, order, method);
      });
      const beyond = {
        upper: (x) => x - r,
        lower: (x) => r - x,
        two: (x) => Math.abs(x) - Math.abs(r),
      };
      const p = (1 + permuted.filter((x) => beyond[tail](x) > -1e-11).length) / 31;
      const z = (r - mean(permuted)) / Math.sqrt(covariance(permuted, permuted));

      const [row] = run(matrices, { permutations: 30, seed: 5, methods: [method], tail });
      assertAllClose(row.slice(2), [30, r, p, z], 1e-9);
    }),
  );
});

test('unrelated matrices are significant at the stated rate', () => {
  const random = createRandom(1);
  const draw = () => {
    const x = NAMES.map(() => random.normal());
    return createPairMatrix(NAMES, (i, j) => Math.abs(x[i] - x[j]));
  };
  const rejected = Array.from({ length: 2000 }, (_, seed) => {
    const [row] = run([draw(), draw()], { permutations: 39, seed, methods: ['pearson'] });
    return +(row[4] <= 0.05);
  });
  // Three standard deviations of a binomial share.
  assertClose(mean(rejected), 0.05, 3 * Math.sqrt((0.05 * 0.95) / 2000));
});

test('rounding in a sum does not split a tie', () => {
  const matrix = (...values) => createPairMatrix([...'abc'], (_i, _j, pair) => values[pair]);
  const options = { permutations: 0, seed: 1, methods: ['spearman'] };
  assertClose(run([matrix(0.1 + 0.2, 0.3, 1), matrix(1, 1, 2)], options)[0][3], 1);
});

test('a partial test against a copy of the control is NA, with the reason', () => {
  const [a, b] = [7, 3].map((k) => createPairMatrix(NAMES, (i, j) => (i * k + j * j) % 5));
  const log = recordingLog();
  assert.deepEqual(run([a, b, b], { permutations: 9, seed: 1 }, log)[0].slice(3), [NaN, NaN, NaN]);
  assert.match(log.warnings[0], /m2 explains another matrix/);
});

test('basins that differ in both length and diversity do not pass for isolation by distance', () => {
  const random = createRandom(1);
  const names = [...'abcdefghijkl'];
  const draw = (between) => {
    const x = names.map(() => random.normal());
    const within = (i, j) => Math.abs(x[i] - x[j]) + 10 * (i % 2);
    return createPairMatrix(names, (i, j) => ((i + j) % 2 ? between : within(i, j)));
  };
  const log = recordingLog();
  const rejected = Array.from({ length: 1000 }, (_, seed) => {
    const [row] = run([draw(5), draw(NaN)], { permutations: 39, seed, methods: ['pearson'] }, log);
    return +(row[4] <= 0.05);
  });
  assertClose(mean(rejected), 0.05, 3 * Math.sqrt((0.05 * 0.95) / 1000));
  assert.match(log.warnings[1], /into 2 groups, so they are permuted within each/);
});
