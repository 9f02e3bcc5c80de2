import { missingColumn, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import {
  areDegrees,
  degreesUnder,
  GLOBE,
  hasAxes,
  mapUnitsUnder,
  PLANE,
  USUAL_GLOBE,
  USUAL_PLANE,
} from './axes.js';
import {
  assertUniqueNames,
  findHeader,
  findOnlyHeading,
  HEADINGS,
  RECORD_HEADINGS,
  rowsUnder,
} from './columns.js';
import { readRows, type Row } from './rows.js';

export const PLACE_NAMES = [...HEADINGS.sample, ...HEADINGS.population, 'locality', 'location'];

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
  /** Then numbers that cannot be degrees are map units, however they are headed. */
  isProjected?: boolean;
}

function nameColumn(header: Row, id: string | undefined): number {
  const exact = id === undefined ? -1 : header.cells.indexOf(id);
  if (exact >= 0) return exact;
  const column =
    id === undefined
      ? findOnlyHeading(header, ['id', 'patch', 'patchid', ...PLACE_NAMES, ...RECORD_HEADINGS])
      : header.cells.findIndex((cell) => cell.toLowerCase() === id.toLowerCase());
  if (column >= 0) return column;
  throw missingColumn(id ?? 'id', header.cells, 'name the right one with --id');
}

function parsePlaces(rows: Row[], { id, prefersLonLat, isProjected }: PlaceOptions): Places {
  const headerAt = findHeader(rows, (row) => hasAxes(row, PLANE) || hasAxes(row, GLOBE));
  if (headerAt < 0) {
    const { cells } = rows.find((row) => row.cells.length > 1) ?? rows[0];
    throw missingColumn('x', cells, 'the header needs x and y, or lat and long');
  }
  const header = rows[headerAt];
  const choices = prefersLonLat
    ? [USUAL_GLOBE, USUAL_PLANE, GLOBE, PLANE]
    : [USUAL_PLANE, USUAL_GLOBE, PLANE, GLOBE];
  const axes = choices.find((each) => hasAxes(header, each)) ?? PLANE;
  const [x, y] = axes.map((headings) => findOnlyHeading(header, headings));
  const name = nameColumn(header, id);
  const body = rowsUnder(rows, headerAt);
  assertUniqueNames(body, name, 'id');
  const isLonLat =
    [USUAL_GLOBE, GLOBE].includes(axes) && (!isProjected || areDegrees(body, [x, y]));
  return {
    names: body.map(({ cells }) => cells[name]),
    points: isLonLat ? degreesUnder(header, body, [x, y]) : mapUnitsUnder(body, [x, y]),
    isLonLat,
  };
}

/** Named points, in degrees or in a map's own units. */
export function readPlaces(input: Input, log: Log, options: PlaceOptions): Promise<Places> {
  return readRows(input, log, (rows) => parsePlaces(rows, options));
}
