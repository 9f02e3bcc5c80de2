import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { createPairMatrix } from '@thalweg/numerics';
import { readMatrix, readRows } from '@thalweg/tables';
import { check } from '../../../test/support/arbitraries.js';
import { inputOf, recordingLog } from '../../../test/support/results.js';

const rowsOf = (content) => readRows(inputOf(content), recordingLog(), (rows) => rows);

test('the plain split agrees with the parser', async () => {
  const cell = fc.constantFrom('a', '', '"b"', '""', '"c,d"', '"e""f"', '1"', '"g"h', '"i\nj"');
  await check(
    fc.asyncProperty(fc.array(fc.array(cell, { minLength: 2, maxLength: 3 })), async (rows) => {
      const text = rows.map((row) => `x,${row.join()},y\n`).join('');
      const expected = parse(`x,y\n${text}`, { relax_column_count: true, relax_quotes: true });
      const read = await rowsOf(`sep=,\nx,y\n${text}`);
      assert.deepEqual(
        read.map(({ cells }) => cells),
        expected,
      );
    }),
    200,
  );
});

test('quoted line breaks, CRLF and accents survive the edges of blocks', async () => {
  const note = `é\n${'n'.repeat(300)}\n${'é'.repeat(300)}`;
  const text = Array.from({ length: 1000 }, (_, i) => `${i},"${note}",z\n`).join('');
  for (const encoding of ['utf8', 'utf16le', 'latin1']) {
    const rows = await rowsOf(Buffer.from(`sep=,\n${text}`.replaceAll('\n', '\r\n'), encoding));
    assert.deepEqual(
      rows.map(({ line, cells }) => [line, ...cells]),
      Array.from({ length: 1000 }, (_, i) => [3 * i + 4, String(i), note, 'z']),
    );
  }
});

test('a matrix of many blocks reads as a small one does', async () => {
  const names = Array.from({ length: 200 }, (_, i) => `s${i}`);
  const value = (i, j) => Math.abs(i - j) / 7;
  const row = (name, i) => [name, ...names.map((_, j) => value(i, j))];
  for (const text of [
    [['', ...names], ...names.map(row)].join('\n'),
    ['From,To,Distance', ...names.flatMap((a, i) => names.map((b, j) => [a, b, value(i, j)]))].join(
      '\n',
    ),
    `200\n${names
      .map((name, i) =>
        row(name, i)
          .join(' ')
          .replace(/( \S+){7}/g, '$&\n'),
      )
      .join('\n')}`,
  ]) {
    assert.deepEqual(
      await readMatrix(inputOf(text), recordingLog()),
      createPairMatrix(names, value),
    );
  }
});

test("PHYLIP's names may fill ten characters, and hold spaces", async () => {
  for (const [text, names] of [
    [
      '3|Salmo trut0.0 1.5 2|Salmo sala1.5 0|  3|Esox      2 3 0',
      ['Salmo trut', 'Salmo sala', 'Esox'],
    ],
    ['3|North 1|South 2   1.5|East 3    2 3', ['North 1', 'South 2', 'East 3']],
    ['3|007 0 1.5| 2|1e5 1.5 0| 3|NA 2 3| 0', ['007', '1e5', 'NA']],
    ['3|a 1.5| 2|b 3|c', ['a', 'b', 'c']],
  ]) {
    const matrix = await readMatrix(inputOf(text.replaceAll('|', '\n')), recordingLog());
    assert.deepEqual(matrix, { names, values: Float64Array.of(0, 1.5, 2, 1.5, 0, 3, 2, 3, 0) });
  }
  await assert.rejects(
    readMatrix(inputOf('3\na 0 1 2\nb 1 0 3\nc 2'), recordingLog()),
    /promises 3 rows/,
  );
});

test('a header that R has rewritten is explained', () =>
  assert.rejects(
    readMatrix(inputOf(',X1a,b.c,d\n1a,0,1,2\nb-c,1,0,3\nd,2,3,0'), recordingLog()),
    /"X1a" and "1a" \(and 1 more pair\) differ only as R rewrites names/,
  ));
