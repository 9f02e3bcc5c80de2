import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import {
  dimensionsTable,
  findRoutes,
  reduceToRoutes,
  riverDistances,
  wholeNetwork,
} from '@thalweg/network';
import {
  check,
  featuresOf,
  plainDistances,
  randoms,
  rivers,
  shuffled,
  toNetwork,
} from '../../../test/support/arbitraries.js';
import { assertAllClose, assertClose, recordingLog } from '../../../test/support/results.js';
import { line } from '../../../test/support/toy.js';

const log = recordingLog();
const networkOf = (river) => toNetwork(featuresOf(river));
const idsOf = ({ reaches }) => reaches.map(({ attributes }) => attributes.HYRIV_ID);

test('river km equal Floyd–Warshall, before and after the network is reduced', () => {
  check(
    fc.property(rivers(8), (river) => {
      const whole = networkOf(river);
      for (const network of [whole, reduceToRoutes(whole, log)]) {
        assertAllClose(riverDistances(network, undefined, log).values, plainDistances(river));
      }
    }),
  );
});

test('a reduced network keeps its routes, even where they tie', () => {
  check(
    fc.property(rivers(8), (river) => {
      const whole = networkOf(river);
      const reduced = reduceToRoutes(whole, log);
      assert.deepEqual(reduceToRoutes(reduced, log), reduced);
      assert.deepEqual(
        riverDistances(reduced, 'HYRIV_ID', log),
        riverDistances(whole, 'HYRIV_ID', log),
      );
    }),
  );
});

test('the order and direction of the reaches change nothing', () => {
  check(
    fc.property(rivers(8), randoms, (river, random) => {
      const flip = (reach) =>
        random.below(2) ? { ...reach, from: reach.to, to: reach.from } : reach;
      const mixed = shuffled(featuresOf({ ...river, reaches: river.reaches.map(flip) }), random);
      const summary = (network) => [
        reduceToRoutes(network, log).reaches.map(({ attributes }) => attributes),
        wholeNetwork(network, log).reaches.map(({ attributes }) => attributes),
        riverDistances(network, undefined, log),
      ];
      assert.deepEqual(summary(toNetwork(mixed)), summary(networkOf(river)));
    }),
  );
});

test('the shorter channel of a braid is taken, and just one of two equal ones', () => {
  const channel = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 4 });
  check(
    fc.property(channel, channel, randoms, (left, right, random) => {
      // Sites 2 and 4 - 0 = the braid = 1 - sites 3 and 5
      const reaches = [
        [2, 0],
        [4, 0],
        [1, 3],
        [1, 5],
      ].map(([from, to]) => ({ from, to, km: 0.7 }));
      const channels = [left, right].map((tenths, side) => {
        const nodeAt = (i) => (i === 0 ? 0 : i === tenths.length ? 1 : 10 * (side + 1) + i);
        const add = (tenth, i) =>
          reaches.push({ from: nodeAt(i), to: nodeAt(i + 1), km: tenth / 10 }) - 1;
        return { ids: [0, 1, 2, 3, ...tenths.map(add)], length: tenths.reduce((a, b) => a + b) };
      });
      const network = toNetwork(shuffled(featuresOf({ reaches, sites: [2, 3, 4, 5] }), random));
      const kept = idsOf(reduceToRoutes(network, log)).join();
      const shortest = Math.min(...channels.map(({ length }) => length));
      assert.ok(channels.some(({ ids, length }) => length === shortest && ids.join() === kept));
    }),
  );
});

test('edges end at sites and forks, and only there', () => {
  check(
    fc.property(rivers(8), (river) => {
      const { edges, edgesAt, siteNodes } = findRoutes(networkOf(river));
      edgesAt.forEach((meeting, node) => assert.ok(meeting.length > 2 || siteNodes.includes(node)));
      const ends = (reaches) =>
        reaches.flatMap((id) => [river.reaches[id].from, river.reaches[id].to]);
      const everyEnd = ends(edges.flatMap(({ reaches }) => reaches));
      for (const { reaches } of edges) {
        const inner = ends(reaches).filter((node, i, all) => all.indexOf(node) < i);
        assert.equal(inner.length, reaches.length - 1);
        for (const node of inner) {
          assert.ok(!river.sites.includes(node));
          assert.equal(everyEnd.filter((end) => end === node).length, 2);
        }
      }
    }),
  );
});

test('areas are those on the sphere, on the antimeridian too', () => {
  const radians = Math.PI / 180;
  const exact = 6371.0088 ** 2 * radians * (Math.sin(60.5 * radians) - Math.sin(60 * radians));
  for (const west of [10, 179.5]) {
    const steps = Array.from({ length: 101 }, (_, i) => west + i / 100);
    const ring = [...steps.map((x) => [x, 60]), ...steps.toReversed().map((x) => [x, 60.5])];
    const { rows } = dimensionsTable(toNetwork([line({}, ...ring, ring[0])]));
    const [, reaches, edges, sites, box, hull] = rows[0];
    assert.deepEqual([reaches, edges, sites], [1, 1, 0]);
    // The northern parallel bows inwards, so the hull is a little larger than the patch.
    assertClose(hull / exact, 1.001, 0.001);
    assertClose(box / hull, 1.01, 0.01);
  }
});
