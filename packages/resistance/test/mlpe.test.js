import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { SILENT } from '@thalweg/cli/errors';
import { isTree, sumAlongRoutes, sumOverPairs } from '@thalweg/network';
import { createPairMatrix, createRandom, forEachPair } from '@thalweg/numerics';
import {
  check,
  featuresOf,
  randoms,
  shuffled,
  toNetwork,
} from '../../../test/support/arbitraries.js';
import { pairsOf, plainMlpe } from '../../../test/support/plain-resistance.js';
import { assertAllClose, assertClose } from '../../../test/support/results.js';
import { Mlpe } from '../dist/mlpe.js';
import { RouteSums } from '../dist/route-sums.js';
import { selectSites, toRiverscape } from '../dist/sites.js';
import { randomGenetic, riverscapes } from './cases.js';

const valuesFor = (items, random) => Float64Array.from(items, () => random.uniform());

test('sums over pairs equal those taken pair by pair, with loops and missing pairs', () => {
  let withLoops = 0;
  check(
    fc.property(riverscapes(14), randoms, fc.constantFrom(0, 0.3), ({ routes }, random, share) => {
      withLoops += !isTree(routes);
      const n = routes.siteNames.length;
      const missing = [];
      forEachPair(n, (i, j) => random.uniform() < share && missing.push([i, j]));
      const sums = new RouteSums(routes, missing);
      // Twice, since a buffer may keep something from the call before.
      for (let call = 0; call < 2; call++) {
        const [values, offsets] = [routes.edges, routes.siteNames].map((of) =>
          valuesFor(of, random),
        );
        const along = sumAlongRoutes(routes, values);
        const pairs = createPairMatrix(along.names, (i, j) =>
          missing.some(([a, b]) => a === i && b === j)
            ? 0
            : along.values[i * n + j] + offsets[i] + offsets[j],
        );
        sums.compute(values, offsets);
        const rows = along.names.map((_, i) =>
          pairs.values.slice(i * n, (i + 1) * n).reduce((a, b) => a + b),
        );
        assertAllClose(sums.bySite, rows, 1e-10);
        assertAllClose(sums.byEdge, sumOverPairs(routes, pairs.values), 1e-10);
      }
    }),
    400,
  );
  assert.ok(withLoops > 100);
});

test('so they do on a grid where lengths tie and every reach has the same id', () => {
  const nodes = [0, 1, 2, 3].flatMap((row) => [0, 1, 2, 3].map((column) => 8 * row + column));
  const reaches = nodes.flatMap((from) =>
    [from + 1, from + 8].filter((to) => nodes.includes(to)).map((to) => ({ from, to, km: 1 })),
  );
  check(
    fc.property(randoms, (random) => {
      const features = featuresOf({
        reaches: [...reaches, ...nodes.map((from) => ({ from, to: from + 32, km: 1 }))],
        sites: shuffled([...nodes, ...nodes.map((node) => node + 32)], random).slice(0, 9),
      });
      for (const { properties } of features) properties.HYRIV_ID &&= 0;
      const { routes } = toRiverscape(toNetwork(features), SILENT);
      const values = valuesFor(routes.edges, random);
      const sums = new RouteSums(routes, []);
      sums.compute(values, new Float64Array(9));
      assertAllClose(
        sums.byEdge,
        sumOverPairs(routes, sumAlongRoutes(routes, values).values),
        1e-10,
      );
    }),
    60,
  );
});

function assertSameFit(actual, expected) {
  assertClose(actual.loglik, expected.loglik, 1e-7, 'loglik');
  for (const key of ['intercept', 'slope', 'siteVariance', 'residualVariance', 'r2m']) {
    assertClose(actual[key], expected[key], 1e-4 * (1 + Math.abs(expected[key])), key);
  }
}

for (const [kind, mostExtra, shareMissing] of [
  ['a tree', 0, 0],
  ['loops', 14, 0],
  ['a tree with a few missing pairs', 0, 0.05],
  ['loops with many missing pairs', 14, 0.3],
]) {
  test(`the likelihood equals a dense one on ${kind}`, () => {
    check(
      fc.property(riverscapes(mostExtra), randoms, ({ routes }, random) => {
        const values = valuesFor(routes.edges, random);
        const genetic = randomGenetic(routes, values, random, shareMissing);
        const pairs = pairsOf(genetic, sumAlongRoutes(routes, values));
        fc.pre(pairs.length >= genetic.names.length + 2);
        const mlpe = new Mlpe(routes, genetic);
        assert.ok(mlpe.fit(values));
        assertSameFit(mlpe.summary(), plainMlpe(pairs));
        assertSameFit(mlpe.nullFit, plainMlpe(pairsOf(genetic)));
      }),
      40,
    );
  });
}

test('so it does where only pairs between two groups are present, and on some of the sites', () => {
  check(
    fc.property(riverscapes(8), randoms, ({ routes: all }, random) => {
      fc.pre(all.siteNames.length >= 8);
      const values = valuesFor(all.edges, random);
      const whole = { routes: all, genetic: randomGenetic(all, values, random) };
      const { routes, genetic: full } = selectSites(whole, [...all.siteNames.keys()].slice(1));
      const n = full.names.length;
      const genetic = createPairMatrix(full.names, (i, j) =>
        (i + j) % 2 ? full.values[i * n + j] : NaN,
      );
      const mlpe = new Mlpe(routes, genetic);
      mlpe.fit(values);
      assertSameFit(mlpe.summary(), plainMlpe(pairsOf(genetic, sumAlongRoutes(routes, values))));
    }),
    15,
  );
});

const [{ routes }] = fc.sample(
  riverscapes(0).filter((each) => each.routes.siteNames.length >= 8),
  { seed: 1, numRuns: 1 },
);
const values = valuesFor(routes.edges, createRandom(1));
const resistance = sumAlongRoutes(routes, values);
const mapPairs = (change) =>
  createPairMatrix(resistance.names, (i, j) =>
    change(resistance.values[i * resistance.names.length + j], i, j),
  );

test('of two peaks in the likelihood, the higher is found', () => {
  // Site effects that cancel the slope give one peak with no site variance, and one with much.
  const n = resistance.names.length;
  const means = resistance.names.map(
    (_, i) => resistance.values.slice(i * n, (i + 1) * n).reduce((a, b) => a + b) / (n - 2),
  );
  const found = [0.02, 0.1, 0.3, 1, 3].map((noise) => {
    const random = createRandom(2);
    const genetic = mapPairs((x, i, j) => x - 6 * (means[i] + means[j]) + noise * random.normal());
    const mlpe = new Mlpe(routes, genetic);
    mlpe.fit(values);
    assertSameFit(mlpe.summary(), plainMlpe(pairsOf(genetic, resistance)));
    return Math.sign(mlpe.summary().slope);
  });
  assert.deepEqual([found[0], found.at(-1)], [1, -1]);
});

test('the units of the distances change the likelihood only by a constant', () => {
  const random = createRandom(3);
  const noisy = mapPairs((x) => x + random.normal());
  const gain = (scale, shift) => {
    const mlpe = new Mlpe(routes, {
      ...noisy,
      values: noisy.values.map((y) => scale * (y + shift)),
    });
    mlpe.fit(values);
    return mlpe.summary().loglik - mlpe.nullFit.loglik;
  };
  for (const [scale, shift] of [
    [1e-9, 0],
    [1e9, 0],
    [1, 1e6],
  ])
    assertClose(gain(scale, shift), gain(1, 0), 1e-6);
});

test('a perfect fit is finite, also where site effects make it', () => {
  for (const spread of [0, 1]) {
    const mlpe = new Mlpe(
      routes,
      mapPairs((x, i, j) => 2 * x + spread * (Math.sin(i) + Math.sin(j))),
    );
    mlpe.fit(values);
    const { loglik, r2m, residualVariance } = mlpe.summary();
    assert.ok(Number.isFinite(loglik) && residualVariance < 1e-8);
    assert.equal(r2m > 1 - 1e-8, spread === 0);
  }
});

test('data that leave nothing to fit are refused', () => {
  assert.throws(
    () =>
      new Mlpe(
        routes,
        mapPairs(() => 0.1),
      ),
    /all the distances are equal/,
  );
  assert.throws(
    () =>
      new Mlpe(
        routes,
        mapPairs((x, i, j) => (j === i + 1 ? x : NaN)),
      ),
    /too few pairs/,
  );
  const three = selectSites({ routes, genetic: resistance }, [0, 1, 2]);
  assert.throws(() => new Mlpe(three.routes, three.genetic), /at least four sites/);
  assert.equal(new Mlpe(routes, resistance).fit(values.map(() => 0)), false);
});
