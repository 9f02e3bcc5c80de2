// Every kind of table, in every spelling, reads as the plain one does.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  formatTable,
  readCoordinates,
  readEnvironmentTable,
  readLocusMatrices,
  readMatrix,
  readPlaces,
  readPopulationMap,
  readSampleList,
} from '@thalweg/tables';
import { readCandidates } from '../packages/association-files/dist/candidates.js';
import { readCovariateList } from '../packages/resistance-files/dist/covariate-list.js';
import { readHall } from '../packages/resistance-files/dist/hall-file.js';
import { readModelSpec } from '../packages/resistance-files/dist/model-spec.js';
import { inputOf, recordingLog } from './support/results.js';
import { workbookOf } from './support/workbooks.js';

const NAMES = ['007', '1e5', 'NA', 'Río 2', '__proto__', '=1+1', '-a', '@b'];
const named = (header, rest) => [header, ...NAMES.map((name, i) => [name, ...rest(i)])];
const pairs = NAMES.flatMap((a, i) => NAMES.slice(0, i).map((b, j) => [b, a, i + j + 0.5]));
const terms = NAMES.flatMap((name) => ['', '_weight', '_trans', '_shape'].map((end) => name + end));

/** The reader, the table, the names in what is read, and what does not apply to it. */
const KINDS = {
  coordinates: [
    readCoordinates,
    named(['sample', 'lat', 'long'], (i) => [i + 0.1, -i - 0.25]),
    (read) => read.map(({ sample }) => sample),
  ],
  'population map': [
    readPopulationMap,
    named(['sample', 'pop'], (i) => [NAMES.at(-i)]),
    (map) => [...map.keys()],
  ],
  'square matrix': [
    readMatrix,
    named(['', ...NAMES], (i) => NAMES.map((_, j) => Math.abs(i - j) / 2)),
    ({ names }) => names,
    /order|case/,
  ],
  'long matrix': [
    readMatrix,
    [['From', 'To', 'Distance'], ...pairs],
    ({ names }) => names,
    /order/,
  ],
  environment: [
    (input, log) => readEnvironmentTable(input, NAMES, log),
    named(['sample', 'RAIN'], (i) => [i + 0.5]),
    ({ rowNames }) => rowNames,
  ],
  model: [
    readModelSpec,
    named(['var', 'weight', 'transform', 'shape'], (i) => [i / 8, 1, 2.5]),
    ({ covariates }) => covariates,
  ],
  'variable list': [
    readCovariateList,
    named(['variable', 'aggregator'], () => ['MAX']),
    (list) => list.map(({ name }) => name),
  ],
  'sample list': [
    (input, log) => readSampleList(input, NAMES, log),
    named(['sample', 'depth'], (i) => [i]),
    (names) => names,
  ],
  candidates: [
    readCandidates,
    named(['locus', 'p', 'candidate'], (i) => [i / 8, 'TRUE']),
    (list) => list.map(({ name }) => name),
  ],
  patches: [
    (input, log) => readPlaces(input, log, { prefersLonLat: false }),
    named(['id', 'x', 'y'], (i) => [i + 0.5, 1e6]),
    ({ names }) => names,
  ],
  'hall of fame': [
    (input, log) => readHall(input, false, log),
    [
      [...terms, 'loglik', 'r2m', 'aic', 'delta_aic_null', 'keep', 'k'],
      [...NAMES.flatMap(() => [1, 0.5, 1, 2]), -1.5, 0.25, 9, 2, 'True', 4],
    ],
    ({ covariates }) => covariates,
    /order|case|workbook/,
  ],
};

const text = (rows, delimiter = '\t', spell = (cell) => cell) =>
  rows.map((row) => `${row.map(spell).join(delimiter)}\n`).join('');
const quoted = (cell) => (typeof cell === 'string' ? `"${cell}"` : cell);
const withComma = (cell) => (typeof cell === 'number' ? String(cell).replace('.', ',') : cell);
const ourCsv = ([header, ...rows]) => [...formatTable({ header, rows }, true)].join('');

const SPELLINGS = {
  commas: (rows) => text(rows, ','),
  'our CSV': ourCsv,
  'our CSV, saved with semicolons': (rows) => ourCsv(rows).replaceAll(',', ';'),
  'decimal commas': (rows) => text(rows, ';', withComma),
  'quoted decimal commas': (rows) => text(rows, ',', (cell) => quoted(withComma(cell))),
  spaces: (rows) => text(rows, '  ', quoted),
  'a byte-order mark': (rows) => `\uFEFF${text(rows)}`,
  'UTF-16': (rows) => Buffer.from(`\uFEFF${text(rows)}`, 'utf16le'),
  'Windows-1252': (rows) => Buffer.from(text(rows), 'latin1'),
  CRLF: (rows) => text(rows).replaceAll('\n', '\r\n'),
  CR: (rows) => text(rows).replaceAll('\n', '\r'),
  'a title': (rows) => `Survey of 2020\n\n${text(rows)}`,
  'empty rows and trailing separators': (rows) => text(rows, ',').replaceAll('\n', ',,\n,,,\n\n'),
  'another order': (rows) => text(rows.map((row) => row.toReversed())),
  'another case': ([header, ...rows]) => text([header.map((cell) => cell.toUpperCase()), ...rows]),
  'a workbook': (rows) => workbookOf({ data: rows }),
  'a workbook with a title and a margin': (rows) =>
    workbookOf({ data: [['Survey of 2020'], [], ...rows].map((row) => [null, ...row]) }),
};

for (const [kind, [reader, rows, namesOf, except = /^$/]] of Object.entries(KINDS)) {
  test(`${kind} in every spelling`, async () => {
    const read = (content) => reader(inputOf(content, 7), recordingLog());
    const plain = await read(text(rows));
    assert.deepEqual(namesOf(plain), NAMES);
    for (const [name, spell] of Object.entries(SPELLINGS)) {
      if (except.test(name)) continue;
      assert.deepEqual(await read(spell(rows)).catch(String), plain, name);
    }
  });
}

test('distances by locus keep their names through CSV and a workbook', async () => {
  const rows = [['locus', 'From', 'To', 'Distance'], ...pairs.map((pair) => ['+1a', ...pair])];
  for (const content of [ourCsv(rows), workbookOf({ data: rows })]) {
    const { value } = await readLocusMatrices(inputOf(content)).next();
    assert.deepEqual([value.locus, value.matrix.names], ['+1a', NAMES]);
  }
});
