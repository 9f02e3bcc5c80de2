import assert from 'node:assert/strict';
import { test } from 'node:test';
import { zipSync } from 'fflate';
import { isWorkbook, readCoordinates } from '@thalweg/tables';
import { inputOf, recordingLog } from '../../../test/support/results.js';
import { dateCell, workbookOf } from '../../../test/support/workbooks.js';

const HEADER = ['sample', 'lat', 'long', 'note'];
const read = (content, log = recordingLog()) => readCoordinates(inputOf(content), log);
const withRow = (...row) => workbookOf({ data: [HEADER, row] });
const zipOf = (name, text) => Buffer.from(zipSync({ [name]: Buffer.from(text) }, { level: 0 }));

test('the first sheet that shows anything is read, and the others are named', async () => {
  const log = recordingLog();
  const [a, b] = ['a', 'b'].map((name) => [HEADER, [name, 1, 2]]);
  const [{ sample }] = await read(workbookOf({ '.old': b, blank: [], fish: a, more: b }), log);
  assert.equal(sample, 'a');
  assert.match(log.warnings[0], /only the first sheet, "fish", and not "more";/);
});

test('numbers, formulas and unused dates or errors read as they show', async () => {
  const formula = { xml: '><f>1+1</f><v>2</v>' };
  for (const note of [dateCell(44000), { xml: ' t="e"><v>#REF!</v>' }]) {
    assert.deepEqual(await read(withRow(0.1, formula, { xml: ' t="e"><v>#N/A</v>' }, note)), [
      { sample: '0.1', lat: 2, long: NaN },
    ]);
  }
  assert.equal((await read(withRow(12, 1, 2)))[0].sample, '12');
});

test('refuses a workbook that could be misread', async () => {
  for (const [content, message] of [
    [withRow(dateCell(43832), 1, 2), /line 2: the sample name "2020-01-02" is a date/],
    [withRow({ xml: ' t="e"><v>#NAME?</v>' }, 1, 2), /"#NAME\?" is a date or an error/],
    [withRow('a', dateCell(1.146), 2), /line 2: latitude .* is not a number/],
    [withRow('a', { xml: ' t="e"><f>1/0</f><v>#DIV/0!</v>' }, 2), /"#DIV\/0!" is not a number/],
    [withRow('a', { xml: '><f>1+1</f><v></v>' }, 2), /"#UNCALCULATED!" is not a number/],
    [withRow('a', 1, 2, { at: 'XFD1000000', xml: '><v>1</v>' }), /over 10,000,000 cells/],
    [withRow('a', 1, 2).subarray(0, 900), /damaged or cut off/],
    [workbookOf({ blank: [] }), /no rows/],
    [zipOf('rivers.shp', 'x'), /not an .xlsx workbook/],
    [zipOf('mimetype', 'application/vnd.oasis.opendocument.spreadsheet'), /\.ods .*save it as CSV/],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old \.xls .*save it as CSV/],
  ]) {
    await assert.rejects(read(content), { message, file: 'input' });
  }
});

test('a workbook is told from another archive', () => {
  assert.equal(isWorkbook(withRow('a', 1, 2).subarray(0, 512)), true);
  assert.equal(isWorkbook(zipOf('rivers.shp', 'xl/')), false);
});
