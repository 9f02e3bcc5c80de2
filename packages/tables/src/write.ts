import { assertExtensionFits, extensionOf, type Outputs } from '@thalweg/cli/io';
import type { PairMatrix } from '@thalweg/numerics';
import { stringify } from 'csv-stringify/sync';
import { guardFormula } from './cells.js';

/** Null, undefined and NaN are written as `NA`; arrays and objects as JSON. */
export interface Table {
  header: readonly string[];
  rows: Iterable<readonly unknown[]>;
}

const TABLE_EXTENSIONS = ['.tsv', '.csv'];
const CELLS_PER_BATCH = 1 << 12;

function formatCell(value: unknown, isCsv: boolean): string {
  if (value === null || value === undefined || Number.isNaN(value)) return 'NA';
  if (typeof value === 'number') return String(value);
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  return isCsv ? guardFormula(text) : text;
}

export function* formatTable({ header, rows }: Table, isCsv: boolean): Generator<string> {
  // Quoting the other delimiters too keeps our reader's guess at the delimiter right.
  const options = isCsv ? { delimiter: ',', quoted_match: /[;\t]/ } : { delimiter: '\t' };
  let batch = [header.map((cell) => formatCell(cell, isCsv))];
  for (const row of rows) {
    batch.push(row.map((cell) => formatCell(cell, isCsv)));
    if (batch.length * header.length < CELLS_PER_BATCH) continue;
    yield stringify(batch, options);
    batch = [];
  }
  yield stringify(batch, options);
}

/** Fails now, before any long work, if one of these tables could not be written later. */
export function assertTablesWritable(outputs: Outputs, paths: (string | undefined)[]): void {
  for (const path of paths) {
    if (!path) continue;
    assertExtensionFits(path, TABLE_EXTENSIONS);
    outputs.assertWritable(path);
  }
}

/** Writes CSV to a `.csv` path, and TSV anywhere else. */
export async function writeTable(outputs: Outputs, path: string, table: Table): Promise<void> {
  assertExtensionFits(path, TABLE_EXTENSIONS);
  await outputs.write(path, formatTable(table, extensionOf(path) === '.csv'));
}

function* matrixRows(
  { names, values }: PairMatrix,
  long: boolean,
  isDirected: boolean,
): Generator<unknown[]> {
  const n = names.length;
  for (let i = 0; i < n; i++) {
    if (!long) yield [names[i], ...values.subarray(i * n, (i + 1) * n)];
    else {
      for (let j = isDirected ? 0 : i + 1; j < n; j++) {
        if (j !== i) yield [names[i], names[j], values[i * n + j]];
      }
    }
  }
}

export function writeMatrix(
  outputs: Outputs,
  path: string,
  matrix: PairMatrix,
  { long = false, isDirected = false }: { long?: boolean; isDirected?: boolean } = {},
): Promise<void> {
  const header = long ? ['From', 'To', 'Distance'] : ['', ...matrix.names];
  return writeTable(outputs, path, { header, rows: matrixRows(matrix, long, isDirected) });
}
