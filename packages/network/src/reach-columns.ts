import { missingColumn } from '@thalweg/cli/errors';
import { columnsOf } from '@thalweg/geo';
import type { Reach } from './network.js';

// HydroRIVERS, then NHDPlus (Shapefiles cut its names to ten letters), then our own.
export const ID_COLUMNS = [
  'HYRIV_ID',
  'NHDPlusID',
  'COMID',
  'Permanent_Identifier',
  'Permanent_',
  'REACH_ID',
];
export const LENGTH_COLUMNS = ['LENGTH_KM', 'LengthKM'];

export function reachColumns(reaches: readonly Reach[]): string[] {
  return columnsOf(reaches.map(({ attributes }) => attributes));
}

/** The first of these names that is a column; letter case matters only to tell two apart. */
export function findColumn(
  columns: readonly string[],
  names: readonly string[],
): string | undefined {
  for (const name of names) {
    const found = columns.includes(name)
      ? name
      : columns.find((column) => column.toLowerCase() === name.toLowerCase());
    if (found !== undefined) return found;
  }
  return undefined;
}

export function requireColumn(columns: readonly string[], name: string, remedy: string): string {
  const found = findColumn(columns, [name]);
  if (found === undefined) throw missingColumn(name, columns, remedy);
  return found;
}

/** A number, also when stored as text or as a boolean. NaN if empty; undefined if anything else. */
export function numberIn(value: unknown): number | undefined {
  if (value === null || value === undefined) return NaN;
  if (typeof value === 'boolean') return Number(value);
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  if (typeof value !== 'string') return undefined;
  if (/^\s*(NA)?\s*$/.test(value)) return NaN;
  return /^[\d\s.eE+-]+$/.test(value) ? numberIn(Number(value)) : undefined;
}
