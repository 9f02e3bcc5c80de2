import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createRandom } from '@thalweg/numerics';
import { featuresOf, toNetwork } from '../../../test/support/arbitraries.js';
import { recordingLog } from '../../../test/support/results.js';
import { buildTerrain, toRiverscape, warnOfCollinearity } from '../dist/index.js';
import { choicesOf } from './cases.js';

/** Reaches in a row, with these columns and a site at each node named. */
function row(columns, sites) {
  const { length } = Object.values(columns)[0];
  const reaches = Array.from({ length }, (_, i) => ({ from: i, to: i + 1, km: 1 }));
  const features = featuresOf({ reaches, sites: sites ?? [0, length] });
  for (const name in columns)
    columns[name].forEach((value, i) => (features[i].properties[name] = value));
  return toRiverscape(toNetwork(features), recordingLog());
}

test('reaches beyond the sites have no say in the scale, and a constant covariate is dropped', () => {
  const log = recordingLog();
  const river = row({ a: [2, 4, 3, 99], b: [5, 5, 5, 6] }, [0, 3]);
  const { covariates } = buildTerrain(river, choicesOf(['a', 'b']), {}, log);
  assert.deepEqual(
    covariates.map(({ name, levels }) => [name, ...levels]),
    [['a', 0, 5, 10]],
  );
  assert.match(log.warnings[0], /constant .*: b$/);
  assert.throws(() => buildTerrain(river, choicesOf(['b']), {}, log), /constant .*: b; choose/);
});

test('by edge, a mean that differs only by rounding is constant, and an undefined one an error', () => {
  const river = row({ a: [0.1, 0.1, 0.1, 0.1], b: [1, -2, 3, 4] }, [0, 3, 4]);
  const byEdge = (...choices) =>
    buildTerrain(river, choicesOf(...choices), { byEdge: true }, recordingLog());
  assert.throws(() => byEdge(['a']), /constant over the edges/);
  assert.throws(() => byEdge(['b'], 'GEOM'), /EDGE_ID 0: GEOM is not defined/);
});

test('collinearity is named between two covariates, and among several', () => {
  const random = createRandom(1);
  const [a, b, c] = [0, 1, 2].map(() => Array.from({ length: 60 }, () => random.normal()));
  const river = row({
    a,
    b,
    c,
    minusA: a.map((value) => -value),
    sum: a.map((value, i) => value + b[i]),
  });
  const warningsFor = (...names) => {
    const log = recordingLog();
    warnOfCollinearity(buildTerrain(river, choicesOf(names), {}, log), log);
    return log.warnings.join();
  };
  assert.equal(warningsFor('a', 'b', 'c'), '');
  assert.match(warningsFor('a', 'c', 'minusA'), /collinear: a and minusA \(r = -1.00\);/);
  assert.match(
    warningsFor('a', 'b', 'c', 'sum'),
    /: a and the others .*, b and the others .*, sum and the others together \(R² = 1.00\);/,
  );
});
