// From text to rows of cells.
import { DataError } from '@thalweg/cli/errors';
import { CsvError, parse } from 'csv-parse/sync';
import { unguardFormula } from './cells.js';
import { LIMITS, withCommas } from './limits.js';

/** A row that has something in it. Cells are trimmed, and empty ones at its end are dropped. */
export interface Row {
  line: number;
  cells: string[];
  /** Split at spaces, for want of another delimiter. */
  spaced: boolean;
  /** The line as it stands, if it was split at spaces. */
  text?: string;
  /** The columns in which a workbook has a date or an error. */
  spoilt?: number[];
}

export const LINES_SNIFFED = 20;
export const UNCLOSED_QUOTE = 'a quotation mark is never closed; close or remove it';

export function detectDelimiter(text: string): string {
  const lines = text
    .split('\n', LINES_SNIFFED)
    .filter((line) => /\S/.test(line) && !/^#/.test(line))
    // After a digit, a quotation mark stands for seconds of arc.
    .map((line) => line.replace(/(?<!\d)"[^"]*"/g, 'x').trim());
  // In `a 1,5 2,5` the commas are decimal marks and the spaces divide.
  const dividing = (line: string): string =>
    / [-+]?\d+,\d+( |$)/.test(line) && !/\D,|,\D/.test(line) ? line.replaceAll(',', '') : line;
  const linesWith = (delimiter: string): number =>
    lines.filter((line) => dividing(line).includes(delimiter)).length;
  const [commonest] = ['\t', ';', ','].sort((a, b) => linesWith(b) - linesWith(a));
  return linesWith(commonest) * 2 >= lines.length ? commonest : ' ';
}

const singleSpaced = (text: string): string =>
  text
    .replace(/(?<!\d)"[^"\n]*"|[ \t]{2,}|\t/g, (run) => (run[0] === '"' ? run : ' '))
    .replace(/^ | $/gm, '');

/** A spreadsheet may save our CSV again with semicolons, and keep the apostrophes. */
export function cleanCell(cell: string, delimiter: string): string {
  // After `, ` the parser leaves a cell's quotation marks on it.
  const text = (cell[0] === ' ' ? /^ +"(.*)" *$/.exec(cell)?.[1] : undefined) ?? cell.trim();
  return delimiter === ',' || delimiter === ';' ? unguardFormula(text) : text;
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

/** Two stray quotation marks, such as ditto marks, would make one cell of the rows between them. */
function assertNoSwallowedRow(record: string[], delimiter: string, line: number): void {
  const holdsRow = (cell: string): boolean =>
    cell.includes('\n') && cell.split(delimiter).length >= Math.max(2, record.length);
  if (!record.some(holdsRow)) return;
  throw new DataError(`line ${line}: a quotation mark runs on into the next row; remove it`);
}

function splitPlainly(line: string, delimiter: string, number: number): string[] {
  const cells = line.split(delimiter, LIMITS.cellsInLine + 1);
  if (cells.length <= LIMITS.cellsInLine) return cells;
  throw new DataError(
    `line ${number} has over ${withCommas(LIMITS.cellsInLine)} cells, the limit; check that it is the right file`,
  );
}

/** Takes the quotation marks off, unless some cell needs a parser for that. */
function unquote(cells: string[]): boolean {
  return cells.every((cell, i) => {
    if (cell[0] !== '"') return true;
    cells[i] = cell.slice(1, -1);
    return cell.indexOf('"', 1) === cell.length - 1;
  });
}

export interface Split {
  rows: Row[];
  /** How many lines they took. */
  lineCount: number;
  /** The text from a row whose quotation mark is still open. */
  rest: string;
}

/** The rows of some whole lines, which follow `before` others. */
export function splitRows(text: string, delimiter: string, before: number): Split {
  const spaced = delimiter === ' ';
  const originals = text.split('\n');
  const lines = spaced ? singleSpaced(text).split('\n') : originals;
  const lineCount = lines.length - Number(lines.at(-1) === '');
  const rows: Row[] = [];
  const keep = (cells: string[], at: number): void => {
    for (let i = 0; i < cells.length; i++) cells[i] = cleanCell(cells[i], delimiter);
    while (cells.at(-1) === '') cells.pop();
    if (cells.length === 0) return;
    const line = before + at + 1;
    rows.push(spaced ? { line, cells, spaced, text: originals[at] } : { line, cells, spaced });
  };

  // The parser is several times slower than a plain split, so it starts at the first line that needs it.
  let done = 0;
  for (; done < lineCount; done++) {
    if (lines[done] === '') continue;
    const cells = splitPlainly(lines[done], delimiter, before + done + 1);
    if (lines[done].includes('"') && !unquote(cells)) break;
    keep(cells, done);
  }
  if (done === lineCount) return { rows, lineCount, rest: '' };

  const start = done;
  try {
    parse(lines.slice(start).join('\n'), {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      on_record(record: string[], { lines: read }) {
        assertNoSwallowedRow(record, delimiter, before + done + 1);
        done = start + read;
        keep(record, done - 1);
        return null;
      },
    });
    return { rows, lineCount, rest: '' };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { rows, lineCount: done, rest: originals.slice(done).join('\n') };
  }
}
