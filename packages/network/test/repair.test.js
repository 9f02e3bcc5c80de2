import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { SILENT } from '@thalweg/cli/errors';
import {
  bridgeGaps,
  greatCircleKm,
  lineKm,
  placeSites,
  reduceToRoutes,
  repairRivers,
  riverDistances,
  riversFromFeatures,
} from '@thalweg/network';
import { check, randoms, shuffled } from '../../../test/support/arbitraries.js';
import { assertAllClose, assertClose } from '../../../test/support/results.js';
import { line } from '../../../test/support/toy.js';
import { reachesBetween, topologyOf } from '../dist/topology.js';

const wrap = (long) => (long > 180 ? long - 360 : long);

/**
 * A comb whose lines never cross: a wavy stem, and a tributary from each of its inner nodes.
 * Sites are at the sources and the mouth.
 */
function comb(random, west) {
  const size = 2 + random.below(5);
  const step = 1 + random.below(20);
  const at = (x, y) => [wrap(west + x / 100), 47 + y / 100];
  const stem = Array.from({ length: (size + 1) * step + 1 }, (_, i) =>
    at(i / step, random.uniform() / 10),
  );
  const tributaries = Array.from({ length: size }, (_, i) => {
    const side = random.below(2) * 2 - 1;
    return [at(i + 1.2, 2 * side), at(i + 1.1, side), stem[(i + 1) * step]];
  });
  const links = Array.from({ length: size + 1 }, (_, i) =>
    stem.slice(i * step, (i + 1) * step + 1),
  );
  const sites = [stem[0], stem.at(-1), ...tributaries.map(([source]) => source)];
  return { stem, links, tributaries, sites, step };
}

const combs = fc
  .tuple(randoms, fc.constantFrom(8, -120, 179.975))
  .map(([random, west]) => ({ ...comb(random, west), random }));

function build(lines, sites, { tolerance, bridge } = {}) {
  const features = lines.map((each) => line({}, ...each));
  const rivers = repairRivers(
    riversFromFeatures({ features, members: {} }, {}, SILENT),
    SILENT,
    tolerance,
  );
  const pools = sites.map((centre, i) => ({ name: `s${i}`, samples: [`s${i}`], centre }));
  const placed = placeSites(rivers, pools, {}, SILENT);
  return reduceToRoutes(bridge ? bridgeGaps(placed, bridge, SILENT) : placed, SILENT);
}
const distances = (...args) => riverDistances(build(...args), undefined, SILENT).values;
const mixed = (lines, random) =>
  shuffled(lines, random).map((each) => (random.below(2) ? each : each.toReversed()));
const totalKm = ({ reaches }) => reaches.reduce((sum, { km }) => sum + km, 0);

test('a clean river needs no repair, at any tolerance below its gaps', () => {
  check(
    fc.property(combs, ({ links, tributaries, sites }) => {
      assert.deepEqual(build([...links, ...tributaries], sites, { tolerance: 20 }).repairs, []);
    }),
    50,
  );
});

test('tributaries join an unbroken stem, at a vertex or between two', () => {
  check(
    fc.property(combs, ({ stem, links, tributaries, sites, step, random }) => {
      const drawn = (main) => distances(mixed([main, ...tributaries], random), sites);
      assertAllClose(drawn(stem), distances([...links, ...tributaries], sites), 1e-9);

      const mouths = tributaries.map((each, i) => {
        const [a, b] = [stem[(i + 1) * step], stem[(i + 1) * step + 1]];
        return (each[2] = [wrap(a[0] + 0.003 / step), a[1] + 0.3 * (b[1] - a[1])]);
      });
      const cut = links.map((link, i) => [
        ...(i > 0 ? [mouths[i - 1], ...link.slice(1)] : link),
        ...mouths.slice(i, i + 1),
      ]);
      assertAllClose(drawn(stem), distances([...cut, ...tributaries], sites), 1e-6);
    }),
    100,
  );
});

test('rivers each drawn from source to mouth, some twice, become one network', () => {
  check(
    fc.property(combs, ({ stem, links, tributaries, sites, step, random }) => {
      const toMouth = tributaries.map((each, i) => [...each, ...stem.slice((i + 1) * step + 1)]);
      const drawn = [stem, ...toMouth, ...shuffled([...links, ...toMouth], random).slice(0, 3)];
      const [clean, repaired] = [[...links, ...tributaries], mixed(drawn, random)];
      assertAllClose(distances(repaired, sites), distances(clean, sites), 1e-9);
      assertClose(totalKm(build(repaired, sites)), totalKm(build(clean, sites)), 1e-9);
    }),
    100,
  );
});

test('a copy of part of a line leaves the network as it was', () => {
  check(
    fc.property(
      combs.filter(({ step }) => step > 3),
      ({ links, tributaries, sites, random }) => {
        const clean = [...links, ...tributaries];
        const parts = links.map((link) => link.slice(random.below(2), -1));
        const linesOf = (lines) => build(lines, sites).reaches.map((reach) => reach.line);
        assert.deepEqual(linesOf([...parts, ...clean]), linesOf(clean));
      },
    ),
    50,
  );
});

test('lines that only cross, even at a shared vertex, are not joined', () => {
  const lines = [
    [
      [0, 0],
      [1, 1],
      [2, 2],
    ],
    [
      [0, 2],
      [1, 1],
      [2, 0],
    ],
  ];
  assert.throws(
    () =>
      build(lines, [
        [0, 0],
        [2, 0],
      ]),
    /cross with no junction at lat 1, long 1/,
  );
  const bare = lines.map(([from, , to]) => [from, to]);
  const ends = [lines[0][0], lines[1][2]];
  for (const drawn of [lines, bare]) {
    assertClose(
      distances(drawn, ends, { bridge: 0.001 })[1],
      2 * greatCircleKm([0, 0], [1, 1]),
      1e-4,
    );
  }
});

test('ends that fall short or overshoot are joined within the tolerance, and not beyond it', () => {
  check(
    fc.property(combs, fc.boolean(), ({ stem, links, tributaries, sites, random }, isUnbroken) => {
      const clean = distances([...links, ...tributaries], sites);
      // 3 to 4 m north or south of the confluence.
      for (const each of tributaries)
        each[2] = [
          each[2][0],
          each[2][1] + (random.below(2) * 2 - 1) * (2.7 + random.uniform()) * 1e-5,
        ];
      const drawn = mixed([...(isUnbroken ? [stem] : links), ...tributaries], random);
      const joined = distances(drawn, sites, { tolerance: 5 });
      assert.ok(joined.every((km, pair) => Math.abs(km - clean[pair]) < 0.02));
      assert.throws(() => build(drawn, sites, { tolerance: 0.05 }), /no route joins all the sites/);
    }),
    100,
  );
});

test('ends that differ by rounding meet with no tolerance', () => {
  const lines = [
    [
      [0, 0],
      [1, 0],
    ],
    [
      [1 + 4e-9, 0],
      [2, 0],
    ],
  ];
  assertClose(
    distances(lines, [
      [0, 0],
      [2, 0],
    ])[1],
    greatCircleKm([0, 0], [2, 0]),
    1e-6,
  );
});

test('the repaired network does not depend on the order of the file', () => {
  check(
    fc.property(combs, ({ stem, links, tributaries, sites, random }) => {
      const lines = [
        stem,
        links[1],
        ...tributaries.map(([a, b, [x, y]]) => [a, b, [x, y + random.below(2) * 2e-5]]),
      ];
      assert.deepEqual(
        build(shuffled(lines, random), sites, { tolerance: 5 }),
        build(lines, sites, { tolerance: 5 }),
      );
    }),
    30,
  );
});

test('bridges cross a fragment with no site, and go nowhere that is not needed', () => {
  const along = (from, to, y = 0) => [
    [from, y],
    [to, y],
  ];
  const lines = [along(0, 1), along(1.001, 2), along(2.002, 3), along(0.2, 0.4, 0.0001)];
  const sites = along(0, 3);
  const { reaches } = build(lines, sites, { bridge: 0.25 });
  assert.deepEqual(
    reaches.map(({ attributes }) => attributes.GAP_BRIDGE),
    [1, 1, 0, 0, 0],
  );
  assertClose(totalKm({ reaches }), lineKm(sites), 1e-9);
  assert.throws(
    () => build(lines, sites, { bridge: 0.2 }),
    /narrowest gap is 222 m, from lat 0, long 2/,
  );
});

test('the narrowest gap that is named is the least between any two points', () => {
  check(
    fc.property(randoms, (random) => {
      const star = (x) => {
        const centre = [x, random.uniform()];
        return Array.from({ length: 4 }, () => [
          centre,
          [x + random.uniform() - 0.5, random.uniform()],
        ]);
      };
      const [left, right] = [star(0), star(1.1)];
      const pointsOn = (lines) =>
        lines.flatMap(([a, b]) =>
          Array.from({ length: 501 }, (_, i) =>
            a.map((value, axis) => value + (i / 500) * (b[axis] - value)),
          ),
        );
      const least = (from, to) =>
        Math.min(
          ...from.flat().flatMap((end) => pointsOn(to).map((point) => greatCircleKm(end, point))),
        );
      const expected = Math.min(least(left, right), least(right, left));
      assert.throws(
        () => build([...left, ...right], [left[0][0], right[0][0]]),
        ({ message }) => Math.abs(/gap is ([\d.]+) km/.exec(message)[1] / expected - 1) < 1e-3,
      );
    }),
    20,
  );
});

test('pruning in typed arrays keeps what plain repeated pruning keeps', () => {
  const node = fc.nat(11);
  check(
    fc.property(fc.array(fc.tuple(node, node), { minLength: 1, maxLength: 14 }), (pairs) => {
      const topology = topologyOf(pairs.map((pair) => ({ line: pair.map((x) => [x, 0]) })));
      const sites = [pairs[0][0], pairs.at(-1)[1]];
      let kept = [...pairs.keys()];
      const joined = new Set(sites);
      for (let round = 0; round < pairs.length; round++) {
        const isLoose = (x) =>
          !sites.includes(x) && kept.flatMap((i) => pairs[i]).filter((y) => y === x).length === 1;
        kept = kept.filter((i) => !pairs[i].some(isLoose));
        for (const pair of pairs)
          if (pair.some((x) => joined.has(x))) pair.forEach((x) => joined.add(x));
      }
      assert.deepEqual(
        reachesBetween(topology, [topology.ends[0], topology.ends.at(-1)]),
        kept.filter((i) => joined.has(pairs[i][0])),
      );
    }),
  );
});
