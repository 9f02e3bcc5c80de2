import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Matrix, solve, SVD } from 'ml-matrix';
import {
  createRandom,
  findDependencies,
  solveLeastSquares,
  solveNonNegative,
} from '@thalweg/numerics';
import { check, randoms } from '../../../test/support/arbitraries.js';
import { assertAllClose, assertClose } from '../../../test/support/results.js';
import { UpdatableCholesky } from '../dist/updatable-cholesky.js';

/** Small integers make dependent and empty columns common. */
function problem(random, rows, columns, alter = () => {}) {
  const a = Matrix.zeros(rows, columns).apply(function (i, j) {
    this.set(i, j, random.below(4) - 1);
  });
  alter(a);
  const y = Matrix.columnVector(Array.from({ length: rows }, () => random.normal()));
  const times = (vector) => Float64Array.from(a.transpose().mmul(vector).to1DArray());
  const residual = (x) => Matrix.sub(y, a.mmul(Matrix.columnVector([...x])));
  return { a, y, gram: times(a), moment: times(y), residual, gradient: (x) => times(residual(x)) };
}

const smallProblems = fc
  .tuple(randoms, fc.integer({ min: 1, max: 8 }), fc.integer({ min: 1, max: 6 }))
  .map(([random, rows, columns]) => problem(random, rows, columns));

const large = () =>
  problem(createRandom(1), 400, 300, (a) =>
    a.setColumn(40, a.getColumn(3)).mulColumn(41, 0).setColumn(270, a.getColumn(269)),
  );

const rankOf = (matrix) =>
  new SVD(matrix, { autoTranspose: true }).diagonal.filter((value) => value > 1e-9).length;

test('NNLS reaches the least error of any non-negative subset of columns', () => {
  check(
    fc.property(smallProblems, (p) => {
      let best = p.y.norm();
      for (let mask = 1; mask < 2 ** p.a.columns; mask++) {
        const columns = [...Array(p.a.columns).keys()].filter((j) => mask & (1 << j));
        const part = p.a.subMatrixColumn(columns);
        if (rankOf(part) < columns.length) continue;
        const x = solve(part, p.y);
        if (x.min() >= 0) best = Math.min(best, Matrix.sub(p.y, part.mmul(x)).norm());
      }
      const solution = solveNonNegative(p);
      assert.ok(solution.every((value) => value >= 0));
      assertClose(p.residual(solution).norm(), best, 1e-9);
    }),
    500,
  );
});

test('NNLS meets the optimality conditions on larger problems', () => {
  check(
    fc.property(randoms, fc.integer({ min: 20, max: 90 }), (random, rows) => {
      const p = problem(random, rows, 60);
      const solution = solveNonNegative(p);
      p.gradient(solution).forEach((slope, j) => {
        assert.ok(solution[j] >= 0);
        assert.ok((solution[j] > 0 ? Math.abs(slope) : slope) < 1e-8, `column ${j}: ${slope}`);
      });
    }),
    40,
  );
});

test('a column is in a dependent group exactly when the rank does not need it', () => {
  check(
    fc.property(smallProblems, ({ a, gram }) => {
      const { independent, groups } = findDependencies(gram, a.columns);
      assert.equal(independent.length, rankOf(a));
      for (let j = 0; j < a.columns; j++) {
        const without = a.clone().mulColumn(j, 0);
        assert.equal(groups.flat().includes(j), rankOf(without) === rankOf(a));
      }
    }),
  );
});

test('unconstrained least squares leaves no gradient', () => {
  check(
    fc.property(smallProblems, (p) => {
      const { independent } = findDependencies(p.gram, p.a.columns);
      const solution = solveLeastSquares(p, independent, p.gradient);
      assertAllClose(p.gradient(solution), Array(p.a.columns).fill(0), 1e-9);
    }),
  );
});

test('unconstrained least squares gives up on singular equations', () => {
  const equations = { gram: Float64Array.of(1, 1, 1, 1), moment: Float64Array.of(1, 2) };
  assert.equal(
    solveLeastSquares(equations, [0, 1], () => equations.moment),
    undefined,
  );
});

test('a large factor made in panels solves as one made column by column', () => {
  const { gram, moment } = large();
  const [fast, plain] = [0, 1].map(() => new UpdatableCholesky(gram, moment.length));
  const columns = [...moment.keys()];
  const refused = columns.filter((column) => !plain.add(column, 1e-10));
  assert.deepEqual(refused, [40, 41, 270]);
  assert.deepEqual(fast.addAll(columns, 1e-10), refused);
  for (const every of [1000, 100, 5]) {
    const unwanted = plain.columns.filter((_, i) => i % every === every - 1);
    for (const column of unwanted) plain.remove(column);
    fast.removeAll(unwanted, 1e-10);
    assert.deepEqual(fast.columns, plain.columns);
    assertAllClose(fast.solve(moment), plain.solve(moment), 1e-10);
  }
});

test('NNLS meets the optimality conditions where it works in bulk', () => {
  const p = large();
  const solution = solveNonNegative(p);
  p.gradient(solution).forEach((slope, j) => {
    assert.ok(solution[j] >= 0 && (solution[j] > 0 ? Math.abs(slope) : slope) < 1e-8, `${j}`);
  });
  assert.deepEqual(findDependencies(p.gram, 300).groups, [[3, 40], [41], [269, 270]]);
});
