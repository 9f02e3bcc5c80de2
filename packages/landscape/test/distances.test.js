import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SILENT } from '@thalweg/cli/errors';
import fc from 'fast-check';
import { check, randoms } from '../../../test/support/arbitraries.js';
import { assertAllClose, assertClose } from '../../../test/support/results.js';
import {
  createSearchSpace,
  createSurface,
  findParts,
  leastCosts,
  LeastCostSearch,
  planSearches,
  solveCircuit,
} from '../dist/index.js';
import { COSTS, plainCircuit, plainLeastCosts, plainSteps } from './plain.js';

const GRIDS = [
  () => ({ transform: [0, 1, 0, 0, 0, -1], isLonLat: false }),
  () => ({ transform: [5e5, 30, 0, 4e6, 0, 70], isLonLat: false }),
  () => ({ transform: [0, 3, 1, 0, 0.5, -2], isLonLat: false }),
  () => ({ transform: [10, 0.5, 0, 70, 0, -2], isLonLat: true }),
  (width) => ({ transform: [-180, width > 4 ? 360 / width : 1, 0, 60, 0, -5], isLonLat: true }),
];

const landscapes = (costs) =>
  fc
    .record({
      width: fc.integer({ min: 1, max: 15 }),
      height: fc.integer({ min: 1, max: 11 }),
      place: fc.constantFrom(...GRIDS),
      neighbours: fc.constantFrom(4, 8, 16),
      cost: fc.constantFrom(...costs),
      barred: fc.constantFrom(0, 0.2, 0.55),
      sizes: fc.array(fc.constantFrom(1, 1, 1, 4), { minLength: 2, maxLength: 5 }),
      random: randoms,
    })
    .map(({ width, height, place, barred, sizes, random, ...rules }) => {
      const resistance = new Float64Array(width * height).map(() =>
        random.uniform() < barred ? NaN : 100 ** random.uniform(),
      );
      const anyCell = () => Math.floor(random.uniform() * resistance.length);
      const patchCells = sizes.map((size) =>
        Int32Array.from(new Set(Array.from({ length: size }, anyCell))).filter(
          (cell) => resistance[cell] > 0,
        ),
      );
      return [createSurface({ width, height, ...place(width) }, resistance, rules), patchCells];
    });

function assertSamePairs(actual, expected, tolerance) {
  const n = Math.sqrt(expected.length);
  expected.forEach((value, at) => {
    if (at % (n + 1) === 0) return;
    if (value === Infinity) assert.equal(actual[at], value);
    else assertClose(actual[at], value, tolerance * value);
  });
}

function search(surface, patchCells, limit, withRoutes = true) {
  const parts = findParts(surface, patchCells, false);
  const searcher = new LeastCostSearch(
    createSearchSpace(surface, patchCells, { limit, withRoutes }),
  );
  const patches = patchCells.map(([cell]) => ({ point: [cell, 0] }));
  return leastCosts(patches.length, planSearches(patches, parts), parts.isSymmetric, {
    map: async (tasks) => tasks.map((task) => searcher.run(task)),
  });
}

test('least costs equal Floyd-Warshall, with and without a limit', () =>
  check(
    fc.asyncProperty(landscapes(Object.keys(COSTS)), async ([surface, patchCells]) => {
      const expected = plainLeastCosts(surface, patchCells);
      assertSamePairs((await search(surface, patchCells, Infinity)).values, expected, 1e-10);
      const limit = expected[1] * 1.0001;
      const within = expected.map((value) => (value <= limit ? value : Infinity));
      assertSamePairs((await search(surface, patchCells, limit)).values, within, 1e-10);
    }),
  ));

test("a route's steps add up to its cost", () =>
  check(
    fc.asyncProperty(landscapes(Object.keys(COSTS)), async ([surface, patchCells]) => {
      const { width, isLonLat } = surface.grid;
      const costs = new Map(plainSteps(surface).map(([from, to, cost]) => [`${from} ${to}`, cost]));
      const divisor = (a, b) => (b === 0 ? a : divisor(b, a % b));
      for (const { from, to, cost, cells } of (await search(surface, patchCells, Infinity))
        .routes) {
        assert.ok(patchCells[from].includes(cells[0]) && patchCells[to].includes(cells.at(-1)));
        let sum = 0;
        for (let i = 1; i < cells.length; i++) {
          const [a, b] = [cells[i - 1], cells[i]];
          const apart = [(a % width) - (b % width), Math.floor(a / width) - Math.floor(b / width)];
          const stride = (b - a) / (isLonLat ? 1 : divisor(...apart.map(Math.abs)));
          for (let cell = a; cell !== b; cell += stride)
            sum += costs.get(`${cell} ${cell + stride}`);
        }
        assertClose(sum, cost, 1e-10 * cost);
      }
    }),
    80,
  ));

const solved = (surface, patchCells, options) =>
  solveCircuit(surface, patchCells, findParts(surface, patchCells, true), options, SILENT);

test('resistance, commute time and current equal a dense solve of each pair', () =>
  check(
    fc.property(
      landscapes(['mean', 'makurhini', 'max', '1/sqrt(prod(x))']),
      ([surface, patchCells]) => {
        const expected = plainCircuit(surface, patchCells);
        assertSamePairs(
          solved(surface, patchCells, { asCommuteTime: true }).values,
          expected.commutes,
          1e-9,
        );
        const { values, current } = solved(surface, patchCells, { withCurrent: true });
        assertSamePairs(values, expected.resistances, 1e-9);
        assertAllClose(current, expected.current, 1e-9);
      },
    ),
    120,
  ));

test('resistances in series keep their digits across a barrier of 10^18', () => {
  const resistance = new Float64Array(100).fill(1e-3).fill(1e15, 50, 51);
  const grid = { width: 100, height: 1, ...GRIDS[0]() };
  const surface = createSurface(grid, resistance, { neighbours: 8, cost: 'mean' });
  const patchCells = [0, 99, 10, 90].map((cell) => Int32Array.of(cell));
  assertSamePairs(
    solved(surface, patchCells, {}).values,
    plainLeastCosts(surface, patchCells),
    1e-13,
  );
});

test('a uniform sheet, wider than a panel, has its length over its width as resistance', () => {
  const [width, height] = [90, 75];
  const sheet = (w, h, cellAt) => {
    const surface = createSurface(
      { width: w, height: h, ...GRIDS[0]() },
      new Float64Array(w * h).fill(2),
      {
        neighbours: 4,
        cost: 'mean',
      },
    );
    const side = (column) => Int32Array.from({ length: height }, (_, row) => cellAt(column, row));
    return solved(surface, [side(0), side(width - 1)], {}).values[1];
  };
  const expected = (2 * (width - 1)) / height;
  assertClose(
    sheet(width, height, (column, row) => row * width + column),
    expected,
    1e-12,
  );
  assertClose(
    sheet(height, width, (column, row) => column * height + row),
    expected,
    1e-12,
  );
});

test('a search by buckets gives exactly the costs of one by a heap', async () => {
  let byBuckets = 0;
  const cases = fc.tuple(landscapes(Object.keys(COSTS)), fc.constantFrom(Infinity, 60));
  for (const [[surface, patchCells], limit] of fc.sample(cases, { seed: 1, numRuns: 400 })) {
    if (createSearchSpace(surface, patchCells, { limit, withRoutes: false }).stepRange) byBuckets++;
    const [fast, plain] = await Promise.all(
      [false, true].map((withRoutes) => search(surface, patchCells, limit, withRoutes)),
    );
    assert.deepEqual(fast.values, plain.values);
  }
  assert.ok(byBuckets > 150);
});

test('so it does with a patch of thousands of cells', async () => {
  const grid = { width: 100, height: 100, ...GRIDS[0]() };
  const resistance = new Float64Array(10_000).map((_, cell) => 2 + Math.sin(cell ** 2));
  const surface = createSurface(grid, resistance, { neighbours: 8, cost: 'destination' });
  const patchCells = [new Int32Array(5000).map((_, cell) => cell), Int32Array.of(9950)];
  const fast = await search(surface, patchCells, Infinity, false);
  assert.deepEqual(fast.values, (await search(surface, patchCells, Infinity)).values);
});
