import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { check, randoms } from '../../../test/support/arbitraries.js';
import { assertAllClose } from '../../../test/support/results.js';
import {
  createRandom,
  dot,
  symmetricEigen,
  symmetricSpectrum,
  timesVector,
} from '../dist/index.js';
import { LargeSpectrum } from '../dist/large-spectrum.js';

function symmetric(size, cell) {
  const cells = new Float64Array(size * size);
  for (let i = 0; i < size; i++)
    for (let j = 0; j <= i; j++) cells[i * size + j] = cells[j * size + i] = cell(i, j);
  return cells;
}

const KINDS = {
  full: (random) => () => random.normal(),
  'of low rank': () => (i, j) => 1 + Math.sin(i) * Math.sin(j),
  'of twins': () => (i, j) => +(i % 3 === j % 3),
  'with one value many times': () => (i, j) => 2 * (i === j) - 1,
  'with close pairs': (_, size) => (i, j) => (i === j ? Math.abs(i - size / 2) : +(i === j + 1)),
  graded: (random) => (i, j) => random.normal() * 0.01 ** (i + j),
  diagonal: (random) => (i, j) => (i === j) * random.below(3),
  zero: () => () => 0,
};

function assertDecomposes(cells, values, vectors) {
  const library = new EigenvalueDecomposition(
    Matrix.from1DArray(values.length, values.length, cells),
    { assumeSymmetric: true },
  );
  assertAllClose(
    values,
    library.realEigenvalues.toSorted((a, b) => b - a),
    1e-11,
  );
  vectors.forEach((vector, a) => {
    assertAllClose(
      timesVector(cells, vector),
      vector.map((entry) => entry * values[a]),
      1e-11,
    );
    assertAllClose(
      vectors.map((other) => dot(vector, other)),
      vectors.map((_, b) => +(a === b)),
      1e-13,
    );
  });
}

for (const [kind, cellsOf] of Object.entries(KINDS)) {
  test(`the kernel decomposes a matrix that is ${kind}, in any unit`, () => {
    const units = fc.constantFrom(1, 1e-200, 1e200);
    check(
      fc.property(randoms, fc.integer({ min: 1, max: 70 }), units, (random, size, unit) => {
        const cells = symmetric(size, cellsOf(random, size));
        const spectrum = new LargeSpectrum(
          cells.map((cell) => cell * unit),
          size,
        );
        assertDecomposes(
          cells,
          spectrum.values.map((value) => value / unit),
          spectrum.vectors(0, size),
        );
      }),
      15,
    );
  });
}

test('a vector is the same however many are asked for, beyond what the panels hold', () => {
  const cells = symmetric(261, KINDS.full(createRandom(1)));
  const { values, vectors } = symmetricEigen(cells, 261);
  assert.equal(vectors.length, 261);
  assertDecomposes(cells, values, vectors);
  const spectrum = symmetricSpectrum(cells, 261);
  for (const count of [3, 20, 0, 5])
    assert.deepEqual(spectrum.leadingVectors(count), vectors.slice(0, count));
});
