import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { check } from '../../../test/support/arbitraries.js';
import { assertClose, assertRelativelyClose } from '../../../test/support/results.js';
import { calibrateZ } from '../dist/calibrate.js';
import { ADJUSTMENTS, adjustLogP } from '../dist/index.js';
import { logFTail, logNormalTails, medianOfF, pFromLog } from '../dist/tails.js';
import { plainHommel } from './plain.js';

const adjust = (p, method) => adjustLogP(Float64Array.from(p, Math.log), method).map(Math.exp);

test("the adjustments equal R 4.2's p.adjust", () => {
  const p = [0.0002, 0.011, 0.012, 0.012, 0.04, 0.3, 0.031, 1e-12, 0.8, 1, 0.049, 0.0061];
  const fdr = [
    0.0012, 0.024, 0.024, 0.024, 0.06, 0.36, 0.05314285714286, 1.2e-11, 0.87272727272727, 1,
    0.06533333333333, 0.024,
  ];
  const fromR = {
    fdr,
    BH: fdr,
    BY: [
      3.723852813853e-3, 7.447705627706e-2, 7.447705627706e-2, 7.447705627706e-2, 1.861926406926e-1,
      1, 1.649134817563e-1, 3.723852813853e-11, 1, 1, 2.027430976431e-1, 7.447705627706e-2,
    ],
    holm: [0.0022, 0.099, 0.099, 0.099, 0.2, 0.9, 0.186, 1.2e-11, 1, 1, 0.2, 0.061],
    hochberg: [0.0022, 0.084, 0.084, 0.084, 0.196, 0.9, 0.186, 1.2e-11, 1, 1, 0.196, 0.061],
    hommel: [0.0022, 0.077, 0.084, 0.084, 0.16, 0.9, 0.124, 1.2e-11, 1, 1, 0.196, 0.048],
    bonferroni: [0.0024, 0.132, 0.144, 0.144, 0.48, 1, 0.372, 1.2e-11, 1, 1, 0.588, 0.0732],
    none: p,
  };
  for (const method of ADJUSTMENTS) assertRelativelyClose(adjust(p, method), fromR[method], 1e-11);
});

test("the fast Hommel equals the closed test's definition", () => {
  const p = fc.oneof(
    fc.double({ min: 1e-9, max: 1, noNaN: true }),
    fc.integer({ min: 1, max: 20 }).map((n) => n / 20),
  );
  check(
    fc.property(fc.array(p, { minLength: 1, maxLength: 30, size: 'max' }), (all) =>
      assertRelativelyClose(adjust(all, 'hommel'), plainHommel(all), 1e-12),
    ),
  );
});

test("tails equal R's, also far under the smallest double", () => {
  assertRelativelyClose(
    [
      logFTail(1e7, 1, 400),
      logFTail(3, 3, 40),
      logFTail(5000, 3, 900),
      logNormalTails(50),
      logNormalTails(-1.3),
      medianOfF(4, 195),
    ],
    [
      -2028.5563493355221, -3.176155920471211, -1289.1086603940657, -1254.13821395886,
      -1.641956098102497, 0.842099399887214,
    ],
    1e-11,
  );
  assert.equal(pFromLog(Math.log(2.5) - 600 * Math.LN10), '2.500000000e-600');
});

test('each calibration undoes what it is for', () => {
  const z = Float64Array.of(-2, -0.6744897501960817, 0, 0.6744897501960817, 0.5, -1, 3);
  const doubled = calibrateZ(
    z.map((value) => 2 * value),
    undefined,
    'gif',
  );
  assertClose(doubled.inflation, 4, 1e-9);
  assertRelativelyClose(
    doubled.logCalibrated.map(Math.exp),
    z.map(logNormalTails).map(Math.exp),
    1e-9,
  );
  const shifted = calibrateZ(
    z.map((value) => 3 * value + 1),
    undefined,
    'median+MAD',
  );
  assertRelativelyClose(
    shifted.logCalibrated.map(Math.exp),
    z.map(logNormalTails).map(Math.exp),
    1e-4,
  );
});
