import { DataError, quote, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { parseNumber } from './cells.js';
import {
  assertUniqueNames,
  findHeading,
  findHeader,
  HEADINGS,
  requireHeading,
  rowsUnder,
} from './columns.js';
import { readRows, type Row } from './rows.js';

/** WGS 84 degrees; NaN where the table leaves them out. */
export interface SampleLocation {
  sample: string;
  lat: number;
  long: number;
}

export const PLACE_NAMES = [...HEADINGS.sample, ...HEADINGS.population, 'locality', 'location'];

const COLUMNS = {
  sample: PLACE_NAMES,
  lat: HEADINGS.latitude,
  long: HEADINGS.longitude,
};

export function parseDegrees(row: Row, column: number, axis: 'latitude' | 'longitude'): number {
  const cell = row.cells[column] ?? '';
  const value = parseNumber(cell);
  const place = `line ${row.line}: ${axis} ${quote(cell)}`;
  if (value === undefined) {
    throw new DataError(
      `${place} is not a number; use decimal degrees, negative for south and west`,
    );
  }
  const [least, most] = axis === 'latitude' ? [-90, 90] : [-180, 360];
  if (value < least || value > most) {
    throw new DataError(
      `${place} is out of range; use WGS 84 degrees, and check that lat and long are not swapped`,
    );
  }
  return axis === 'longitude' && value > 180 ? value - 360 : value;
}

function parseCoordinates(rows: Row[]): SampleLocation[] {
  const hasEveryColumn = (row: Row): boolean =>
    Object.values(COLUMNS).every((headings) => findHeading(row, headings) >= 0);
  const headerAt = [hasEveryColumn, (row: Row): boolean => row.cells.length > 1]
    .map((isHeader) => findHeader(rows, isHeader))
    .find((position) => position >= 0);
  const header = rows[headerAt ?? 0];
  const [sample, lat, long] = Object.entries(COLUMNS).map(([name, headings]) =>
    requireHeading(header, name, 'the header needs sample, lat and long', headings),
  );

  const body = rowsUnder(rows, headerAt ?? 0);
  if (body.length === 0) throw new DataError('it has a header but no samples; add a row for each');
  assertUniqueNames(body, sample, 'sample name');
  return body.map((row) => ({
    sample: row.cells[sample],
    lat: parseDegrees(row, lat, 'latitude'),
    long: parseDegrees(row, long, 'longitude'),
  }));
}

export function readCoordinates(input: Input, log: Log): Promise<SampleLocation[]> {
  return readRows(input, log, parseCoordinates);
}
