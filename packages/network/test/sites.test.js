import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { greatCircleKm, placeSites, poolSamples, riverDistances } from '@thalweg/network';
import { check, randoms, shuffled, toNetwork } from '../../../test/support/arbitraries.js';
import { assertAllClose, assertClose, recordingLog } from '../../../test/support/results.js';
import { line } from '../../../test/support/toy.js';

const log = recordingLog();
const wrap = (long) => ((long + 540) % 360) - 180;
const locate = (positions) => positions.map(([long, lat], i) => ({ sample: `s${i}`, lat, long }));
const place = (rivers, positions, options) =>
  placeSites(rivers, poolSamples(locate(positions), { by: 'individual' }, log), options, log);

/** Draws points near a place where degrees mislead: far north, or on the antimeridian. */
const scatters = fc
  .tuple(randoms, fc.constantFrom([0, 0], [20, 75], [180, -40], [-60, 89]))
  .map(([random, [long, lat]]) => ({
    random,
    points: (n) =>
      Array.from({ length: n }, () => [
        wrap(long + random.uniform() - 0.5),
        lat + random.uniform() - 0.5,
      ]),
  }));

test('a degree of the equator is as long as on a sphere of 6371.0088 km', () => {
  assertClose(greatCircleKm([179.5, 0], [-179.5, 0]), (6371.0088 * Math.PI) / 180, 1e-9);
});

test('a site goes to the nearest line end by great circle', () => {
  check(
    fc.property(scatters, ({ points }) => {
      const lines = Array.from({ length: 40 }, () => points(3));
      const [target] = points(1);
      const nearest = lines
        .flatMap((vertices) => [vertices[0], vertices[2]])
        .sort((a, b) => greatCircleKm(a, target) - greatCircleKm(b, target))[0];
      const rivers = toNetwork(lines.map((vertices) => line({}, ...vertices)));
      assert.deepEqual(place(rivers, [target], {}).sites[0].position, nearest);
    }),
  );
});

test('snapping to a line finds its nearest point, and keeps its length and its totals', () => {
  check(
    fc.property(scatters, ({ points }) => {
      const vertices = points(5);
      const dense = vertices
        .slice(1)
        .flatMap(([long, lat], i) =>
          Array.from({ length: 501 }, (_, k) => [
            long + (wrap(vertices[i][0] - long) * k) / 500,
            lat + ((vertices[i][1] - lat) * k) / 500,
          ]),
        );
      const rivers = toNetwork([line({ LENGTH_KM: 100, DAMS: 3 }, ...vertices)]);
      const targets = [vertices[0], vertices[4], vertices[2], ...points(3)];
      const network = place(rivers, [...targets, targets[3]], { snap: 'line' });
      targets.forEach((target, i) => {
        const plain = Math.min(...dense.map((point) => greatCircleKm(point, target)));
        const { snapKm } = network.sites[i];
        // The dense points are at most 0.32 km apart.
        assert.ok(snapKm <= plain + 1e-6 && snapKm > plain - 0.16, `${snapKm} against ${plain}`);
      });
      assertClose(riverDistances(network, undefined, log).values[1], 100, 1e-9);
      assertClose(riverDistances(network, 'DAMS', log).values[1], 3, 1e-9);
      assert.equal(riverDistances(network, undefined, log).values[3 * 7 + 6], 0);
    }),
    100,
  );
});

test('a population across the antimeridian sits between its samples', () => {
  const populations = new Map([
    ['s0', 'P'],
    ['s1', 'P'],
  ]);
  const [{ centre }] = poolSamples(
    locate([
      [179.9, 1],
      [-179.7, 2],
    ]),
    { by: 'map', populations },
    log,
  );
  assertAllClose(centre, [-179.9, 1.5], 1e-9);
});

test('clusters follow the definition of DBSCAN, in any order of samples', () => {
  check(
    fc.property(scatters, fc.integer({ min: 1, max: 4 }), ({ points, random }, minSamples) => {
      const positions = points(25);
      const pooling = { by: 'cluster', epsilonKm: 12, minSamples };
      const pools = poolSamples(locate(positions), pooling, log);
      assert.deepEqual(poolSamples(shuffled(locate(positions), random), pooling, log), pools);

      const ids = [...positions.keys()];
      const km = (a, b) => greatCircleKm(positions[a], positions[b]);
      const isCore = (a) => ids.filter((b) => km(a, b) <= 12).length >= minSamples;
      const cores = (a) =>
        ids.filter((b) => km(a, b) <= 12 && isCore(b)).sort((b, c) => km(a, b) - km(a, c));
      const links = ids.map(cores);
      const label = [...ids];
      for (let round = 0; round < ids.length; round++) {
        for (const a of ids.filter(isCore)) label[a] = Math.min(...links[a].map((b) => label[b]));
      }
      const plain = ids.map((a) => label[links[a][0] ?? a]);
      const found = ids.map((a) => pools.findIndex(({ samples }) => samples.includes(`s${a}`)));
      const firstOfKind = (labels) => labels.map((each) => labels.indexOf(each));
      assert.deepEqual(firstOfKind(found), firstOfKind(plain));
    }),
    60,
  );
});

test('the parts of a MultiLineString share its length', () => {
  const coordinates = [
    [
      [0, 0],
      [1, 0],
    ],
    [
      [1, 0],
      [4, 0],
    ],
  ];
  const geometry = { type: 'MultiLineString', coordinates };
  const { reaches } = toNetwork([{ type: 'Feature', properties: { LengthKM: '400' }, geometry }]);
  assertAllClose(
    reaches.map(({ km }) => km),
    [100, 300],
    1e-9,
  );
});
