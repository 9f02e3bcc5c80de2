import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { check, randoms, shuffled } from '../../../test/support/arbitraries.js';
import { assertAllClose } from '../../../test/support/results.js';
import { BATCH, permutedDots, plainDots } from '../dist/permuted-dot.js';
import { tieClasses } from '../dist/ranks.js';

test('the kernel gives the plain products for any number of sites and orders', () => {
  check(
    fc.property(randoms, fc.integer({ min: 64, max: 90 }), (random, n) => {
      const [moved, ...fixed] = [0, 1, 2].map(() =>
        new Float64Array((n * (n - 1)) / 2).map(random.normal),
      );
      const [fast, plain] = [permutedDots, plainDots].map((make) => make(n, moved, fixed));
      for (const length of [BATCH, 1 + random.below(BATCH)]) {
        const orders = Array.from({ length }, () =>
          Int32Array.from(shuffled([...Array(n).keys()], random)),
        );
        assertAllClose(fast(orders).flat(), plain(orders).flat(), 1e-10);
      }
    }),
    20,
  );
});

test('tie classes are those of the values rounded to 12 digits', () => {
  const values = fc
    .tuple(
      fc.constantFrom(0, -0, 1, -1, 9.99999999999, -3e-7, NaN),
      fc.integer({ min: -30, max: 30 }),
    )
    .map(([value, steps]) => value * (1 + steps * 7e-13));
  check(
    fc.property(fc.array(values, { minLength: 1, maxLength: 60, size: 'max' }), (given) => {
      const rounded = given.map((value) => Number(value.toPrecision(12)));
      const expected = rounded.map((value) =>
        Number.isNaN(value) ? NaN : new Set(rounded.filter((other) => other < value)).size,
      );
      assert.deepEqual([...tieClasses(Float64Array.from(given))], expected);
    }),
  );
});
