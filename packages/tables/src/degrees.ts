import { DataError, quote } from '@thalweg/cli/errors';
import { parseNumber } from './cells.js';

export type Axis = 'latitude' | 'longitude';

const HEMISPHERES = { latitude: 'NS', longitude: 'EW' };
const LONGEST_ANGLE = 64;
const PART = String.raw`(\d+(?:[.,]\d+)?)`;
const ANGLE = new RegExp(
  String.raw`^${PART}(?:(?: ?[°:-] ?| )${PART}(?:(?: ?[':-] ?| )${PART}(?: ?")?| ?')?| ?°)?$`,
);

/** One mark each for degrees, minutes and seconds, and one letter for a hemisphere. */
function tidy(cell: string): string {
  return cell
    .replace(/\s+/g, ' ')
    .replace(/[\u2212\u2013]/g, '-')
    .replace(/north|south|east|west/gi, (word) => word[0].toUpperCase())
    .replace(/(m(?:in)? ?[\d.,]+)(?:s| ?sec)/, '$1"')
    .replace(/[º˚∘]|(?<=\d) ?d(?:eg(?:rees)?)?/g, '°')
    .replace(/[′’‘´`ʹʼ]|(?<=\d) ?m(?:in)?/g, "'")
    .replace(/[″”“ʺ]|''/g, '"')
    .toUpperCase();
}

/** Signed degrees and any hemisphere's letter; undefined for what is not clearly an angle. */
function parseAngle(cell: string): [degrees: number, hemisphere: string] | undefined {
  const plain = parseNumber(cell);
  if (plain !== undefined) return [plain, ''];
  // In `27d30m15S` the S could be seconds or south.
  if (cell.length > LONGEST_ANGLE || /^[^NSEW]*m ?[\d.,]+S$/.test(cell)) return undefined;
  const [, before, sign, angle, after] =
    /^([NSEW]?) ?([+-]?) ?(.*?) ?([NSEW]?)$/.exec(tidy(cell)) ?? [];
  const parts = ANGLE.exec(angle)?.slice(1).filter(Boolean);
  const hemisphere = before + after;
  if (!parts || hemisphere.length > 1) return undefined;
  // Bare dashes make a date or a range, and bare spaces can group thousands.
  if (!hemisphere && (angle.includes('-') || /^\d+ \d{3}/.test(angle))) return undefined;
  const values = parts.map((part) => Number(part.replace(',', '.')));
  const isNegative = sign === '-' || /[SW]/.test(hemisphere);
  if (
    !values.slice(0, -1).every(Number.isInteger) ||
    values.slice(1).some((value) => value > 60) ||
    (sign === '-' && /[NE]/.test(hemisphere)) ||
    (sign === '+' && isNegative)
  ) {
    return undefined;
  }
  const degrees = values.reduceRight((finer, value) => value + finer / 60);
  return [isNegative ? 0 - degrees : degrees, hemisphere];
}

const isInRange = (value: number, axis: Axis): boolean =>
  !(axis === 'latitude' ? Math.abs(value) > 90 : value < -180 || value > 360);

/** Whether a cell could be this axis in degrees. A missing value could. */
export function isDegrees(cell: string, axis: Axis): boolean {
  const angle = parseAngle(cell);
  return angle !== undefined && isInRange(angle[0], axis);
}

/** Decimal degrees, or degrees, minutes and seconds, with a sign or a hemisphere. NaN if missing. */
export function parseDegrees(cell: string, axis: Axis, line: number): number {
  const refuse = (fault: string): never => {
    throw new DataError(`line ${line}: ${axis} ${quote(cell)} ${fault}`);
  };
  const [value, hemisphere] =
    parseAngle(cell) ??
    refuse(`is not a number; use decimal degrees, negative for south and west, or 27°30'15"S`);
  if (!HEMISPHERES[axis].includes(hemisphere)) {
    refuse('has a hemisphere of the other axis; check that lat and long are not swapped');
  }
  if (Math.abs(value) > 360) {
    refuse(
      'is out of range for degrees; if the coordinates are projected, name their CRS with --crs',
    );
  }
  if (!isInRange(value, axis)) {
    refuse('is out of range; use WGS 84 degrees, and check that lat and long are not swapped');
  }
  return axis === 'longitude' && value > 180 ? value - 360 : value;
}
