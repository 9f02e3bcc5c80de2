import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inputOf, recordingLog } from '../../../test/support/results.js';
import { tsv } from '../../../test/support/toy.js';
import { readHall } from '../dist/hall-file.js';
import { readCovariateList, readModelSpec } from '../dist/index.js';
import { readPoints } from '../dist/points-file.js';

const reading =
  (reader) =>
  (text, ...more) =>
    reader(inputOf(text), ...more, recordingLog());
const [spec, list, hall, points] = [readModelSpec, readCovariateList, readHall, readPoints].map(
  reading,
);

test('a model reads the same however it is written', async () => {
  const expected = {
    covariates: ['b', 'a'],
    model: [
      { covariate: 0, weight: -0.5, transform: 8, shape: 2.5 },
      { covariate: 1, weight: 1, transform: 0, shape: 0 },
    ],
  };
  for (const text of [
    tsv('VAR WEIGHT TRANSFORM SHAPE', 'b -0.5 8 2.5', 'a 1.0 0 7'),
    '# no header\nb  -0.5 8 2.5\r\na 1 0\r\n',
    '\uFEFFMy model\nshape;trans;weight;variable\n2,5;8;-0,5;b\n;;;\nNA;0;1;a',
  ]) {
    assert.deepEqual(await spec(text), expected);
  }
});

test('a fault in a model is named with its line', async () => {
  for (const [row, message] of [
    ['a x 0 0', /line 2: the weight of a is "x"/],
    ['a 1 9 1', /transform of a is "9"; it must be a whole number from 0 to 8/],
    ['a 1 1.5 1', /transform of a/],
    ['a 1 5 0', /shape of a is "0"; it must be above 0/],
    ['a 1 5', /shape of a is missing/],
    ['a 1 0 0\na 1 0 0', /line 3: duplicate covariate "a"/],
    ['', /no covariates/],
  ]) {
    await assert.rejects(spec(tsv('VAR WEIGHT TRANSFORM SHAPE', row)), message);
  }
  await assert.rejects(spec(tsv('VAR WEIGHT SHAPE', 'a 1 1')), /no column "TRANSFORM"/);
});

test('a list of covariates may have aggregators on some lines', async () => {
  for (const text of [
    'a\tmax\nb\nc',
    'a,MAX\nb\nc\n',
    'variable,aggregator\na,MAX\nb,\nc,\n',
    '# mine\na MAX\n\nb\nc\n',
  ]) {
    assert.deepEqual(
      (await list(text)).map(({ name, aggregator }) => [name, aggregator]),
      [
        ['a', 'MAX'],
        ['b', undefined],
        ['c', undefined],
      ],
    );
  }
  await assert.rejects(list('a\tARITH\nb\tMEAN\n'), /line 2: "MEAN" is not an aggregator/);
  await assert.rejects(list('a\na\n'), /duplicate covariate/);
});

const FIT_COLUMNS =
  'loglik r2m aic delta_aic_null delta_aic_best akaike_weight acc_akaike_weight keep';
const HEADER = `fitness a a_weight a_trans a_shape b b_weight b_trans b_shape ${FIT_COLUMNS}`;
const rowWith = (code, more = '') => `8 1 0.5 ${code} 1 0 - NaN NA 0 0.1 8 2 0 1 1 True${more}`;

test("ResistNet's transform codes are read as it computed them, and ours as they are", async () => {
  const codes = [0, 1, 2, 3, 4, 5, 6, 7, 8];
  const read = async (text, allShapes) =>
    (await hall(text, allShapes)).models.map(({ model }) => model[0].transform);
  const theirs = tsv(HEADER, ...codes.map((code) => rowWith(code)));
  assert.deepEqual(await read(theirs, false), [0, 1, 1, 1, 1, 5, 5, 8, 8]);
  assert.deepEqual(await read(theirs, true), [0, 1, 2, 3, 1, 5, 6, 7, 8]);
  assert.deepEqual(
    await read(tsv(`${HEADER} k`, ...codes.map((code) => rowWith(code, ' 5'))), false),
    codes,
  );
});

test('a damaged hall of fame is refused', async () => {
  for (const [text, message] of [
    [tsv(HEADER), /no models/],
    [tsv(HEADER, rowWith(1).slice(0, 30)), /line 2: .* is missing/],
    [tsv(`${HEADER} k`, rowWith(1)), /k is missing/],
    [tsv(HEADER, rowWith(1).replace('True', 'Tr')), /keep is "Tr"/],
    [tsv(HEADER, rowWith(1).replace('8 1', '8 2')), /a is "2"; it must be 0 or 1/],
    [tsv('a b', '1 2'), /no column "loglik"/],
  ]) {
    await assert.rejects(hall(text, false), message);
  }
});

test('a pointsTable gives every site at its node', async () => {
  const text =
    'Label\tNode\tIndex\tNames\na,1\t(89.5, -26)\t0\ta,1,b\nc\t(np.float64(1.0), np.float64(2.0))\t1\tc\n';
  assert.deepEqual(await points(text), [
    { sample: 'a,1', lat: -26, long: 89.5 },
    { sample: 'b', lat: -26, long: 89.5 },
    { sample: 'c', lat: 2, long: 1 },
  ]);
  await assert.rejects(
    points(text.replace('89.5', '500000')),
    /line 2: the node .* is not \(long, lat\)/,
  );
});
