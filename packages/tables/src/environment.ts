import { DataError, listSome, quote, type Log } from '@thalweg/cli/errors';
import { extensionOf, type Input } from '@thalweg/cli/io';
import { assertCommasAreDecimal, parseNumber } from './cells.js';
import {
  assertUniqueNames,
  findHeader,
  findHeading,
  findOnlyHeading,
  HEADINGS,
  isComment,
  rowsUnder,
} from './columns.js';
import { readRows, type Row } from './rows.js';

export interface EnvironmentTable {
  /** Absent where rows go by their order, as in LEA's `.env`. */
  rowNames?: string[];
  /** NaN where a value is missing. Without a header they are `V1`, `V2`, …, as in R. */
  variables: { name: string; values: Float64Array }[];
}

const NAME_HEADINGS = [...HEADINGS.sample, ...HEADINGS.population];
const NO_DATA = [-999, -9999];
const LARGEST_VALUE = 3.39e38;

const isNumber = (cell: string): boolean => cell !== '' && parseNumber(cell) !== undefined;
const isText = (cell = ''): boolean => parseNumber(cell) === undefined;

/** Such as 1,200.5 and 1 200, which are refused rather than left out as text. */
const GROUPED = /^-?\d{1,3}([,.\s'’]\d{3})+([.,]\d+)?$/;
const isMeantAsNumber = (cell: string): boolean =>
  !Number.isNaN(parseNumber(cell) ?? NaN) || GROUPED.test(cell);

function splitHeader(all: Row[], delimiter: string): [header: Row | undefined, body: Row[]] {
  const rows = all.filter((row) => !isComment(row));
  const hasNumber = ({ cells }: Row): boolean => cells.some(isNumber);
  let at = findHeader(
    rows,
    (row) => row.cells.length > 1 && findHeading(row, HEADINGS.sample) >= 0,
  );
  if (!rows.some(hasNumber))
    throw new DataError('it holds no numbers; give a column for each variable');
  if (at < 0) at = rows.findIndex(hasNumber) - 1;
  if (at < 0) return [undefined, rows];
  // R's write.table leaves out the heading over the row names.
  const { cells } = rows[at];
  const isShort =
    delimiter !== ',' &&
    findHeading(rows[at], NAME_HEADINGS) < 0 &&
    rows.at(at + 1)?.cells.length === cells.length + 1;
  if (isShort) rows[at] = { ...rows[at], cells: ['', ...cells] };
  const body = rowsUnder(rows, at);
  if (body.length === 0) throw new DataError('it has a header but no samples; add a row for each');
  return [rows[at], body];
}

/** Only a delimiter can stand for an empty cell, and only a header says how many there should be. */
function assertEvenRows(header: Row | undefined, body: Row[], delimiter: string): void {
  const width = (header ?? body[0]).cells.length;
  const ragged = body.find(({ cells, spaced }) => cells.length !== width && (spaced || !header));
  if (ragged) {
    throw new DataError(
      `line ${ragged.line} has ${ragged.cells.length} cells where line ${(header ?? body[0]).line} has ${width}; write NA for a missing value`,
    );
  }
  if (
    header ||
    delimiter !== ',' ||
    !body.every(({ cells }) => /^[^,]*\d,\d+$/.test(cells.join()) && !cells[0].includes('.'))
  )
    return;
  if (body.some(({ cells }) => isText(cells[0]))) return;
  throw new DataError(
    `line ${body[0].line}: ${quote(body[0].cells.join())} could be one number or two; add a header`,
  );
}

function findNameColumn(header: Row | undefined, body: Row[], known: readonly string[]): number {
  const headed = header ? findOnlyHeading(header, NAME_HEADINGS) : -1;
  const isSampleHeading = header && findHeading(header, HEADINGS.sample) >= 0;
  const first = new Set(body.map(({ cells }) => cells[0]));
  const isKnown = new Set(known);
  const matches = [...first].filter((name) => isKnown.has(name)).length;
  if (isSampleHeading) return headed;
  if (header?.cells[0] === '' || [...first].filter(isText).length > first.size / 2) return 0;
  const isOfNames =
    body[0].cells.length > 1 && first.size === body.length && matches > known.length / 2;
  return isOfNames || headed === 0 ? 0 : -1;
}

function parseColumn(body: Row[], column: number, name: string): Float64Array {
  return Float64Array.from(body, ({ line, cells }) => {
    const value = parseNumber(cells[column] ?? '');
    if (value !== undefined)
      return NO_DATA.includes(value) || Math.abs(value) > LARGEST_VALUE ? NaN : value;
    throw new DataError(
      `line ${line}: ${quote(cells[column])} under ${name} is not a number; ` +
        (GROUPED.test(cells[column]) ? 'use no thousands separators' : 'write NA if it is missing'),
    );
  });
}

/** `known` are the samples that it should describe, which tell numbered names from a variable. */
export function readEnvironmentTable(
  input: Input,
  known: readonly string[],
  log: Log,
): Promise<EnvironmentTable> {
  return readRows(input, log, (rows, delimiter) => {
    const [header, body] = splitHeader(rows, delimiter);
    assertEvenRows(header, body, delimiter);
    const isLea = !header && extensionOf(input.name) === '.env';
    const nameColumn = findNameColumn(header, body, isLea ? [] : known);
    if (nameColumn >= 0) assertUniqueNames(body, nameColumn, 'sample name');

    const heading = header?.cells[nameColumn];
    if (
      header &&
      heading &&
      findHeading(header, NAME_HEADINGS) < 0 &&
      !body.some(({ cells }) => isText(cells[nameColumn]))
    ) {
      log.warn(
        `${input.name}: taking the numbers under ${quote(heading)} as the samples' names; if they are a variable, add a column called sample`,
      );
    }

    const headings = header?.cells ?? body[0].cells.map((_, i) => `V${i - nameColumn}`);
    const others = [...headings.keys()].filter(
      (column) => column !== nameColumn && headings[column] !== '',
    );
    const numeric = others.filter((column) =>
      body.some(({ cells }) => isMeantAsNumber(cells[column] ?? '')),
    );
    if (numeric.length === 0)
      throw new DataError('no column holds numbers; give one for each variable');
    const unused = others
      .filter((column) => !numeric.includes(column))
      .map((column) => headings[column]);
    if (unused.length > 0)
      log.warn(`${input.name}: left out the columns with no numbers: ${listSome(unused)}`);
    assertCommasAreDecimal(body, numeric);
    return {
      rowNames: nameColumn < 0 ? undefined : body.map(({ cells }) => cells[nameColumn]),
      variables: numeric.map((column) => ({
        name: headings[column],
        values: parseColumn(body, column, headings[column]),
      })),
    };
  });
}
