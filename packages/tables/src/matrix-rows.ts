// A matrix's cells become numbers as they are read, since as text they would take five times the room.
import { DataError, quote } from '@thalweg/cli/errors';
import { CommaCheck, parseNumber } from './cells.js';
import { LIMITS, withCommas } from './limits.js';
import type { Row } from './split.js';

/** A matrix file as its names and the values that it states, whatever its shape. */
export interface Layout {
  names: string[];
  /** How many cells it has, empty or not. */
  cellCount: number;
  forEachValue(visit: (from: number, to: number, value: number, line: number) => void): void;
}

/** A row whose `cells` are only its name. */
export interface NumberRow extends Row {
  /** NaN where missing, or not a number. */
  values: Float64Array;
  isFirstEmpty: boolean;
  /** The first cell that is not a number. */
  word?: { at: number; cell: string };
  commas?: CommaCheck;
}

/** A part of a string keeps the whole alive, and a name would so keep all the file's text. */
export const detached = (text: string): string => Buffer.from(text).toString();

export function toNumberRow({ line, cells, spoilt }: Omit<Row, 'spaced'>): NumberRow {
  assertFewNames(cells.length - 1);
  const values = new Float64Array(cells.length - 1);
  const row: NumberRow = {
    line,
    cells: [detached(cells[0])],
    spaced: false,
    spoilt,
    values,
    isFirstEmpty: cells[1] === '',
  };
  for (let at = 0; at < values.length; at++) {
    const cell = cells[at + 1];
    const value = parseNumber(cell);
    values[at] = value ?? NaN;
    if (value === undefined) row.word ??= { at, cell: detached(cell) };
    else if (cell.includes(',')) (row.commas ??= new CommaCheck()).see(cell, line);
  }
  return row;
}

export function assertFewNames(n: number): void {
  if (n <= LIMITS.matrixNames) return;
  throw new DataError(
    `it has over ${withCommas(LIMITS.matrixNames)} names, the limit for a matrix; check that it is the right file`,
  );
}

export const notANumber = (cell: string, from: string, to: string, line: number): DataError =>
  new DataError(
    `line ${line}: ${quote(cell)} (${from} to ${to}) is not a number; write NA if it is missing`,
  );

/** `placeOf` gives a row's position among the names, and that of its first value. */
export function layoutOfRows(
  names: string[],
  body: readonly NumberRow[],
  placeOf: (row: NumberRow, i: number) => [from: number, firstTo: number],
): Layout {
  CommaCheck.of(body.map(({ commas }) => commas)).assertDecimal();
  return {
    names,
    cellCount: body.reduce((sum, { values }) => sum + values.length, 0),
    forEachValue(visit) {
      body.forEach((row, i) => {
        const { values, word, line } = row;
        const [from, first] = placeOf(row, i);
        if (word) throw notANumber(word.cell, names[from], names[first + word.at], line);
        for (let at = 0; at < values.length; at++) visit(from, first + at, values[at], line);
      });
    },
  };
}
