import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { sumAlongRoutes } from '@thalweg/network';
import { dot, forEachPair } from '@thalweg/numerics';
import { check, randoms, shuffled } from '../../../test/support/arbitraries.js';
import { pairsOf, plainMlpe } from '../../../test/support/plain-resistance.js';
import { assertAllClose, assertClose } from '../../../test/support/results.js';
import { ExactSpectrum } from '../dist/exact-spectrum.js';
import { Mlpe } from '../dist/mlpe.js';
import { seriesLength, SeriesSpectrum } from '../dist/series-spectrum.js';
import { selectSites } from '../dist/sites.js';
import { randomGenetic, riverscapes } from './cases.js';

/** All that the likelihood and its gradient take from a spectrum. */
function usesOf(spectrum, vectors, ratio) {
  const { eigenvalues, multiplicities } = spectrum;
  const [a, b] = vectors.map((vector) => {
    const split = new Float64Array(spectrum.splitLength);
    spectrum.project(vector, split);
    return split;
  });
  const [parts, effects] = [eigenvalues.slice(), vectors[0].slice()];
  spectrum.multiply(a, b, parts, 0);
  spectrum.predict(a, ratio, effects);
  const weights = eigenvalues.map((value) => 1 / (1 + ratio * value));
  const sums = [parts, multiplicities].map((each) => dot(each, weights));
  return [spectrum.rank, ...sums, dot(multiplicities, weights.map(Math.log)), ...effects];
}

test('the series gives what the eigenvectors give, also with one poor site', () => {
  const shares = fc.tuple(fc.constantFrom(0.002, 0.03, 0.2), fc.constantFrom(0, 0.6));
  check(
    fc.property(randoms, shares, (random, [share, ofFirst]) => {
      const degrees = new Float64Array(50).fill(49);
      const missing = [];
      forEachPair(
        50,
        (i, j) => random.uniform() < share + (i ? 0 : ofFirst) && missing.push([i, j]),
      );
      for (const site of missing.flat()) degrees[site]--;
      const basin = {
        sites: Int32Array.from(shuffled([...degrees.keys()], random)),
        degrees,
        missing,
      };
      fc.pre(seriesLength(basin) < Infinity);
      const vectors = [0, 1].map(() => degrees.map(random.normal));
      const [series, exact] = [new SeriesSpectrum(basin), new ExactSpectrum(basin)];
      for (const ratio of [0, 0.01, 1, 1e6]) {
        assertAllClose(usesOf(series, vectors, ratio), usesOf(exact, vectors, ratio), 1e-10);
      }
    }),
    30,
  );
});

function sideBySide(parts) {
  const all = { siteNames: [], siteNodes: [], edges: [], edgesAt: [], basins: [] };
  parts.forEach(({ routes }, basin) => {
    const [nodes, edges] = [all.edgesAt.length, all.edges.length];
    all.siteNames.push(...routes.siteNames.map((name) => `${basin} ${name}`));
    all.siteNodes.push(...routes.siteNodes.map((node) => node + nodes));
    all.basins.push(...routes.siteNodes.map(() => basin));
    all.edges.push(...routes.edges.map((e) => ({ ...e, from: e.from + nodes, to: e.to + nodes })));
    all.edgesAt.push(...routes.edgesAt.map((meeting) => meeting.map((edge) => edge + edges)));
  });
  return all;
}

test('over basins of any size, the likelihood equals a dense one and the gradient its slope', () => {
  const rivers = fc.tuple(riverscapes(6), riverscapes(0), riverscapes(6), riverscapes(0));
  check(
    fc.property(rivers, randoms, fc.constantFrom(0, 0.1), (parts, random, share) => {
      const all = sideBySide(parts);
      const values = Float64Array.from(all.edges, random.uniform);
      const room = [8, random.below(3), 6, random.below(4)];
      const chosen = shuffled([...all.basins.keys()], random).filter(
        (i) => room[all.basins[i]]-- > 0,
      );
      const whole = { routes: all, genetic: randomGenetic(all, values, random, share) };
      const { routes, genetic } = selectSites(whole, chosen);
      const pairs = pairsOf(genetic, sumAlongRoutes(routes, values));
      fc.pre(pairs.length >= chosen.length + 4);
      const mlpe = new Mlpe(routes, genetic);
      const loglikAt = (at) => (assert.ok(mlpe.fit(at)), mlpe.summary().loglik);
      assertClose(loglikAt(values), plainMlpe(pairs).loglik, 1e-7);

      const way = values.map(random.normal);
      const slope = dot(mlpe.gradient(values), way);
      const [up, down] = [1e-6, -1e-6].map((by) => loglikAt(values.map((x, i) => x + by * way[i])));
      assertClose(slope, (up - down) / 2e-6, 1e-4 * (1 + Math.abs(slope)));
    }),
    25,
  );
});
