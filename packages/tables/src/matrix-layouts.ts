// Matrices with a row for each name.
import { count, DataError, listSome, quote, spellingHint } from '@thalweg/cli/errors';
import { parseNumber } from './cells.js';
import {
  assertOnlyTitlesAbove,
  assertUniqueNames,
  findHeader,
  MOST_TITLE_ROWS,
} from './columns.js';
import { LIMITS } from './limits.js';
import {
  assertFewNames,
  layoutOfRows,
  toNumberRow,
  type Layout,
  type NumberRow,
} from './matrix-rows.js';
import { isPhylipCount, phylipLayout, strictReading } from './phylip.js';
import type { Row } from './split.js';

const nameOf = ({ cells }: Row): string => cells[0];

/** An upper triangle written without blanks has rows that shrink, and that end at the last column. */
function isUnpaddedUpperTriangle(body: NumberRow[], columnCount: number): boolean {
  const first = body[0].values.length;
  return (
    body.length > 1 &&
    first >= columnCount - 1 &&
    body.every(({ values, isFirstEmpty }, i) => values.length === first - i && !isFirstEmpty)
  );
}

function gridLayout(columns: string[], body: NumberRow[]): Layout {
  assertUniqueNames(body, 0, 'row name');
  const wide = body.find(({ values }) => values.length > columns.length);
  if (wide) {
    throw new DataError(
      `line ${wide.line}: ${wide.values.length} values for ${columns.length} columns; ` +
        'give the matrix the same names in its first row and first column',
    );
  }
  const alignRight = isUnpaddedUpperTriangle(body, columns.length);
  const names = [...new Set([...columns, ...body.map(nameOf)])];
  const indexOf = new Map(names.map((name, i) => [name, i]));
  return layoutOfRows(names, body, (row) => [
    indexOf.get(nameOf(row)) as number,
    alignRight ? columns.length - row.values.length : 0,
  ]);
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
function columnNames(header: Row, body: Row[], isFirst: boolean): string[] | undefined {
  const rowNames = body.map(nameOf);
  if (body.length === 0 || new Set(rowNames).size < rowNames.length) return undefined;
  const [corner, ...rest] = header.cells;
  // A symmetric matrix with no names has its first row in its first column, and 0 in the corner.
  const candidates = [
    ...(parseNumber(corner) === 0 ? [] : [rest]),
    ...(corner ? [header.cells] : []),
  ];
  return candidates.find(
    (columns) => sameNames(rowNames, columns) || (isFirst && isTrimmedTriangle(columns, rowNames)),
  );
}

/** With no header to check against, only a whole square or a whole triangle is believed. */
function isHeaderless(body: NumberRow[]): boolean {
  const n = body.length;
  const shapes = [() => n, (i: number) => i, (i: number) => i + 1];
  return (
    n > 1 &&
    body.every((row) => nameOf(row) !== '' && !row.word) &&
    (isUnpaddedUpperTriangle(body, n) ||
      shapes.some((length) => body.every(({ values }, i) => values.length === length(i))))
  );
}

function explainMismatch(top: Row[], rows: NumberRow[]): DataError {
  const headerAt = Math.max(
    0,
    findHeader(top, (row) => row.cells.length > 1),
  );
  const [header, body] = [top[headerAt], rows.slice(headerAt + 1)];
  if (body.length > 3 && body.every(({ values }) => values.length === 2)) {
    return new DataError(
      `line ${header.line}: a row for each pair needs the header From To Distance`,
    );
  }
  assertFewNames(body.length);
  assertUniqueNames(body, 0, 'row name');
  const rowNames = body.map(nameOf);
  const columns = header.cells.filter((cell) => cell !== '');
  const onlyIn = (names: string[], others: Set<string>): string =>
    listSome(names.filter((name) => !others.has(name)).map(quote), 3) || 'none';
  const remedy =
    spellingHint(columns, rowNames) ||
    '; a matrix needs the same names on both sides, or the header From To Distance. Is the file cut off?';
  return new DataError(
    `line ${header.line}: the column names are not the row names${remedy}\n` +
      `only in columns: ${onlyIn(columns, new Set(rowNames))}; only in rows: ${onlyIn(rowNames, new Set(columns))}`,
  );
}

/** Gathers a square or a triangle. */
export class GridMatrix {
  /** The first rows as text, since any of them may be the header. */
  private readonly top: Row[];
  private readonly isPhylip: boolean;
  private readonly rows: NumberRow[] = [];
  private readonly strictRows: NumberRow[] = [];

  constructor(first: readonly Row[]) {
    this.top = first.slice(0, 2 * MOST_TITLE_ROWS);
    this.isPhylip = isPhylipCount(first[0]);
  }

  add(batch: readonly Row[]): void {
    for (const row of batch) {
      const numbers = toNumberRow(row);
      this.rows.push(numbers);
      if (this.isPhylip) this.strictRows.push(strictReading(row, numbers));
      else if (this.rows.length > LIMITS.matrixNames + MOST_TITLE_ROWS)
        throw explainMismatch(this.top, this.rows);
    }
  }

  layout(): Layout {
    const { top, rows, isPhylip } = this;
    const columnsAt = (at: number): string[] | undefined =>
      columnNames(top[at], rows.slice(at + 1), at === 0);
    const gridAt = findHeader(top, (row) => columnsAt(top.indexOf(row)) !== undefined);
    const stated = Number(nameOf(top[0]));
    if (gridAt !== 0) {
      const phylip = isPhylip && phylipLayout(stated, rows.slice(1), this.strictRows.slice(1));
      if (phylip) return phylip;
      // Without PHYLIP's count, numbers for names are likelier distances.
      const rowNames = rows.map(nameOf);
      if (rowNames.some((name) => parseNumber(name) === undefined) && isHeaderless(rows)) {
        return gridLayout(rowNames, rows);
      }
    }
    if (gridAt < 0 && isPhylip && stated > 1) {
      throw new DataError(
        `line ${top[0].line} promises ${count(stated, 'row')}, as in PHYLIP, but they do not make a square or a triangle ` +
          'with distinct names; check that the file is whole, and that no name over ten characters has a space',
      );
    }
    if (gridAt < 0) throw explainMismatch(top, rows);
    assertOnlyTitlesAbove(top, gridAt);
    return gridLayout(columnsAt(gridAt) as string[], rows.slice(gridAt + 1));
  }
}
