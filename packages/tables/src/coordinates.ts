import { DataError, quote, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import {
  areDegrees,
  degreesUnder,
  GLOBE,
  hasAxes,
  mapUnitsUnder,
  PLANE,
  RARER_GLOBE,
  type Axes,
} from './axes.js';
import {
  assertUniqueNames,
  findHeader,
  findHeading,
  findRecordColumn,
  HEADINGS,
  RECORD_HEADINGS,
  requireHeading,
  rowsUnder,
} from './columns.js';
import { PLACE_NAMES, type Places } from './places.js';
import { readRows, type Row } from './rows.js';

/** WGS 84 degrees; NaN where the table leaves them out. */
export interface SampleLocation {
  sample: string;
  lat: number;
  long: number;
}

const NAMES = [...PLACE_NAMES, ...RECORD_HEADINGS];
const DEGREES: Axes<string[]> = [
  [...HEADINGS.longitude, ...RARER_GLOBE[0]],
  [...HEADINGS.latitude, ...RARER_GLOBE[1]],
];
/** BOLD and NCBI's BioSample put both in one cell, latitude first. */
const PAIR_HEADINGS = ['coord', 'latlon', 'latlong', 'latlng'];
const NEEDS = 'the header needs sample, lat and long';

export const hasCoordinates = (row: Row): boolean =>
  hasAxes(row, DEGREES) || hasAxes(row, PLANE) || findHeading(row, PAIR_HEADINGS) >= 0;

function splitPair(cell: string, line: number): string[] {
  if (/^(|NA|None|missing|not \w+)$/i.test(cell)) return ['', ''];
  const bare = cell.replace(/^[[(]|[\])]$/g, '');
  const halves = [/, |;/, /(?<=\d ?[NS]) /, ',', ' '].map((mark) => bare.split(mark));
  const pair = halves.find((parts) => parts.length === 2 && !/^\d+,\d+$/.test(bare));
  if (pair) return pair.map((part) => part.trim());
  throw new DataError(`line ${line}: ${quote(cell)} is not a latitude and a longitude; ${NEEDS}`);
}

interface Located {
  header: Row;
  body: Row[];
  names: string[];
}

function locate(rows: Row[], file: string, log: Log): Located {
  const headerAt = [
    (row: Row): boolean => findHeading(row, NAMES) >= 0 && hasCoordinates(row),
    hasCoordinates,
    (row: Row): boolean => row.cells.length > 1,
  ]
    .map((isHeader) => findHeader(rows, isHeader))
    .find((position) => position >= 0);
  let header = rows[headerAt ?? 0];
  const usual = requireHeading(header, 'sample', NEEDS, NAMES);
  if (!hasCoordinates(header)) columnsOf(header, DEGREES);
  let body = rowsUnder(rows, headerAt ?? 0);
  if (body.length === 0) throw new DataError('it has a header but no samples; add a row for each');
  const column = findRecordColumn(header, body, usual, file, log);
  assertUniqueNames(body, column, 'sample name');
  const names = body.map(({ cells }) => cells[column]);
  if (!hasAxes(header, DEGREES) && !hasAxes(header, PLANE)) {
    const pair = findHeading(header, PAIR_HEADINGS);
    header = { ...header, cells: ['lat', 'long'] };
    body = body.map((row) => ({ ...row, cells: splitPair(row.cells[pair] ?? '', row.line) }));
  }
  return { header, body, names };
}

function columnsOf(header: Row, [east, north]: Axes<string[]>): Axes<number> {
  const lat = requireHeading(header, 'lat', NEEDS, north);
  return [requireHeading(header, 'long', NEEDS, east), lat];
}

/** A table in degrees. */
export function readCoordinates(input: Input, log: Log): Promise<SampleLocation[]> {
  return readRows(input, log, (rows) => {
    const { header, body, names } = locate(rows, input.name, log);
    const columns = columnsOf(header, hasAxes(header, DEGREES) ? DEGREES : PLANE);
    if (!hasAxes(header, DEGREES) && /^(east|utm)/i.test(header.cells[columns[0]])) {
      throw new DataError('it has eastings and northings; name their CRS with --crs');
    }
    return degreesUnder(header, body, columns).map(([long, lat], i) => ({
      sample: names[i],
      lat,
      long,
    }));
  });
}

/** A table that is said to be projected. It may yet have only latitudes and longitudes. */
export function readProjectedCoordinates(input: Input, log: Log): Promise<Places> {
  return readRows(input, log, (rows) => {
    const { header, body, names } = locate(rows, input.name, log);
    const columns = columnsOf(header, hasAxes(header, PLANE) ? PLANE : DEGREES);
    const couldBeDegrees = areDegrees(body, columns);
    const isLonLat = couldBeDegrees && hasAxes(header, GLOBE) && !hasAxes(header, PLANE);
    if (couldBeDegrees && !isLonLat) {
      log.warn(
        `${input.name}: x and y are small enough to be degrees, but are taken in the units of --crs; if they are degrees, head them long and lat`,
      );
    }
    const points = isLonLat ? degreesUnder(header, body, columns) : mapUnitsUnder(body, columns);
    return { names, points, isLonLat };
  });
}
