import { DataError, missingColumn, quote, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { assertCommasAreDecimal, parseNumber } from './cells.js';
import {
  assertUniqueNames,
  findHeader,
  findHeading,
  findOnlyHeading,
  HEADINGS,
  rowsUnder,
} from './columns.js';
import { parseDegrees, PLACE_NAMES } from './coordinates.js';
import { readRows, type Row } from './rows.js';

export interface Places {
  names: string[];
  /** Longitude and latitude, or x and y; NaN where the table leaves them out. */
  points: [number, number][];
  isLonLat: boolean;
}

export interface PlaceOptions {
  /** The heading of the names. Without it, the usual ones are tried. */
  id?: string;
  /** Which to take from a table that has both x and y, and longitude and latitude. */
  prefersLonLat: boolean;
}

const PLANE = [
  ['x', 'easting', 'pointx', 'xcoord', 'coordsx1'],
  ['y', 'northing', 'pointy', 'ycoord', 'coordsx2'],
];
const GLOBE = [HEADINGS.longitude, HEADINGS.latitude].map((headings) =>
  headings.filter((heading) => heading.length > 1),
);

const has = (row: Row, axes: string[][]): boolean =>
  axes.every((headings) => findHeading(row, headings) >= 0);

function nameColumn(header: Row, id: string | undefined): number {
  const exact = id === undefined ? -1 : header.cells.indexOf(id);
  if (exact >= 0) return exact;
  const column =
    id === undefined
      ? findOnlyHeading(header, ['id', 'patch', 'patchid', ...PLACE_NAMES])
      : header.cells.findIndex((cell) => cell.toLowerCase() === id.toLowerCase());
  if (column >= 0) return column;
  throw missingColumn(id ?? 'id', header.cells, 'name the right one with --id');
}

function mapUnits(row: Row, column: number): number {
  const value = parseNumber(row.cells[column] ?? '');
  if (value !== undefined) return value;
  throw new DataError(
    `line ${row.line}: ${quote(row.cells[column])} is not a number; give x and y in the raster's units`,
  );
}

function parsePlaces(rows: Row[], { id, prefersLonLat }: PlaceOptions): Places {
  const headerAt = findHeader(rows, (row) => has(row, PLANE) || has(row, GLOBE));
  if (headerAt < 0) {
    const { cells } = rows.find((row) => row.cells.length > 1) ?? rows[0];
    throw missingColumn('x', cells, 'the header needs x and y, or lat and long');
  }
  const header = rows[headerAt];
  const isLonLat = has(header, GLOBE) && (prefersLonLat || !has(header, PLANE));
  const [x, y] = (isLonLat ? GLOBE : PLANE).map((headings) => findOnlyHeading(header, headings));
  const name = nameColumn(header, id);
  const body = rowsUnder(rows, headerAt);
  assertUniqueNames(body, name, 'id');
  assertCommasAreDecimal((visit) => {
    if (isLonLat) return;
    for (const { cells, line } of body) [x, y].forEach((at) => visit(cells[at] ?? '', line));
  });
  return {
    names: body.map(({ cells }) => cells[name]),
    points: body.map((row) =>
      isLonLat
        ? [parseDegrees(row, x, 'longitude'), parseDegrees(row, y, 'latitude')]
        : [mapUnits(row, x), mapUnits(row, y)],
    ),
    isLonLat,
  };
}

/** Named points, in degrees or in a map's own units. */
export function readPlaces(input: Input, log: Log, options: PlaceOptions): Promise<Places> {
  return readRows(input, log, (rows) => parsePlaces(rows, options));
}
