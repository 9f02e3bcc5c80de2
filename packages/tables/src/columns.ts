import { DataError, lettersAndDigits, missingColumn, quote, type Log } from '@thalweg/cli/errors';
import { parseNumber } from './cells.js';
import type { Row } from './rows.js';

/** The usual headings of each column, the most telling first, as `findHeading` simplifies them. */
export const HEADINGS = {
  sample: [
    ...['sample', 'sampleid', 'samplename', 'samples', 'individual', 'individualid'],
    ...['individuals', 'ind', 'indiv', 'indv', 'indid', 'iid', 'specimen', 'id', 'name'],
  ],
  population: [
    ...['population', 'pop', 'popid', 'populationid', 'popname', 'populations'],
    ...['site', 'siteid', 'sitename'],
  ],
  latitude: ['lat', 'latitude', 'decimallatitude', 'y'],
  longitude: ['long', 'longitude', 'lon', 'lng', 'decimallongitude', 'x'],
};

/** What Darwin Core, GBIF, GEOME and BOLD call a record's name, the likeliest to be a sample's first. */
export const RECORD_HEADINGS = [
  ...['materialsampleid', 'specimenid', 'catalognumber', 'organismid', 'recordnumber'],
  ...['fieldnumber', 'processid', 'occurrenceid', 'gbifid'],
].flatMap((heading) => [heading, `dwc${heading}`]);

export const MOST_TITLE_ROWS = 10;

/** The position of the column with one of these headings, or −1. */
export function findHeading(row: Row, headings: readonly string[]): number {
  const simplified = row.cells.map(lettersAndDigits);
  const heading = headings.find((each) => simplified.includes(each));
  return heading === undefined ? -1 : simplified.indexOf(heading);
}

/** As `findHeading`, for a row known to be the header: the heading must not stand twice. */
export function findOnlyHeading(header: Row, headings: readonly string[]): number {
  const column = findHeading(header, headings);
  const heading = header.cells[column]?.toLowerCase();
  if (header.cells.filter((cell) => cell.toLowerCase() === heading).length > 1) {
    throw new DataError(`line ${header.line}: two columns are called ${quote(heading)}; keep one`);
  }
  return column;
}

/** The position of the header, which titles and comments may precede, or −1. */
export function findHeader(rows: readonly Row[], isHeader: (row: Row) => boolean): number {
  return rows.slice(0, MOST_TITLE_ROWS).findIndex(isHeader);
}

/** The position of the header that has this heading. Without one, the first row is taken. */
export function headerWith(rows: readonly Row[], heading: string): number {
  const spellings = [lettersAndDigits(heading)];
  return Math.max(
    0,
    findHeader(rows, (row) => findHeading(row, spellings) >= 0),
  );
}

/** The one column under `name`, or under any of `headings` if they are given. */
export function requireHeading(
  header: Row,
  name: string,
  remedy: string,
  headings: readonly string[] = [lettersAndDigits(name)],
): number {
  const column = findOnlyHeading(header, headings);
  if (column >= 0) return column;
  throw missingColumn(name, header.cells, remedy);
}

/**
 * A database's export has many columns of names, some blank and some shared. Unless the `usual` one
 * is headed as samples, this is the first that tells the rows apart.
 */
export function findRecordColumn(
  header: Row,
  body: readonly Row[],
  usual: number,
  file: string,
  log: Log,
): number {
  if (usual === findHeading(header, HEADINGS.sample)) return usual;
  const others = RECORD_HEADINGS.map((heading) => findHeading(header, [heading]));
  const isDistinct = (at: number): boolean =>
    new Set(body.map(({ cells }) => cells[at]).filter(Boolean)).size === body.length;
  const column = [usual, ...others].find(isDistinct) ?? usual;
  if (others.includes(column)) log.note(`${file}: samples are named by ${header.cells[column]}`);
  return column;
}

/** Rows above the header are skipped as titles, so none of them may look like the data. */
export function assertOnlyTitlesAbove(rows: readonly Row[], headerAt: number): void {
  if (headerAt === 0) return;
  const shapeOf = ({ cells }: Row): string => cells.map((cell) => typeof parseNumber(cell)).join();
  const shapes = new Set(rows.slice(headerAt + 1).map(shapeOf));
  const isData = (row: Row): boolean =>
    !isComment(row) && row.cells.length > 1 && shapes.has(shapeOf(row));
  const stray = rows.slice(0, headerAt).find(isData);
  if (!stray) return;
  throw new DataError(
    `line ${stray.line} looks like data, but the header is on line ${rows[headerAt].line}; ` +
      'move the header to the top',
  );
}

/** The rows under a header, without comments. In a row wider than it, columns may have slipped. */
export function rowsUnder(rows: readonly Row[], headerAt: number): Row[] {
  assertOnlyTitlesAbove(rows, headerAt);
  const width = rows[headerAt].cells.length;
  const body = rows.slice(headerAt + 1).filter((row) => !isComment(row));
  const wide = body.find(({ cells }) => cells.length > width);
  if (wide) {
    throw new DataError(
      `line ${wide.line}: ${wide.cells.length} cells under ${width} headings; ` +
        'give every column a heading (in R, write with row.names = FALSE), and quote cells that hold the delimiter',
    );
  }
  return body;
}

/** `#12` can be a name, so a comment needs a space or a second `#` after the first. */
export function isComment({ cells }: Row): boolean {
  return /^#($|[\s#])/.test(cells[0]);
}

/** A spreadsheet turns names such as `1-2` and `MAR1` into dates, and what was typed is lost. */
export function assertNotSpoilt({ line, cells, spoilt }: Row, column: number, kind: string): void {
  if (!spoilt?.includes(column)) return;
  throw new DataError(
    `line ${line}: the ${kind} ${quote(cells[column])} is a date or an error in the workbook; ` +
      'format the column as text, and type it again',
  );
}

export function assertUniqueNames(rows: readonly Row[], column: number, kind: string): void {
  const firstLine = new Map<string, number>();
  for (const row of rows) {
    assertNotSpoilt(row, column, kind);
    const { line, cells } = row;
    const name = cells[column];
    if (!name) throw new DataError(`line ${line}: the ${kind} is blank; fill it in`);
    if (firstLine.has(name)) {
      throw new DataError(
        `line ${line}: duplicate ${kind} ${quote(name)}, also on line ${firstLine.get(name)}; ` +
          'keep one or rename it',
      );
    }
    firstLine.set(name, line);
  }
}
