// Holds the resist tools to what numpy and lme4 compute on the Bhutan data, and to ResistNet's files.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { before, describe, test } from 'node:test';
import { termsOf } from './support/resistance.js';
import { assertAllClose, assertClose, cellsOf, matrixOf, recordsOf } from './support/results.js';
import { needsShared, SHARED, workspace } from './support/shell.js';

const REFERENCES = `${SHARED}/reference/bhutan`;
const RESISTNET = `${SHARED}/data/bhutan/resistnet`;
const reference = (name) => readFileSync(`${REFERENCES}/${name}.tsv`, 'utf8');
const GA = 'resist-ga net.geojson -g "$R"/snps5166.linfst.tsv';

describe('resistance models on the Bhutan data', needsShared, () => {
  const { run, output, read } = workspace({}, { R: REFERENCES });
  before(() =>
    run(
      'st-network "$D"/rivers.shp --coords "$D"/samples.coords --popmap "$D"/samples.popmap > net.geojson',
    ),
  );

  for (const model of ['linear', 'mixed', 'reversed']) {
    test(`the ${model} model's resistances and fit`, () => {
      const expected = matrixOf(reference(`model-${model}.resistance`));
      const simulated = matrixOf(output(`resist-sim net.geojson -i "$R"/model-${model}.tsv`));
      assert.deepEqual(simulated.names, expected.names);
      const largest = Math.max(...expected.values);
      assertAllClose(
        simulated.values,
        expected.values.map((value) => value / largest),
        1e-8,
      );

      const [row] = recordsOf(output(`${GA} --model "$R"/model-${model}.tsv -o fit`));
      assertAllClose(
        matrixOf(read('fit.Model-Average.ResistanceMatrix.tsv')).values,
        expected.values,
        1e-8,
      );
      const fits = new Map(recordsOf(reference('snps5166.mlpe')).map((fit) => [fit.model, fit]));
      assertClose(+row.loglik, +fits.get(model).loglik, 1e-4);
      for (const baseline of recordsOf(read('fit.Null-Model.tsv'))) {
        assertClose(+baseline.loglik, +fits.get(baseline['']).loglik, 1e-4);
      }
      for (const { model: name, ...fit } of recordsOf(read('fit.Coefficients.tsv'))) {
        const byLme4 = fits.get(name === '0' ? model : name);
        for (const key in fit)
          assertClose(+fit[key], +byLme4[key], 1e-6 * Math.abs(byLme4[key]), key);
      }
    });
  }

  test('a matrix that is merged already gives the same fit, with no warning of absent sites', () => {
    const { stdout, stderr } = run(
      `${GA.replace('linfst', 'linfst.merged')} --model "$R"/model-linear.tsv`,
    );
    assertClose(
      +recordsOf(stdout)[0].loglik,
      +recordsOf(reference('snps5166.mlpe'))[2].loglik,
      1e-4,
    );
    assert.doesNotMatch(stderr, /left out/);
  });

  test('the search finds the mixed model, which takes changing two transforms at once', () => {
    run('resist-sim net.geojson -i "$R"/model-mixed.tsv > mixed.tsv');
    const search =
      'resist-ga net.geojson -g mixed.tsv -V "$D"/resistnet/selected_vars.txt --seed 2';
    const found = termsOf(recordsOf(output(search))[0]);
    assert.deepEqual(
      found.map(({ transform }) => transform),
      [1, 5, 8],
    );
    assertAllClose(
      found.flatMap(({ weight, shape }) => [0.94 * weight, shape]),
      [0.54, 3, -0.25, 2, 0.94, 7],
      0.01,
    );
  });

  test('five seeds reach the same best AIC', () => {
    const aics = [1, 2, 3, 4, 5].map(
      (seed) =>
        +recordsOf(output(`${GA} -V "$D"/resistnet/selected_vars.txt --seed ${seed}`))[0].aic,
    );
    assert.ok(Math.max(...aics) - Math.min(...aics) <= 0.5, String(aics));
  });

  test("ResistNet's own example gives its files, with its columns", () => {
    run(
      'resist-ga -s "$D"/rivers.shp -g "$D"/resistnet/test.popGenDistMat.txt -c "$D"/resistnet/test.pointCoords.txt ' +
        '-V "$D"/resistnet/selected_vars.txt -G 5 -t 1 --seed 1 -o output',
    );
    const files = readdirSync(RESISTNET).filter((file) => file.startsWith('output.'));
    assert.equal(files.length, 8);
    for (const file of files) {
      const [ours, theirs] = [read(file), readFileSync(`${RESISTNET}/${file}`, 'utf8')].map(
        cellsOf,
      );
      if (file.includes('Matrix')) assert.deepEqual(ours[0], theirs[0].sort());
      else assert.deepEqual(ours[0], file.includes('Hall') ? [...theirs[0], 'k'] : theirs[0]);
      if (!file.includes('Hall')) assert.equal(ours.length, theirs.length, file);
    }
  });

  test("ResistNet's runs pool, as they are and refitted", () => {
    const pool = 'resist-ensemble net.geojson -i "$D"/resistnet/replicates';
    const { stdout, stderr } = run(`${pool} -o pooled`);
    assert.match(stderr, /every shape as 0 or 1[^]*pooling 300 models from 3 runs[^]*own AICs/);
    assert.equal(recordsOf(stdout)[0].aic, '33.99539986756705');
    assert.equal(matrixOf(read('pooled.Model-Average.ResistanceMatrix.tsv')).names.length, 30);

    const nullLoglik = +recordsOf(reference('snps5166.mlpe'))[0].loglik;
    for (const row of recordsOf(output(`${pool} -g "$R"/snps5166.linfst.tsv`))) {
      assertClose(+row.aic + +row.delta_aic_null, 6 - 2 * nullLoglik, 2e-4);
    }
    run('resist-ensemble "$D"/rivers.shp -L "$D"/resistnet/output -o single');
    assert.equal(recordsOf(read('single.snapDistances.txt')).length, 37);
  });
});
