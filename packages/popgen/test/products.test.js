import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { SILENT } from '@thalweg/cli/errors';
import { unpackRow } from '@thalweg/genotypes';
import { createRandom, dot } from '@thalweg/numerics';
import {
  centredColumn,
  centreGenotypes,
  createLocusProducts,
  sampleProducts,
} from '@thalweg/popgen';
import { check, randoms } from '../../../test/support/arbitraries.js';
import { matrixOfDosages } from '../../../test/support/genotypes.js';
import { assertAllClose } from '../../../test/support/results.js';
import { countCodes } from '../dist/code-counts.js';
import { countDosages } from '../dist/median.js';

function randomMatrix(random, n, loci, missing) {
  const row = () => {
    const p = random.uniform();
    const dosage = () => (random.uniform() < p) + (random.uniform() < p);
    return Array.from({ length: n }, () => (random.uniform() < missing ? null : dosage()));
  };
  return matrixOfDosages(Array.from({ length: loci }, row));
}

function assertEqualsPlain(matrix, scale) {
  const n = matrix.samples.length;
  const centred = centreGenotypes(matrix, scale, SILENT);
  const [plain, y] = [new Float64Array(n * n), new Float64Array(n)];
  for (const locus of matrix.loci.keys()) {
    centredColumn(centred, locus, y);
    for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) plain[i * n + j] += y[i] * y[j];
  }
  assertAllClose(sampleProducts(centred, SILENT), plain, 1e-12 * matrix.loci.length);
  return centred;
}

const sizes = fc.integer({ min: 2, max: 40 });

test('the products of samples equal the plain sums, scaled or not', () => {
  const [loci, missing] = [fc.integer({ min: 1, max: 300 }), fc.constantFrom(0, 0.1, 0.7)];
  check(
    fc.property(randoms, sizes, loci, missing, fc.boolean(), (random, n, loci, missing, scale) => {
      assertEqualsPlain(randomMatrix(random, n, loci, missing), scale);
    }),
  );
});

test('they do across blocks, with medians of both kinds', () => {
  const { fills } = assertEqualsPlain(randomMatrix(createRandom(1), 19, 10_000, 0.2), false);
  assert.deepEqual([...new Set(fills)].sort(), [0, 1, 2, 3]);
});

test("a locus's products by class equal those of its whole column", () => {
  const [counts, missing] = [fc.integer({ min: 0, max: 14 }), fc.constantFrom(0, 0.2, 0.9)];
  check(
    fc.property(
      randoms,
      sizes,
      counts,
      missing,
      fc.boolean(),
      (random, n, count, missing, scale) => {
        const centred = centreGenotypes(randomMatrix(random, n, 5, missing), scale, SILENT);
        const columns = Array.from({ length: count }, () =>
          new Float64Array(n).map(() => random.normal()),
        );
        const productsOf = createLocusProducts(centred, columns);
        for (const locus of centred.matrix.loci.keys()) {
          const y = centredColumn(centred, locus, new Float64Array(n));
          assertAllClose(
            productsOf(locus),
            [...columns, y].map((column) => dot(y, column)),
            1e-12,
          );
        }
      },
    ),
  );
});

test('codes are counted alike packed and unpacked', () => {
  check(
    fc.property(randoms, sizes, fc.constantFrom(0, 0.3, 1), (random, n, missing) => {
      const { calls } = randomMatrix(random, n, 3, missing);
      assert.deepEqual(countCodes(calls, 1, new Int32Array(4)), countDosages(unpackRow(calls, 1)));
    }),
  );
});
