// The columns that say where something is.
import { DataError, lettersAndDigits, quote } from '@thalweg/cli/errors';
import { assertCommasAreDecimal, parseNumber } from './cells.js';
import { findHeading, HEADINGS } from './columns.js';
import { isDegrees, parseDegrees, type Axis } from './degrees.js';
import type { Row } from './rows.js';

/** East, then north. */
export type Axes<T> = readonly [x: T, y: T];
export type Point = [x: number, y: number];

const AXES = ['longitude', 'latitude'] as const;

/** Such as `Lat (°N)`, `lat_dd` and `GPS latitude`. A heading that says south or west is not one. */
function qualified(stems: string[], hemisphere: string): string[] {
  const units = ['dd', 'deg', 'degrees', 'dec', 'decimal', 'decimaldegrees', 'dms', 'wgs84'];
  return stems.flatMap((stem) => [
    ...[...units, hemisphere, `deg${hemisphere}`].map((unit) => stem + unit),
    ...['dwcdecimal', 'dec', 'decimal', 'dd', 'gps', 'verbatim'].map((kind) => kind + stem),
  ]);
}

/** Tried only where a table has none of the usual headings. */
export const RARER_GLOBE: Axes<string[]> = [
  qualified(['longitude', 'long', 'lon'], 'e'),
  qualified(['latitude', 'lat'], 'n'),
];

export const USUAL_GLOBE: Axes<string[]> = [
  HEADINGS.longitude.filter((heading) => heading !== 'x'),
  HEADINGS.latitude.filter((heading) => heading !== 'y'),
];
export const USUAL_PLANE: Axes<string[]> = [
  ['x', 'easting', 'pointx', 'xcoord', 'coordsx1'],
  ['y', 'northing', 'pointy', 'ycoord', 'coordsx2'],
];

export const GLOBE: Axes<string[]> = [
  [...USUAL_GLOBE[0], ...RARER_GLOBE[0]],
  [...USUAL_GLOBE[1], ...RARER_GLOBE[1]],
];
export const PLANE: Axes<string[]> = [
  [...USUAL_PLANE[0], 'eastingm', 'utme', 'utmx', 'utmeasting', 'xm'],
  [...USUAL_PLANE[1], 'northingm', 'utmn', 'utmy', 'utmnorthing', 'ym'],
];

export const hasAxes = (row: Row, axes: Axes<string[]>): boolean =>
  axes.every((headings) => findHeading(row, headings) >= 0);

const HEMISPHERE_HEADING =
  /^(ns|ew|(lat|latitude|lon|long|longitude)(ns|ew|dir|direction|ref)|\w*hem(i|isphere)?\d?)$/;

/** The column that holds an axis's N and S, or E and W, apart from its numbers, or −1. */
function hemisphereColumn(header: Row, body: readonly Row[], axis: Axis): number {
  const letter = axis === 'latitude' ? /^(n|s|north|south|NA|)$/i : /^(e|w|east|west|NA|)$/i;
  return header.cells.findIndex(
    (heading, column) =>
      HEMISPHERE_HEADING.test(lettersAndDigits(heading)) &&
      body.some(({ cells }) => /^[sw]/i.test(cells[column] ?? '')) &&
      body.every(({ cells }) => letter.test(cells[column] ?? '')),
  );
}

export function degreesUnder(header: Row, body: readonly Row[], columns: Axes<number>): Point[] {
  const [long, lat] = AXES.map((axis, i) => {
    const apart = hemisphereColumn(header, body, axis);
    return ({ cells, line }: Row): number => {
      const value = parseDegrees(cells[columns[i]] ?? '', axis, line);
      return value > 0 && /^[sw]/i.test(cells[apart] ?? '') ? -value : value;
    };
  });
  return body.map((row) => {
    const north = lat(row);
    return [long(row), north];
  });
}

export const areDegrees = (body: readonly Row[], columns: Axes<number>): boolean =>
  body.every(({ cells }) => AXES.every((axis, i) => isDegrees(cells[columns[i]] ?? '', axis)));

export function mapUnitsUnder(body: readonly Row[], columns: Axes<number>): Point[] {
  assertCommasAreDecimal(body, columns);
  const units = ({ cells, line }: Row, column: number): number => {
    const value = parseNumber(cells[column] ?? '');
    if (value !== undefined) return value;
    throw new DataError(
      `line ${line}: ${quote(cells[column])} is not a number; give x and y in the map's units`,
    );
  };
  return body.map((row) => [units(row, columns[0]), units(row, columns[1])]);
}
