import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Matrix } from 'ml-matrix';
import { SILENT } from '@thalweg/cli/errors';
import { adapted } from '../../../test/support/adaptation.js';
import { check } from '../../../test/support/arbitraries.js';
import { correlation, matrixOfDosages } from '../../../test/support/genotypes.js';
import { assertAllClose, assertClose, recordingLog } from '../../../test/support/results.js';
import {
  designOf,
  geneticGaps,
  kByElbow,
  kByLevellingOff,
  offsetModel,
  responsesOf,
  ronas,
  runLfmm,
} from '../dist/index.js';
import { sharpTurn } from '../dist/choose-k.js';
import { centredMatrix, plainLassoFactors, plainRidge, plainZ } from './plain.js';

function studyOf(simulation) {
  const { individuals, environment } = adapted(simulation);
  const rows = Array.from(individuals[0].truth, (_, locus) =>
    individuals.map(({ truth }) => truth[locus]),
  );
  const variables = environment.map((_, j) => `v${j}`);
  return {
    responses: responsesOf(matrixOfDosages(rows), SILENT),
    design: designOf({ variables, columns: environment }, {}, SILENT),
    y: centredMatrix(rows.filter((row) => new Set(row).size > 1)),
    x: centredMatrix(environment),
  };
}

const scansOf = ({ responses, design }, k, method) =>
  runLfmm(
    responses,
    design,
    { k, method, joint: false, calibration: 'gif', adjustment: 'fdr', level: 0.05 },
    SILENT,
  ).scans;
const zOf = (...args) => scansOf(...args).flatMap(({ statistics }) => [...statistics[1]]);

const studies = fc
  .record({
    samples: fc.integer({ min: 12, max: 24 }),
    loci: fc.integer({ min: 16, max: 40 }),
    variables: fc.integer({ min: 1, max: 3 }),
    seed: fc.nat(),
  })
  .map(studyOf);
const factorCounts = fc.integer({ min: 1, max: 3 });

test('ridge on packed calls equals the dense formula', () => {
  check(
    fc.property(studies, factorCounts, (study, k) => {
      const { y, x } = study;
      assertAllClose(
        zOf(study, k, { name: 'ridge' }),
        plainZ(y, x, plainRidge(y, x, k).u).flat(),
        1e-6,
      );
    }),
    40,
  );
});

test('the lasso, which screens loci and keeps no low-rank matrix, equals the dense one', () => {
  check(
    fc.property(studies, factorCounts, (study, k) => {
      const { y, x } = study;
      assertAllClose(
        zOf(study, k, { name: 'lasso' }),
        plainZ(y, x, plainLassoFactors(y, x, k), 0).flat(),
        1e-5,
      );
    }),
    8,
  );
});

test('the offset equals the dense formula, over several K and for some loci', () => {
  check(
    fc.property(studies, fc.boolean(), ({ responses, design, y, x }, isSubset) => {
      const chosen = isSubset ? [1, 4, 5] : undefined;
      const all = Matrix.add(plainRidge(y, x, 1).b, plainRidge(y, x, 3).b).div(2);
      const b = chosen ? all.subMatrixRow(chosen) : all;
      const shifts = x.mmul(b.transpose());
      const [model, parts] = [
        offsetModel(responses, design, [1, 3], chosen),
        new Float64Array(x.columns),
      ];
      assertAllClose(
        geneticGaps(model, design.columns, parts),
        Matrix.pow(shifts, 2).mean('row'),
        1e-7,
      );
      assertAllClose(ronas(model, design.columns), Matrix.abs(shifts).mean('row'), 1e-7);
      assertClose(
        parts.reduce((sum, part) => sum + part),
        shifts.norm() ** 2 / b.rows,
        1e-6,
      );
    }),
    30,
  );
});

test("MCMC's z follows ridge's in pattern and in size, and a seed repeats it", () => {
  const study = studyOf({ samples: 80, loci: 600 });
  const method = { name: 'mcmc', iterations: 200, burnin: 100, runs: 3, seed: 1 };
  const [sampled, ridge] = [zOf(study, 2, method), zOf(study, 2, { name: 'ridge' })];
  assert.ok(correlation(sampled, ridge) > 0.98);
  assertClose(Math.hypot(...sampled) / Math.hypot(...ridge), 1, 0.1);
  assert.deepEqual(zOf(study, 2, method), sampled);
  assert.notDeepEqual(zOf(study, 2, { ...method, seed: 2 }), sampled);
});

test('constant and collinear variables are named', () => {
  const [a, b] = [
    [1, 2, 4, 3, 7, 5, 9],
    [2, 1, 1, 5, 3, 8, 2],
  ].map((each) => Float64Array.from(each));
  const design = (c, log) => designOf({ variables: ['a', 'b', 'c'], columns: [a, b, c] }, {}, log);
  const log = recordingLog();
  assert.deepEqual(
    design(
      a.map(() => 0.1),
      log,
    ).variables,
    ['a', 'b'],
  );
  design(
    a.map((value, i) => value + (i % 2) / 10),
    log,
  );
  assert.match(log.warnings.join(), /constant over the samples: c.*nearly collinear: a and c/);
  assert.throws(
    () =>
      design(
        a.map((value, i) => value - 2 * b[i]),
        log,
      ),
    /exactly collinear.*a, b, c/,
  );
});

test('the rules for K', () => {
  const eigenvalues = [40, 20, 7, 6.5, 3, 2.9, 2.8, ...Array(8).fill(2.2)];
  assert.equal(kByElbow({ eigenvalues }, { low: 0.08, maxPc: 0.9 }).k, 4);
  assert.equal(kByElbow({ eigenvalues }, { low: 0.08, maxPc: 0.65 }).k, 2);
  assert.equal(kByLevellingOff([2, 3, 4, 5], [1, 0.7, 0.61, 0.6]).k, 4);
  assert.equal(sharpTurn([100, 80, 62, 61, 62, 63]), 3);
});
