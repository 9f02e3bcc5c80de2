import { test } from 'node:test';
import fc from 'fast-check';
import { Matrix, solve } from 'ml-matrix';
import { SILENT } from '@thalweg/cli/errors';
import { centred, dot } from '@thalweg/numerics';
import { check, randoms } from '../../../test/support/arbitraries.js';
import { matrixOfDosages } from '../../../test/support/genotypes.js';
import { assertClose } from '../../../test/support/results.js';
import { responsesOf } from '../dist/index.js';
import { Span } from '../dist/span.js';

test("a span keeps each locus's products and its residual, however close the fit", () => {
  check(
    fc.property(randoms, fc.constantFrom(1, 1e-3, 1e-8), (random, noise) => {
      const rows = [0, 1, 2].map(() => [
        0,
        2,
        ...Array.from({ length: 20 }, () => random.below(3)),
      ]);
      const ys = rows.map((row) => centred(Float64Array.from(row)));
      const columns = [noise, 10].map((size) => ys[0].map((y) => y + size * random.normal()));
      const span = new Span([...columns, columns[0]]);
      const coordinates = span.coordinatesOf(columns);
      const x = new Matrix(columns).transpose();
      span.forEachLocus(responsesOf(matrixOfDosages(rows), SILENT), (y, locus) => {
        columns.forEach((column, j) =>
          assertClose(dot(y, coordinates[j]), dot(ys[locus], column), 1e-11),
        );
        const whole = Matrix.columnVector(ys[locus]);
        assertClose(y.at(-1) / x.mmul(solve(x, whole)).sub(whole).norm(), 1, 1e-6);
      });
    }),
    30,
  );
});
