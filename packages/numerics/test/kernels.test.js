import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { check, randoms } from '../../../test/support/arbitraries.js';
import { assertAllClose } from '../../../test/support/results.js';
import { ClassPairSums, dot, SmallNnls, solveNonNegative } from '../dist/index.js';

test('sums by class equal sums over every pair, across blocks', () => {
  check(
    fc.property(
      randoms,
      fc.integer({ min: 1, max: 12 }),
      fc.constantFrom(0, 1, 127, 128, 300),
      (random, n, observations) => {
        const [sums, plain] = [new ClassPairSums(n), new Float64Array(n * n)];
        for (let i = 0; i < observations; i++) {
          const classCount = 1 + random.below(6);
          const classOf = Int32Array.from({ length: n }, () => random.below(classCount));
          const table = Array.from({ length: 36 }, () => random.below(9) - 4);
          const score = (a, b) => table[6 * Math.min(a, b) + Math.max(a, b)];
          sums.add(classOf, classCount, score);
          for (const cell of plain.keys())
            plain[cell] += score(classOf[Math.floor(cell / n)], classOf[cell % n]);
        }
        assert.deepEqual(sums.finish(), plain);
      },
    ),
  );
});

test('the small non-negative solver equals the active-set one', () => {
  check(
    fc.property(randoms, fc.integer({ min: 1, max: 10 }), (random, size) => {
      const draw = (shift) =>
        Float64Array.from({ length: size + 2 }, () => shift + random.normal());
      const columns = Array.from({ length: size }, () => draw(2));
      const solver = new SmallNnls(size);
      solver.gram.set(columns.flatMap((a) => columns.map((b) => dot(a, b))));
      solver.factor();
      for (const target of [draw(0), draw(3), columns[0]]) {
        const [moment, solution] = [
          Float64Array.from(columns, (a) => dot(a, target)),
          new Float64Array(size),
        ];
        solver.solve(moment, solution);
        assertAllClose(solution, solveNonNegative({ gram: solver.gram, moment }), 1e-9);
      }
    }),
    500,
  );
});
