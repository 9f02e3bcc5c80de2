// The pickled graphs of autoStreamTree and ResistNet, read as rivers.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { DataError, SILENT } from '@thalweg/cli/errors';
import { readVector } from '@thalweg/geo';
import { check } from './support/arbitraries.js';
import { assertAllClose, inputOf, matrixOf, networkOf, recordsOf } from './support/results.js';
import { needsShared, ROOT, workspace } from './support/shell.js';
import { tsv } from './support/toy.js';

const { run, output, read, write, fails, path } = workspace();
const pickled = (protocol) => readFileSync(`${ROOT}/fixtures/pickles/protocol${protocol}.network`);
const featuresOf = async (bytes) => (await readVector(inputOf(bytes), SILENT)).features;

test('every protocol and kind of graph gives the same reaches', async () => {
  for (const protocol of [2, 3, 4, 5]) {
    const features = await featuresOf(pickled(protocol));
    assert.deepEqual(
      features.map(({ properties }) => Object.values(properties)),
      [
        [1, 10, 0.5, 'Wang', '1152921504606846976'],
        [2, 11, null, 'Mo Chhü', '1152921504606846977'],
        [3, 12, 2, null, '1152921504606846978'],
      ],
    );
    assert.deepEqual(features[0].geometry.coordinates, [
      [0, 0],
      [0.05, 0.01],
      [0.1, 0],
    ]);
  }
  const [dims] = recordsOf(output('gzip -c "$FIXTURES"/pickles/protocol4.network | network-dims'));
  assert.deepEqual([dims.total_km, dims.reaches, dims.sites], ['33', '3', '0']);
});

test('an unknown class is an error, and is not run', () => {
  write('other.network', Buffer.from('\x80\x02cos\nsystem\nX\x09\0\0\0touch ran\x85R.', 'latin1'));
  fails('st-network other.network', 1, /other.network: .*unknown class "os.system"/);
  assert.ok(!existsSync(path('ran')));
  write('list.network', Buffer.from('\x80\x02].', 'latin1'));
  fails('st-network list.network', 1, /not of a networkx graph/);
});

test('a cut or damaged pickle gives reaches or a clean error', async () => {
  const whole = pickled(5);
  for (let size = 2; size < whole.length; size += 7)
    await assert.rejects(featuresOf(whole.subarray(0, size)), DataError);
  await check(
    fc.asyncProperty(fc.integer({ min: 2, max: whole.length - 1 }), fc.nat(255), (at, byte) =>
      featuresOf(Buffer.from(whole).fill(byte, at, at + 1)).then(
        (features) => assert.ok(features.length <= 6),
        (error) => assert.ok(error instanceof DataError, error.stack),
      ),
    ),
    1000,
  );
});

test("autoStreamTree's own networks serve wherever rivers do", needsShared, () => {
  const [full, reduced] = ['full.network', 'network'].map(
    (ending) => `$D/autostreamtree/test.${ending}`,
  );
  const sites = '--coords $D/samples.coords --popmap $D/samples.popmap';
  const km = (rivers) =>
    matrixOf(output(`st-network ${rivers} ${sites} | tee net.json | st-streamdist`)).values;
  assertAllClose(km(full), km('$D/rivers.shp'), 1e-6);

  run(`st-run -n ${full} -i $D/samples.coords -p $D/samples.popmap -r STREAMDIST -o old`);
  assertAllClose(matrixOf(read('old.streamDistMat.txt')).values, km(full), 1e-9);

  run(`st-run -n ${reduced} -i $D/autostreamtree/test.pointCoords.txt -r STREAMDIST -o small`);
  const published = matrixOf(output('cat $D/autostreamtree/test.streamDistMat.txt'));
  assertAllClose(matrixOf(read('small.streamDistMat.txt')).values, published.values, 1e-6);
  assert.equal(recordsOf(read('small.reachToEdgeTable.txt')).length, 631);

  write('model.tsv', tsv('run_mm_cyr 1 0 0'));
  const simulate = (rivers) =>
    matrixOf(output(`resist-sim -n ${rivers} -i model.tsv -s 6 --seed 1`)).values;
  assertAllClose(simulate(full), simulate('$D/rivers.shp'), 1e-9);
  run(
    `resist-ensemble -n ${full} -i $D/resistnet/replicates -C $D/resistnet/test.pointCoords.txt -X -o pooled`,
  );
  assert.ok(
    networkOf(read('pooled.Model-Average.geojson')).reaches.some(
      ({ Resistance }) => Resistance > 0,
    ),
  );
});
