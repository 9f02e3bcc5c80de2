import { blame, DataError, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { CsvError, parse } from 'csv-parse/sync';
import { unguardFormula } from './cells.js';
import { decodeText, readBytes } from './decode.js';

/** A row that has something in it. Cells are trimmed, and empty ones at its end are dropped. */
export interface Row {
  line: number;
  cells: string[];
  /** Split at spaces, for want of another delimiter. */
  spaced: boolean;
}

const LINES_SNIFFED = 20;
const UNCLOSED_QUOTE = 'a quotation mark is never closed; close or remove it';

export function detectDelimiter(text: string): string {
  const lines = text
    .split('\n', LINES_SNIFFED)
    .filter((line) => /\S/.test(line) && !/^#/.test(line))
    .map((line) => line.replace(/"[^"]*"/g, 'x').trim());
  // In `a 1,5 2,5` the commas are decimal marks and the spaces divide.
  const dividing = (line: string): string =>
    / [-+]?\d+,\d+( |$)/.test(line) && !/\D,|,\D/.test(line) ? line.replaceAll(',', '') : line;
  const linesWith = (delimiter: string): number =>
    lines.filter((line) => dividing(line).includes(delimiter)).length;
  const [commonest] = ['\t', ';', ','].sort((a, b) => linesWith(b) - linesWith(a));
  return linesWith(commonest) * 2 >= lines.length ? commonest : ' ';
}

const singleSpaced = (text: string): string =>
  text.replace(/"[^"\n]*"|[ \t]+/g, (run) => (run[0] === '"' ? run : ' ')).replace(/^ | $/gm, '');

function splitRows(content: string): [Row[], delimiter: string] {
  // Excel's `sep=` line is blanked instead of cut, to keep the line numbers.
  let text = content.replace(/\r\n?/g, '\n');
  const declared = /^sep=(.)\n/i.exec(text)?.[1];
  if (declared) text = text.slice('sep=.'.length);
  const delimiter = declared ?? detectDelimiter(text);
  if (delimiter === ' ') text = singleSpaced(text);

  const rows: Row[] = [];
  try {
    parse(text, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      on_record(record: string[], { lines }) {
        assertNoSwallowedRow(record, delimiter, (rows.at(-1)?.line ?? 0) + 1);
        const cells = record.map((cell) => cleanCell(cell, delimiter));
        while (cells.at(-1) === '') cells.pop();
        if (cells.length > 0) rows.push({ line: lines, cells, spaced: delimiter === ' ' });
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const line = (rows.at(-1)?.line ?? 0) + 1;
    throw new DataError(`line ${line}: ${UNCLOSED_QUOTE}`);
  }
  return [rows, delimiter];
}

/** Two stray quotation marks, such as ditto marks, would make one cell of the rows between them. */
function assertNoSwallowedRow(record: string[], delimiter: string, line: number): void {
  const holdsRow = (cell: string): boolean =>
    cell.includes('\n') && cell.split(delimiter).length >= Math.max(2, record.length);
  if (!record.some(holdsRow)) return;
  throw new DataError(`line ${line}: a quotation mark runs on into the next row; remove it`);
}

export function cleanCell(cell: string, delimiter: string): string {
  // After `, ` the parser leaves a cell's quotation marks on it.
  const text = /^ +"(.*)" *$/.exec(cell)?.[1] ?? cell.trim();
  return delimiter === ',' ? unguardFormula(text) : text;
}

/** The cells of one line, for a table too large to read whole. Empty cells at its end stay. */
export function splitCells(line: string, delimiter: string): string[] {
  if (!line.includes('"'))
    return delimiter === ' ' ? line.trim().split(/[ \t]+/) : line.split(delimiter);
  try {
    const text = delimiter === ' ' ? singleSpaced(line) : line;
    const [cells] = parse(text, { delimiter, record_delimiter: '\n', relax_quotes: true });
    return cells;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new DataError(UNCLOSED_QUOTE);
  }
}

/** Reads a delimited file and hands its rows to `interpret`, whose errors get the file's name. */
export function readRows<T>(
  input: Input,
  log: Log,
  interpret: (rows: Row[], delimiter: string) => T,
): Promise<T> {
  return blame(input.name, async () => {
    const [rows, delimiter] = splitRows(
      decodeText(await readBytes(input.chunks()), input.name, log),
    );
    if (rows.length === 0) throw new DataError('it has no rows; check that it is the right file');
    return interpret(rows, delimiter);
  });
}
