import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { countMissing, unpackRow } from '@thalweg/genotypes';
import {
  createPairMatrix,
  createRandom,
  solveNonNegative,
  symmetricEigen,
} from '@thalweg/numerics';
import { bestK, neighbourhoodOf, summariseRuns } from '@thalweg/popgen';
import { check, randoms, shuffled } from '../../../test/support/arbitraries.js';
import { dosageRows, matrixOfDosages } from '../../../test/support/genotypes.js';
import { assertAllClose, assertClose } from '../../../test/support/results.js';
import { ancestryLists, FrequencySolver } from '../dist/ancestry/frequencies.js';
import { crossEntropy, maskCalls } from '../dist/ancestry/mask.js';
import { normalised, ShareEquations } from '../dist/ancestry/shares.js';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const range = (n) => [...Array(n).keys()];
const randomQ = (k, n, random) =>
  normalised(range(k).map(() => Float64Array.from(range(n), () => random.uniform() ** 3)));

/** Non-negative least squares over rows of [coefficients, target]. */
function regress(rows, k) {
  const gram = range(k).flatMap((a) => range(k).map((b) => sum(rows.map(([x]) => x[a] * x[b]))));
  const moment = range(k).map((a) => sum(rows.map(([x, y]) => x[a] * y)));
  return [
    ...solveNonNegative({ gram: Float64Array.from(gram), moment: Float64Array.from(moment) }),
  ];
}

/** One locus's G: for each dosage, its frequency in each population. */
function plainFrequencies(row, q, ploidy, prior) {
  const called = range(row.length).filter((i) => row[i] !== null);
  const raw = range(ploidy + 1).map((dosage) => {
    const overall = called.length
      ? called.filter((i) => row[i] === dosage).length / called.length
      : 1 / (ploidy + 1);
    const priors = q.map((_, a) => [
      q.map((_, b) => (a === b) * Math.sqrt(prior)),
      overall * Math.sqrt(prior),
    ]);
    return regress(
      [...called.map((i) => [q.map((column) => column[i]), +(row[i] === dosage)]), ...priors],
      q.length,
    );
  });
  const totals = q.map((_, a) => sum(raw.map((each) => each[a])));
  return raw.map((each) =>
    each.map((value, a) => (totals[a] ? value / totals[a] : 1 / (ploidy + 1))),
  );
}

for (const ploidy of [2, 1]) {
  test(`one round of sNMF on ploidy ${ploidy} equals dense least squares over the called cells`, () => {
    check(
      fc.property(
        dosageRows(ploidy, 5),
        randoms,
        fc.integer({ min: 1, max: 3 }),
        fc.constantFrom(0, 10),
        (rows, random, k, alpha) => {
          const n = rows[0].length;
          const q = randomQ(k, n, random);
          const solver = new FrequencySolver(
            ancestryLists(matrixOfDosages(rows, ploidy).calls, k),
            ploidy,
            q,
            0.5,
          );
          const equations = new ShareEquations(solver.lists, k);
          const g = rows.map((row, locus) => {
            solver.solve(locus);
            equations.add(solver);
            const plain = plainFrequencies(row, q, ploidy, 0.5);
            assertAllClose(
              solver.frequencies.flatMap((each) => [...each]),
              plain.flat(),
              1e-9,
            );
            return plain;
          });
          const next = equations.solve(q, { alpha });
          for (const i of range(n)) {
            const cells = rows.flatMap((row, locus) =>
              row[i] === null ? [] : g[locus].map((x, dosage) => [x, +(row[i] === dosage)]),
            );
            // With few calls, many Q fit alike.
            if (cells.length < 8 * (ploidy + 1)) continue;
            const shares = regress([...cells, [Array(k).fill(Math.sqrt(alpha)), 0]], k);
            assertAllClose(
              next.map((column) => column[i]),
              shares.map((share) => share / sum(shares)),
              1e-4,
            );
          }
        },
      ),
      60,
    );
  });
}

test('sums and additions over the listed classes equal those over each sample in turn', () => {
  const [samples, ks] = [fc.integer({ min: 1, max: 70 }), fc.integer({ min: 1, max: 8 })];
  check(
    fc.property(randoms, samples, ks, fc.integer({ min: 1, max: 4 }), (random, n, k, codes) => {
      const rows = range(2).map(() => range(n).map(() => [null, 2, 0, 1][random.below(codes)]));
      const lists = ancestryLists(matrixOfDosages(rows).calls, k);
      rows.forEach((row, locus) => {
        lists.load(locus);
        const classes = [0, 1, 2, null].map((call) => range(n).filter((i) => row[i] === call));
        assert.deepEqual(
          [...lists.sizes],
          classes.map(({ length }) => length),
        );
        assert.deepEqual([...lists.missing().toSorted()], classes[3]);
        for (const code of range(4).filter((code) => code !== lists.common)) {
          for (const table of Object.values(lists.tables)) {
            const { cells, width, line } = table;
            cells.set(cells.map(() => random.below(100)));
            const sums = range(width).map((a) =>
              sum(classes[code].map((i) => cells[i * width + a])),
            );
            assert.deepEqual([...lists.sum(table, code)], sums);
            const added = cells.map(
              (cell, at) =>
                cell + classes[code].includes(Math.floor(at / width)) * line[at % width],
            );
            lists.add(table, code);
            assert.deepEqual(cells, added);
          }
        }
      });
    }),
    40,
  );
});

test('the cross-entropy is over the hidden calls alone, of which there is always one', () => {
  check(
    fc.property(dosageRows(), randoms, fc.constantFrom(0.001, 0.3), (rows, random, share) => {
      fc.pre(rows.flat().some((x) => x !== null));
      const { calls } = matrixOfDosages(rows);
      const masked = maskCalls(calls, share, random);
      const q = randomQ(2, calls.width, random);
      const costs = rows.flatMap((row, locus) => {
        const shown = Array.from(unpackRow(masked, locus), (x) => (x === 3 ? null : x));
        const g = plainFrequencies(shown, q, 2, 1);
        const hidden = range(row.length).filter((i) => shown[i] !== row[i]);
        assert.ok(hidden.every((i) => shown[i] === null));
        return hidden.map(
          (i) => -Math.log(Math.max(1e-4, sum(q.map((column, a) => column[i] * g[row[i]][a])))),
        );
      });
      assert.ok(costs.length > 0);
      assertClose(
        crossEntropy(new FrequencySolver(ancestryLists(masked, 2), 2, q, 1), calls),
        sum(costs) / costs.length,
        1e-8,
      );
    }),
    60,
  );
  const { calls } = matrixOfDosages(Array(1000).fill(Array(100).fill(1)));
  assertClose(countMissing(maskCalls(calls, 0.05, createRandom(1))), 5000, 250);
});

test("the spatial penalty is that of the graph's Laplacian", () => {
  const random = createRandom(1);
  const places = range(12).map((i) => 20 * (i % 2) + random.uniform());
  const distances = createPairMatrix(places.map(String), (i, j) => Math.abs(places[i] - places[j]));
  const kernelRange = (0.05 * sum(distances.values)) / (12 * 11);
  const weight = (i, j) => Math.exp(-(((places[i] - places[j]) / kernelRange) ** 2));
  const laplacian = range(12).flatMap((i) =>
    range(12).map((j) => (i === j) * sum(range(12).map((m) => weight(i, m))) - weight(i, j)),
  );
  const neighbourhood = neighbourhoodOf(distances);
  assertClose(
    neighbourhood.largestEigenvalue,
    symmetricEigen(Float64Array.from(laplacian), 12).values[0],
    1e-3,
  );

  // With G fixed, Q minimises one large non-negative problem.
  const rows = range(300).map(() =>
    range(12).map((i) => +(random.uniform() < 0.2 + 0.05 * i) + random.below(2)),
  );
  const q = randomQ(2, 12, random);
  const solver = new FrequencySolver(ancestryLists(matrixOfDosages(rows).calls, 2), 2, q);
  const equations = new ShareEquations(solver.lists, 2);
  const [gram, moment] = [new Float64Array(24 * 24), new Float64Array(24)];
  rows.forEach((row, locus) => {
    solver.solve(locus);
    equations.add(solver);
    for (const cell of range(24)) {
      const [i, a] = [cell >> 1, cell % 2];
      moment[cell] += solver.frequencies[row[i]][a];
      for (const b of [0, 1])
        gram[24 * cell + 2 * i + b] += sum(solver.frequencies.map((g) => g[a] * g[b]));
    }
  });
  for (const cell of range(24))
    for (const j of range(12))
      gram[24 * cell + 2 * j + (cell % 2)] += 5 * laplacian[12 * (cell >> 1) + j];
  const plain = solveNonNegative({ gram, moment });
  const [first] = equations.solve(q, { alpha: 0, spatial: { neighbourhood, weight: 5 } });
  assertAllClose(
    first,
    range(12).map((i) => plain[2 * i] / (plain[2 * i] + plain[2 * i + 1])),
    1e-5,
  );
});

test('runs that differ only in the order of their columns come out alike', () => {
  check(
    fc.property(randoms, fc.integer({ min: 1, max: 6 }), (random, k) => {
      const q = randomQ(k, 10, random);
      const runs = range(3).map((run) => ({
        k,
        run,
        crossEntropy: random.uniform(),
        q: shuffled(q, random),
      }));
      const [{ best, runs: aligned }] = summariseRuns(runs);
      assert.equal(best.crossEntropy, Math.min(...runs.map((run) => run.crossEntropy)));
      for (const run of aligned)
        assert.deepEqual(run.q, summariseRuns([{ ...runs[0], q }])[0].best.q);
    }),
  );
});

test('K is chosen on the masks that every K has', () => {
  const run = (k, number, crossEntropy) => ({
    k,
    run: number,
    seed: 1,
    crossEntropy,
    q: randomQ(k, 3, createRandom(1)),
  });
  assert.equal(bestK(summariseRuns([run(1, 1, 0.6), run(1, 2, 0.1), run(2, 1, 0.5)])).k, 2);
});
