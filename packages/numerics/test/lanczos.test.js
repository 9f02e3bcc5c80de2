import { test } from 'node:test';
import fc from 'fast-check';
import { check, randoms } from '../../../test/support/arbitraries.js';
import { assertAllClose, assertClose } from '../../../test/support/results.js';
import {
  createRandom,
  crossProducts,
  drawGamma,
  leadingEigen,
  symmetricEigen,
  timesVector,
} from '../dist/index.js';

test('Lanczos gives the leading eigenpairs, at any rank', () => {
  const sizes = fc.integer({ min: 3, max: 60 });
  check(
    fc.property(sizes, sizes, randoms, (size, rank, random) => {
      const columns = Array.from({ length: size }, () =>
        Float64Array.from({ length: rank }, () => random.normal()),
      );
      const cells = Float64Array.from(crossProducts(columns).to1DArray());
      const { values, vectors } = leadingEigen((vector) => timesVector(cells, vector), size, 3);
      assertAllClose(values, symmetricEigen(cells, size).values.slice(0, 3), 1e-8);
      vectors.forEach((vector, i) =>
        assertAllClose(
          timesVector(cells, vector),
          vector.map((entry) => entry * values[i]),
          1e-6,
        ),
      );
    }),
    40,
  );
});

test('gamma draws have their shape as mean and variance', () => {
  const random = createRandom(1);
  for (const shape of [0.5, 3]) {
    const draws = Array.from({ length: 40_000 }, () => drawGamma(random, shape));
    const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
    assertClose(mean(draws), shape, 0.03 * shape);
    assertClose(mean(draws.map((draw) => (draw - shape) ** 2)), shape, 0.06 * shape);
  }
});
