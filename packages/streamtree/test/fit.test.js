import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { findRoutes, sumAlongRoutes } from '@thalweg/network';
import { createPairMatrix, forEachPair } from '@thalweg/numerics';
import { WEIGHTINGS } from '@thalweg/streamtree';
import {
  check,
  featuresOf,
  plainDistances,
  randoms,
  rivers,
  toNetwork,
} from '../../../test/support/arbitraries.js';
import { assertAllClose, assertClose } from '../../../test/support/results.js';
import { fitEdges } from '../dist/fit.js';
import { gramMatrix } from '../dist/normal-equations.js';

const routesOf = (river) => findRoutes(toNetwork(featuresOf(river)));
const weightings = fc.constantFrom(...WEIGHTINGS);
const treesAndLoops = fc.oneof(rivers(0), rivers(8));
const sum = (items, of) => items.reduce((total, item) => total + of(item), 0);

/** The pairs × edges matrix that the product never builds, with each pair's value. */
function incidence(routes, { values }) {
  const n = routes.siteNodes.length;
  const columns = routes.edges.map((edge) =>
    sumAlongRoutes(
      routes,
      routes.edges.map((e) => +(e === edge)),
    ),
  );
  const pairs = [];
  forEachPair(n, (i, j) => {
    pairs.push({
      value: values[i * n + j],
      row: columns.map((column) => column.values[i * n + j]),
    });
  });
  return pairs.filter(({ value }) => !Number.isNaN(value));
}

test('additive distances on a random tree are recovered exactly', () => {
  check(
    fc.property(
      rivers(0),
      randoms,
      weightings,
      fc.boolean(),
      (river, random, weighting, allowNegative) => {
        const truth = river.reaches.map(() => (random.below(4) ? random.uniform() : 0));
        const reaches = river.reaches.map((reach, i) => ({ ...reach, km: truth[i] }));
        const routes = routesOf(river);
        const values = Float64Array.from(plainDistances({ ...river, reaches }));
        const { fitted } = fitEdges(
          routes,
          { names: routes.siteNames, values },
          { weighting, allowNegative },
        );
        assertAllClose(
          fitted,
          routes.edges.map((edge) => sum(edge.reaches, (reach) => truth[reach])),
          1e-9,
        );
      },
    ),
    500,
  );
});

test('the Gram matrix equals the dense product, on trees and with loops', () => {
  check(
    fc.property(treesAndLoops, randoms, (river, random) => {
      const routes = routesOf(river);
      const weights = createPairMatrix(routes.siteNames, () => random.below(5));
      const pairs = incidence(routes, weights);
      const edges = [...routes.edges.keys()];
      const dense = edges.flatMap((e) =>
        edges.map((f) => sum(pairs, ({ value, row }) => value * row[e] * row[f])),
      );
      assert.deepEqual([...gramMatrix(routes, weights.values)], dense);
    }),
  );
});

test('every fit is optimal under its weights, with loops and with missing, zero and negative pairs', () => {
  check(
    fc.property(
      treesAndLoops,
      randoms,
      weightings,
      fc.boolean(),
      (river, random, weighting, allowNegative) => {
        const routes = routesOf(river);
        const draw = () => [NaN, 0, -0.1][random.below(9)] ?? 0.01 + random.uniform();
        const distances = createPairMatrix(routes.siteNames, draw);
        const fit = fitEdges(routes, distances, { weighting, allowNegative });

        const pairs = incidence(routes, distances);
        const floor = Math.min(...pairs.map(({ value }) => value).filter((d) => d > 0), 9);
        const weight = (d) =>
          1 / Math.max(d, floor) ** { CSE67: 0, BEYER74: 1, FM67: 2 }[weighting];
        const predicted = (row) => sum([...row.keys()], (e) => row[e] && fit.fitted[e]);
        fit.fitted.forEach((value, edge) => {
          const crossing = pairs.filter(({ row }) => row[edge]);
          assert.equal(Number.isNaN(value), crossing.length === 0);
          const slope = sum(crossing, ({ value, row }) => weight(value) * (value - predicted(row)));
          assert.ok(allowNegative || !(value < 0));
          assert.ok(
            (allowNegative || value > 0 ? Math.abs(slope) : slope) < 1e-8,
            `slope ${slope}`,
          );
        });
      },
    ),
    500,
  );
});

test('weights that span 16 orders of magnitude still recover additive distances', () => {
  check(
    fc.property(rivers(0), randoms, (river, random) => {
      const routes = routesOf(river);
      const truth = routes.edges.map(() => 10 ** -random.below(9));
      const { fitted } = fitEdges(routes, sumAlongRoutes(routes, truth), { weighting: 'FM67' });
      assertAllClose(fitted, truth, 1e-9);
    }),
  );
});

test('edges that the same pairs cross are reported, and share their sum by length', () => {
  // s00 -1 km- s01 -3 km- s02 -1 km- s03, with distances only between s00 and s02.
  const reaches = [1, 3, 1].map((km, from) => ({ from, to: from + 1, km }));
  const routes = routesOf({ reaches, sites: [0, 1, 2, 3] });
  const fit = fitEdges(
    routes,
    createPairMatrix(routes.siteNames, (i, j) => (i === 0 && j === 2 ? 8 : NaN)),
  );
  assertAllClose(fit.fitted, [2, 6, NaN]);
  assert.deepEqual([fit.unresolved, fit.unobserved], [[[0, 1]], [2]]);
  assertClose(fit.r2, NaN);
});

test('a loop with more edges than its sites can determine is reported', () => {
  // Three sites, each on a spur off a triangle: three distances for six edges.
  const ends = [
    [0, 1],
    [1, 2],
    [2, 0],
    [0, 3],
    [1, 4],
    [2, 5],
  ];
  const routes = routesOf({
    reaches: ends.map(([from, to]) => ({ from, to, km: 1 })),
    sites: [3, 4, 5],
  });
  const distances = createPairMatrix(routes.siteNames, (i, j) => 2 + i + j);
  const fit = fitEdges(routes, distances);
  assert.deepEqual(fit.unresolved, [[0, 1, 2, 3, 4, 5]]);
  assertAllClose(fit.predicted.values, distances.values);
});
