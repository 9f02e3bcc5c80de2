import { DataError, listSome, quote } from '@thalweg/cli/errors';
import { parseNumber } from './cells.js';
import { assertOnlyTitlesAbove, assertUniqueNames, findHeader } from './columns.js';
import type { Row } from './rows.js';

/** A matrix file as its names and the cells that it states, whatever its shape. */
export interface Layout {
  names: string[];
  forEachCell(visit: (from: string, to: string, cell: string, line: number) => void): void;
}

const isValue = (cell: string): boolean => parseNumber(cell) !== undefined;

function longLayout(body: Row[]): Layout {
  const odd = body.find(({ cells }) => cells.length > 3 || !cells[0] || !cells[1]);
  if (odd) throw new DataError(`line ${odd.line}: a row needs two names and one distance; mend it`);
  return {
    names: [...new Set(body.flatMap(({ cells }) => cells.slice(0, 2)))],
    forEachCell: (visit) =>
      body.forEach(({ line, cells }) => visit(cells[0], cells[1], cells[2] ?? '', line)),
  };
}

/** An upper triangle written without blanks has rows that shrink, and that end at the last column. */
function isUnpaddedUpperTriangle(body: Row[], columnCount: number): boolean {
  const first = body[0].cells.length;
  return (
    body.length > 1 &&
    first >= columnCount &&
    body.every(({ cells }, i) => cells.length === first - i && cells[1] !== '')
  );
}

function gridLayout(columns: string[], body: Row[]): Layout {
  assertUniqueNames(body, 0, 'row name');
  const wide = body.find(({ cells }) => cells.length - 1 > columns.length);
  if (wide) {
    throw new DataError(
      `line ${wide.line}: ${wide.cells.length - 1} values for ${columns.length} columns; ` +
        'give the matrix the same names in its first row and first column',
    );
  }
  const alignRight = isUnpaddedUpperTriangle(body, columns.length);
  return {
    names: [...new Set([...columns, ...body.map(({ cells }) => cells[0])])],
    forEachCell(visit) {
      for (const { line, cells } of body) {
        const shift = alignRight ? columns.length - cells.length : -1;
        for (let i = 1; i < cells.length; i++) visit(cells[0], columns[i + shift], cells[i], line);
      }
    },
  };
}

function sameNames(a: string[], b: string[]): boolean {
  return (
    a.length === b.length && [a, b, [...a, ...b]].every((each) => new Set(each).size === a.length)
  );
}

/** R prints a triangle without its empty first row and last column; others mirror that. */
function isTrimmedTriangle(columns: string[], rowNames: string[]): boolean {
  const isShifted = (a: string[], b: string[]): boolean =>
    a.length === b.length && a.length > 1 && a.slice(1).every((name, i) => name === b[i]);
  return isShifted(columns, rowNames) || isShifted(rowNames, columns);
}

/** The column names, if this row holds them. Its corner cell may be empty, a label or absent. */
function columnNames(rows: Row[], headerAt: number): string[] | undefined {
  const [header, ...body] = rows.slice(headerAt);
  const rowNames = body.map(({ cells }) => cells[0]);
  if (body.length === 0 || new Set(rowNames).size < rowNames.length) return undefined;
  const [corner, ...rest] = header.cells;
  // A symmetric matrix with no names has its first row in its first column, and 0 in the corner.
  const candidates = [
    ...(parseNumber(corner) === 0 ? [] : [rest]),
    ...(corner ? [header.cells] : []),
  ];
  return candidates.find(
    (columns) =>
      sameNames(rowNames, columns) || (headerAt === 0 && isTrimmedTriangle(columns, rowNames)),
  );
}

/** With no header to check against, only a whole square or a whole triangle is believed. */
function isHeaderless(body: Row[]): boolean {
  const n = body.length;
  const shapes = [() => n, (i: number) => i, (i: number) => i + 1];
  return (
    n > 1 &&
    body.every(({ cells }) => cells[0] !== '' && cells.slice(1).every(isValue)) &&
    (isUnpaddedUpperTriangle(body, n) ||
      shapes.some((values) => body.every(({ cells }, i) => cells.length === 1 + values(i))))
  );
}

function explainMismatch(rows: Row[]): DataError {
  const [header, ...body] = rows.slice(
    Math.max(
      0,
      findHeader(rows, (row) => row.cells.length > 1),
    ),
  );
  const isLong = body.length > 3 && body.every(({ cells }) => cells.length === 3);
  if (isLong) {
    return new DataError(
      `line ${header.line}: a row for each pair needs the header From To Distance`,
    );
  }
  assertUniqueNames(body, 0, 'row name');
  const rowNames = body.map(({ cells }) => cells[0]);
  const columns = header.cells.filter((cell) => cell !== '');
  const onlyIn = (names: string[], others: string[]): string =>
    listSome(names.filter((name) => !others.includes(name)).map(quote), 3) || 'none';
  return new DataError(
    `line ${header.line}: the column names are not the row names; a matrix needs the same names ` +
      'on both sides, or the header From To Distance. Is the file cut off?\n' +
      `only in columns: ${onlyIn(columns, rowNames)}; only in rows: ${onlyIn(rowNames, columns)}`,
  );
}

/** `From To …`, or `pop1 pop2 …` unless those are the names of rows. */
function isLongHeader({ cells }: Row, rows: Row[]): boolean {
  if (cells.length !== 3) return false;
  const pair = `${cells[0]} ${cells[1]}`;
  const isNumbered = /^#?(\D+)1 \1[2]$/.test(pair);
  return /^from to$/i.test(pair) || (isNumbered && !rows.some((row) => row.cells[0] === cells[1]));
}

export function detectLayout(rows: Row[]): Layout {
  const longAt = findHeader(rows, (row) => isLongHeader(row, rows));
  if (longAt >= 0) {
    assertOnlyTitlesAbove(rows, longAt);
    return longLayout(rows.slice(longAt + 1));
  }

  const gridAt = findHeader(rows, (row) => columnNames(rows, rows.indexOf(row)) !== undefined);
  // PHYLIP starts with the number of rows. Without that, numbers for names are likelier distances.
  const isPhylip = rows[0].cells.join() === String(rows.length - 1);
  const unheaded = isPhylip ? rows.slice(1) : rows;
  const rowNames = unheaded.map(({ cells }) => cells[0]);
  if (gridAt !== 0 && (isPhylip || !rowNames.every(isValue)) && isHeaderless(unheaded)) {
    return gridLayout(rowNames, unheaded);
  }
  if (gridAt < 0) throw explainMismatch(rows);
  assertOnlyTitlesAbove(rows, gridAt);
  return gridLayout(columnNames(rows, gridAt) as string[], rows.slice(gridAt + 1));
}
