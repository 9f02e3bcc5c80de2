import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { readCoordinates } from '@thalweg/tables';
import { recordingLog } from './support/results.js';
import { workspace } from './support/shell.js';
import { workbookOf } from './support/workbooks.js';

const MATRIX = [
  ['', 'a', 'b', 'c'],
  ['a', 0, 1, 2],
  ['b', 1, 0, 4],
  ['c', 2, 4, 0],
];
const { write, fails, output } = workspace(
  { 'm.tsv': MATRIX.map((row) => row.join('\t')).join('\n') },
  { NODE_OPTIONS: '--max-old-space-size=96' },
);

/** Gzip members can follow one another, so a large file costs nothing to make. */
const repeated = (text, times) => Buffer.concat(Array(times).fill(gzipSync(text)));
const lines = (length, lineOf) => Array.from({ length }, (_, i) => `${lineOf(i)}\n`).join('');

function claiming(workbook, size) {
  const directoryEntry = workbook.lastIndexOf('PK\x01\x02');
  workbook.writeUInt32LE(size, directoryEntry + 24);
  return workbook;
}

test('a workbook is told by its content, from a pipe', () => {
  write('m.dat', workbookOf({ m: MATRIX }));
  assert.equal(
    output('cat m.dat | st-mantel m.tsv - --seed 1 | cut -f3-'),
    output('cat m.tsv | st-mantel m.tsv - --seed 1 | cut -f3-'),
  );
});

test('past a limit, a matrix is refused within a small heap', () => {
  const padding = { 'xl/sharedStrings.xml': ' '.repeat(1 << 20) };
  for (const [content, message] of [
    [repeated('a'.repeat(1 << 20), 4000), /a line of over 16 MB/],
    [repeated('\n'.repeat(1 << 20), 4000), /over 10,000,000 empty lines/],
    [','.repeat(2e6), /over 1,000,000 cells/],
    [`From,To,Distance\n${lines(30_000, (i) => `a${i},b${i},1`)}`, /over 50,000 names/],
    [`From,To,Distance\n${lines(10_000, (i) => `a${i},b${i},1`)}`, /20000 names but only 10000/],
    [`9\n${'a 1\n'.repeat(2e6)}`, /too large for the memory/],
    [claiming(workbookOf({ m: MATRIX }, padding), 2 ** 31), /over 256 MB once inflated/],
    [claiming(workbookOf({ m: MATRIX }, padding), 100), /damaged/],
  ]) {
    write('big', content);
    fails('st-mantel m.tsv big', 1, /big: /, message);
  }
});

test('a matrix with more text than the heap holds is read', () => {
  const n = 1500;
  const cells = `\t0.${'5'.repeat(50)}`;
  const names = [
    'a',
    'b',
    'c',
    ...Array.from({ length: n - 3 }, (_, i) => `a-long-sample-name-${i}`),
  ];
  const rows = lines(n, (i) => names[i] + (i === 2 ? '\t2\t4' : cells.repeat(i)));
  write('big', `\t${names.join('\t')}\n${rows}`);
  assert.match(
    output('NODE_OPTIONS=--max-old-space-size=40 st-mantel m.tsv big'),
    /spearman\t1000\t(1|0.9999)/,
  );
});

test('a table that is read whole has a limit', async () => {
  const input = {
    name: 'input',
    async *chunks() {
      yield Buffer.from('sample,lat,long\n'.padEnd(600, '\n'));
      yield Buffer.alloc(2 ** 29);
    },
  };
  await assert.rejects(readCoordinates(input, recordingLog()), /over 512 MB/);
});
