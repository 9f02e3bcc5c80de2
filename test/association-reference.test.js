// gea-lfmm and gea-offset against the R packages raster, lfmm and LEA.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { BUILDS } from './support/gdal.js';
import { correlation } from './support/genotypes.js';
import { assertAllClose, assertRelativelyClose, recordsOf } from './support/results.js';
import { needsShared, SHARED, workspace } from './support/shell.js';

const { output, read } = workspace({}, { L: `${SHARED}/data/lizards`, E: `${SHARED}/data/lea` });
const reference = (name) => recordsOf(readFileSync(`${SHARED}/reference/${name}.tsv`, 'utf8'));
const column = (records, name) => records.map((record) => Number(record[name]));
const keysOf = (records) => records.map(({ locus, variable }) => `${locus} ${variable}`);
const LIZARDS =
  'gea-lfmm $L/lizards.vcf --env $L/CA_rPCA{1,2,3}.tif --coords $L/lizards.coords -K 3 --impute simple';

for (const [build, needsBuild] of BUILDS) {
  test(
    `the rasters' values and the ridge fit, ${build}`,
    { skip: needsShared.skip || needsBuild.skip },
    () => {
      const found = recordsOf(output(`THALWEG_GDAL=${build} ${LIZARDS} --env-out env.tsv`));
      const env = new Map(recordsOf(read('env.tsv')).map((record) => [record.sample, record]));
      for (const { sample, ...values } of reference('lizards/env')) {
        for (const name of Object.keys(values))
          assertAllClose([+env.get(sample)[name]], [+values[name]], 1e-9);
      }
      const expected = reference('lizards/lfmm-ridge-K3');
      assert.deepEqual(keysOf(found), keysOf(expected));
      for (const name of ['effect', 'z', 'p', 'p_calibrated', 'p_adjusted'])
        assertAllClose(column(found, name), column(expected, name), 1e-4);
    },
  );
}

test('the lasso fit', needsShared, () => {
  const [found, expected] = [
    recordsOf(output(`${LIZARDS} --method lasso`)),
    reference('lizards/lfmm-lasso-K3'),
  ];
  assert.deepEqual(keysOf(found), keysOf(expected));
  assert.ok(correlation(column(found, 'z'), column(expected, 'z')) >= 0.995);
});

test("LEA's offset and joint test", needsShared, () => {
  const study = '$E/offset.lfmm --env $E/offset.env -K 2';
  for (const [call, file, names] of [
    [`gea-offset ${study} --future $E/offset-future.env`, 'offset-K2', ['offset', 'rona']],
    [`gea-lfmm ${study} --joint`, 'lfmm2-joint-K2', ['f', 'p_calibrated']],
  ]) {
    const [found, expected] = [recordsOf(output(call)), reference(`lea/${file}`)];
    for (const name of names)
      assertRelativelyClose(column(found, name), column(expected, name), 1e-5);
  }
});
