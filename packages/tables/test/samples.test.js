import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readCoordinates, readEnvironmentTable, readPopulationMap } from '@thalweg/tables';
import { inputOf, recordingLog } from '../../../test/support/results.js';

const coordinates = (content) => readCoordinates(inputOf(content), recordingLog());
const populations = (content) => readPopulationMap(inputOf(content), recordingLog());

const PLAIN = 'sample\tlat\tlong\n007\t1.5\t-2.25\nRío’s\t3\t4\n';
const SPELLINGS = {
  plain: PLAIN,
  'UTF-8 with a mark': `\uFEFF${PLAIN}`,
  'UTF-16': Buffer.from(`\uFEFF${PLAIN}`, 'utf16le'),
  'UTF-16, big-endian': Buffer.from(PLAIN, 'utf16le').swap16(),
  'Windows-1252': Buffer.from(PLAIN.replace('’', '\x92'), 'latin1'),
  'accents apart from their letters': PLAIN.normalize('NFD'),
  CRLF: PLAIN.replaceAll('\n', '\r\n'),
  CR: PLAIN.replaceAll('\n', '\r'),
  spaces: PLAIN.replaceAll('\t', '   '),
  'spaces and decimal commas': PLAIN.replaceAll('\t', ' ').replaceAll('.', ','),
  'semicolons and decimal commas': PLAIN.replaceAll('\t', ';').replaceAll('.', ','),
  'a declared separator': `sep=|\n${PLAIN.replaceAll('\t', '|')}`,
  'a title, comments and gaps': `Fish, 2020\n\n${PLAIN}\t\t\n# the end\n`,
  'other columns and headings': 'Lon,note,ID,Latitude\n-2.25,a; b,"007", 1.5\n4,c; d,Río’s,3',
  'longitudes to 360': PLAIN.replace('-2.25', '357.75'),
};

for (const [name, content] of Object.entries(SPELLINGS)) {
  test(`reads coordinates: ${name}`, async () => {
    assert.deepEqual(await coordinates(content), [
      { sample: '007', lat: 1.5, long: -2.25 },
      { sample: 'Río’s', lat: 3, long: 4 },
    ]);
  });
}

test('a blank coordinate is missing, not 0', async () => {
  assert.deepEqual(await coordinates('sample,lat,long\na,,NA'), [
    { sample: 'a', lat: NaN, long: NaN },
  ]);
});

test('refuses coordinates that could be misread', async () => {
  for (const [content, message] of [
    ['a,1,2\nb,3,4', /no column "sample"[^]*present: a, 1, 2/],
    ['sample,north,long\na,1,2', /no column "lat"[^]*present: sample, north, long/],
    ['sample,lat,long,LAT\na,1,2,3', /two columns/],
    ['sample,lat,long\na,91,2', /line 2: latitude "91" is out of range/],
    ['sample,lat,long\na,1°70′N,2', /line 2: .*decimal degrees/],
    ['sample,lat,long\na,1,5,2,5', /line 2: 5 cells under 3 headings/],
    ['sample,lat,long\na,1,2\na,3,4', /line 3: duplicate sample name "a", also on line 2/],
    ['a,1,2\nsample,lat,long\nz,3,4', /line 1 looks like data, but the header is on line 2/],
    ['sample,lat,long,note\na,1,2,"\nb,3,4,"\nc,5,6,', /line 2: a quotation mark runs on/],
    ['sample,lat,long\n', /no samples/],
    ['PK\x03\x04\0\0\0', /save it as CSV/],
  ]) {
    await assert.rejects(coordinates(content), { message, file: 'input' });
  }
});

test('reads a population map with or without a header', async () => {
  for (const content of [
    'a\tP 1\nb\tNA',
    'a\tP 1\tnorth\nb\tNA\tsouth',
    'sample,population\na,P 1\nb,NA',
    '#IID\triver\na\tP 1\nb\tNA',
    'fish\tpop\na\tP 1\nb\tNA',
    'Survey\nPop;year;Individual\nP 1;2020;a\nNA;2021;b',
    'a "P 1"\nb  NA',
  ]) {
    assert.deepEqual(
      Object.fromEntries(await populations(content)),
      { a: 'P 1', b: 'NA' },
      content,
    );
  }
});

test('a sample or population that is called like a heading is not a header', async () => {
  assert.equal((await populations('a\tP\nid\tQ\nb\tQ')).size, 3);
  assert.equal((await populations('a\tID\nb\tID\nc\tMT')).size, 3);
  assert.equal((await populations('a\tpop\nb\tpop')).size, 2);
});

test('refuses population maps that could be misread', async () => {
  await assert.rejects(populations('a\tP\nb\n'), /line 2: "b" has no population/);
  await assert.rejects(populations('a\tP\na\tQ'), /line 2: duplicate sample/);
  await assert.rejects(populations('sample,sex,river\na,F,P'), /no column "population"/);
  await assert.rejects(populations('a,P\nsample,pop\nz,P'), /looks like data/);
  await assert.rejects(populations('a Upper Lake\nb Upper Creek'), /line 1: more than two words/);
});

test('populations that look alike are warned of', async () => {
  const log = recordingLog();
  await readPopulationMap(inputOf('a,Río Uno\nb,Río\u00a0Uno\nc,South'), log);
  assert.match(log.warnings[0], /differ only in case or spaces/);
});

test('a variable with thousands separators is refused, not left out', () =>
  assert.rejects(
    readEnvironmentTable(inputOf('id;rain;t\na;1.200,5;1\nb;1.300,5;2'), [], recordingLog()),
    /line 2: "1.200,5" under rain .*no thousands separators/,
  ));
