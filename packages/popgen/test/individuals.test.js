import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { openGenotypes } from '@thalweg/genotypes';
import { geneticDistances, loadingsTable, principalComponents } from '@thalweg/popgen';
import { check } from '../../../test/support/arbitraries.js';
import {
  dosageRows,
  exactly,
  matrixOfDosages,
  medianFilled,
  vcfOfDosages,
} from '../../../test/support/genotypes.js';
import {
  assertAllClose,
  assertClose,
  inputOf,
  recordingLog,
} from '../../../test/support/results.js';
import { vcf } from '../../../test/support/toy.js';
import { tracyWidomTail } from '../dist/tracy-widom.js';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const distances = async (text, options) =>
  geneticDistances(await openGenotypes(inputOf(text), recordingLog()), options, recordingLog());

/** Without the loci and samples that have no call, and with medians in the gaps. */
function completed(rows) {
  const samples = [...rows[0].keys()].filter((i) => rows.some((row) => row[i] !== null));
  const loci = rows
    .filter((row) => row.some((x) => x !== null))
    .map((row) => medianFilled(samples.map((i) => row[i])));
  return {
    samples,
    loci,
    overPairs: (of) =>
      samples.flatMap((_, i) => samples.map((_, j) => of(loci.map((row) => [row[i], row[j]])))),
  };
}
const euclidean = (pairs) => Math.sqrt(sum(pairs.map(([x, y]) => (x - y) ** 2)));
const apart = (pairs) => sum(pairs.map(([x, y]) => Math.abs(x - y)));
const varies = (loci) => loci.some((row) => new Set(row).size > 1);

for (const ploidy of [2, 1]) {
  test(`distances on dosages of ploidy ${ploidy} equal their formulas`, () =>
    check(
      fc.asyncProperty(dosageRows(ploidy), async (rows) => {
        const { samples, loci, overPairs } = completed(rows);
        fc.pre(varies(loci));
        for (const [options, plain] of [
          [{ metric: 'EUCLIDEAN' }, euclidean],
          [{ metric: 'EUCLIDEAN', locAgg: 'SUM' }, apart],
          [{ metric: 'BRAY_CURTIS' }, (pairs) => apart(pairs) / (sum(pairs.flat()) || 1)],
          [{ metric: 'PC', axes: samples.length }, euclidean],
        ]) {
          const { names, values } = await distances(vcfOfDosages(rows, ploidy), options);
          assert.deepEqual(
            names,
            samples.map((i) => `s${i}`),
          );
          assertAllClose(values, overPairs(plain), 1e-9);
        }
      }),
      60,
    ));
}

test('DPS is one less the overlap of the two allele frequencies', () => {
  const call = fc.option(fc.array(fc.nat(2), { minLength: 1, maxLength: 2 }), { freq: 4 });
  const share = (alleles, allele) =>
    alleles.filter((each) => each === allele).length / alleles.length;
  return check(
    fc.asyncProperty(
      fc.array(exactly(5, call), { minLength: 1 }),
      fc.constantFrom(undefined, 'ARITH'),
      async (rows, locAgg) => {
        const text = vcf(
          'a b c d e',
          ...rows.map((row, i) => `c ${i} ${row.map((each) => each?.join('/') ?? '.').join(' ')}`),
        );
        const { values } = await distances(text, { metric: 'DPS', locAgg });
        values.forEach((value, cell) => {
          const [i, j] = [Math.floor(cell / 5), cell % 5];
          const overlaps = rows
            .filter((row) => row[i] && row[j])
            .map((row) => sum([0, 1, 2].map((a) => Math.min(share(row[i], a), share(row[j], a)))));
          assertClose(value, i === j ? 0 : 1 - sum(overlaps) / overlaps.length);
        });
      },
    ),
  );
});

test('scores and loadings are a singular value decomposition of the dense matrix', () => {
  check(
    fc.property(dosageRows(), fc.boolean(), (rows, scale) => {
      const { samples, loci } = completed(rows);
      fc.pre(varies(loci));
      const dense = loci.map((row) => {
        const centred = row.map((x) => x - sum(row) / row.length);
        const sd = Math.sqrt(sum(centred.map((x) => x * x)) / (row.length - 1));
        return centred.map((x) => (scale && sd > 0 ? x / sd : x));
      });
      const pca = principalComponents(matrixOfDosages(rows), { scale }, recordingLog());
      const { scores, eigenvalues } = pca;
      const loadings = [...loadingsTable(pca, scores.length).rows].map((row) => row.slice(4));
      dense.forEach((row, locus) =>
        assertAllClose(
          samples.map((_, i) => sum(scores.map((axis, a) => axis[i] * loadings[locus][a]))),
          row,
          1e-8,
        ),
      );
      scores.forEach((axis, a) => {
        assertAllClose(
          scores.map((_, b) => sum(loadings.map((row) => row[a] * row[b]))),
          scores.map((_, b) => +(a === b)),
          1e-8,
        );
        assertAllClose(
          scores.map((other) => sum(axis.map((x, i) => x * other[i])) / (samples.length - 1)),
          scores.map((_, b) => (a === b) * eigenvalues[a]),
          1e-8,
        );
        assert.ok(
          Math.max(...axis) >= -Math.min(...axis) - 1e-7 && !(eigenvalues[a + 1] > eigenvalues[a]),
        );
        assert.ok(Number.isFinite(pca.tracyWidom[a]));
      });
    }),
    60,
  );
});

test('the Tracy-Widom tail has the known percentiles, mean and decay', () => {
  for (const [point, p] of [
    [-3.8954, 0.99],
    [-1.2686, 0.5],
    [0.9793, 0.05],
    [2.0234, 0.01],
    [2.4224, 0.005],
    [3.2724, 0.001],
  ]) {
    assertClose(tracyWidomTail(point) / p, 1, 5e-4);
  }
  const grid = Array.from({ length: 40 }, (_, i) => -9.75 + i / 2);
  assertClose(sum(grid.map(tracyWidomTail)) / 2 - 10, -1.2065335746, 1e-7);
  const far = 60;
  assertClose(
    tracyWidomTail(far) /
      (Math.exp((-2 / 3) * far ** 1.5) / (4 * Math.sqrt(Math.PI) * far ** 0.75)),
    1,
    3e-3,
  );
});
