import { DataError } from '@thalweg/cli/errors';
import type { Attributes, Origin, Position } from '@thalweg/geo';
import { compareNames } from '@thalweg/numerics';

export const EDGE_ID = 'EDGE_ID';
/** A reach's share of the length of the source reach that it was cut from. */
export const REACH_PART = 'REACH_PART';
/** 1 on a reach that spans a gap in the rivers. */
export const GAP_BRIDGE = 'GAP_BRIDGE';
export const FITTED = 'fittedD';
export const FITTED_LOW = 'fittedD_lo';
export const FITTED_HIGH = 'fittedD_hi';
export const FITTED_SD = 'stdevD';
/** Followed by the locus's number, from 1. */
export const LOCUS_FIT = 'locD_';
export const RESISTANCE = 'Resistance';
export const UNRESOLVED = 'unresolved';

/** Whether a fit wrote it, as the value of a whole edge. Some GIS formats change the case of names. */
export const isFitted = (column: string): boolean =>
  /^(fittedD(_lo|_hi)?|stdevD|locD_\d+)$/i.test(column);

/** A line of the river file, from one node to another. */
export interface Reach {
  line: readonly Position[];
  km: number;
  attributes: Attributes;
}

export interface Site {
  name: string;
  /** A node of the network. */
  position: Position;
  samples: string[];
  snapKm: number;
  /** Whatever else its point carries. */
  attributes?: Attributes;
}

/** A change made to the rivers. Reaches are given by their ids. */
export interface Repair {
  change: 'empty' | 'junction' | 'copy' | 'near-end' | 'bridge';
  reach: string;
  other: string;
  position: Position;
  /** The gap that was closed, or the length that was dropped. */
  km: number;
}

export interface Network {
  reaches: Reach[];
  /** In sorted order. */
  sites: Site[];
  idColumn: string;
  lengthColumn: string;
  /** The rest of the file's `thalweg` member: its history, and what analyses recorded. */
  record: Record<string, unknown>;
  /** The file's other top-level members. */
  members: Record<string, unknown>;
  origin?: Origin;
  /** Since it was read; they are not stored. */
  repairs?: Repair[];
}

export function idText(id: unknown): string {
  return typeof id === 'string' ? id : JSON.stringify(id ?? null);
}

function compareIds(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  return compareNames(typeof a, typeof b) || compareNames(idText(a), idText(b));
}

export function comparePositions(a: Position, b: Position): number {
  return a[0] - b[0] || a[1] - b[1];
}

export function compareLines(a: readonly Position[], b: readonly Position[]): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = comparePositions(a[i], b[i]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

/** An order of reaches that does not depend on their order in the file. */
export function reachOrder(idColumn: string): (a: Reach, b: Reach) => number {
  return (a, b) =>
    compareIds(a.attributes[idColumn], b.attributes[idColumn]) ||
    compareLines(a.line, b.line) ||
    a.km - b.km;
}

export function partOf({ attributes }: Reach): number {
  const part = attributes[REACH_PART];
  return typeof part === 'number' ? part : 1;
}

export function assertHasSites({ sites }: Network): void {
  if (sites.length > 0) return;
  throw new DataError('the network has no sites; add them with st-network --coords');
}

/** The site of each sample. */
export function populationsOf(network: Network): ReadonlyMap<string, string> {
  assertHasSites(network);
  const { sites } = network;
  return new Map(sites.flatMap(({ name, samples }) => samples.map((sample) => [sample, name])));
}

export type Line = readonly Position[];

export const endsOf = (line: Line): [Position, Position] => [line[0], line[line.length - 1]];
