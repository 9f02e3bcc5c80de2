import { count, DataError, listSome, quote, type Log } from '@thalweg/cli/errors';
import {
  columnsOf,
  type Attributes,
  type Feature,
  type FeatureCollection,
  type Position,
} from '@thalweg/geo';
import { linesIn } from './geometry.js';
import { compareLines, idText, REACH_PART, type Network, type Reach } from './network.js';
import {
  findColumn,
  ID_COLUMNS,
  LENGTH_COLUMNS,
  numberIn,
  requireColumn,
} from './reach-columns.js';
import { readRecord } from './record.js';
import { lineKm } from './sphere.js';
import { divideReach } from './split.js';

const NUMBERED_ID = 'REACH_ID';
const MEASURED_LENGTH = 'LENGTH_KM';
const LINES_SAMPLED = 1000;

interface SourceReach {
  /** Its place in the file, from 1. */
  number: number;
  lines: Position[][];
  attributes: Attributes;
}

const measure = ({ lines }: SourceReach): number =>
  lines.reduce((km, line) => km + lineKm(line), 0);

function sourceReaches(features: readonly Feature[], log: Log): SourceReach[] {
  const sources: SourceReach[] = [];
  const skipped: number[] = [];
  features.forEach(({ geometry, properties }, i) => {
    const lines = linesIn(geometry, `feature ${i + 1}`);
    if (lines.length > 0) sources.push({ number: i + 1, lines, attributes: properties });
    else if (geometry?.type !== 'Point') skipped.push(i + 1);
  });
  if (sources.length === 0) throw new DataError('it holds no lines; give a layer of river lines');
  if (skipped.length > 0) {
    log.warn(
      `left out ${count(skipped.length, 'feature')} with no line: number ${listSome(skipped)}`,
    );
  }
  return sources;
}

/** Numbers follow the geometry, so that they do not depend on the order of the file. */
function numberReaches(sources: readonly SourceReach[]): void {
  sources
    .toSorted((a, b) => compareLines(a.lines[0], b.lines[0]))
    .forEach((source, i) => (source.attributes = { [NUMBERED_ID]: i + 1, ...source.attributes }));
}

function statedKm({ number, attributes }: SourceReach, idColumn: string, column: string): number {
  const km = numberIn(attributes[column]);
  if (km !== undefined && km >= 0) return km;
  throw new DataError(
    `feature ${number} (${idColumn} ${idText(attributes[idColumn])}): ${column} is ` +
      `${quote(attributes[column] ?? null)}, not a length; mend it, or choose another with --length`,
  );
}

/** On a piece of a split reach, the length column is the piece's and all others are the whole's. */
function switchLengthColumn(source: SourceReach, from: string, to: string): void {
  const part = source.attributes[REACH_PART];
  if (typeof part !== 'number' || part === 1) return;
  const [oldKm, newKm] = [from, to].map((column) => numberIn(source.attributes[column]) ?? NaN);
  source.attributes = { ...source.attributes, [from]: oldKm / part, [to]: newKm * part };
}

function checkUnits(sources: readonly SourceReach[], column: string, log: Log): void {
  const sampled = sources.slice(0, LINES_SAMPLED);
  const stated = sampled.reduce(
    (km, source) => km + Number(numberIn(source.attributes[column])),
    0,
  );
  const ratio = stated / sampled.reduce((km, source) => km + measure(source), 0);
  // Real lines are within a few percent; these bounds catch metres, feet and degrees.
  if (ratio > 100 || ratio < 1 / 50) {
    log.warn(
      `${column} is taken as km, but is ${ratio.toPrecision(3)} times what the lines measure; ` +
        'if it is in metres or degrees, give --length a column in km',
    );
  }
}

function checkIds(sources: readonly SourceReach[], column: string, log: Log): void {
  const seen = new Set<string>();
  const repeated = new Set<string>();
  for (const { attributes } of sources) {
    const id = idText(attributes[column]);
    if (typeof attributes[REACH_PART] !== 'number') (seen.has(id) ? repeated : seen).add(id);
  }
  if (repeated.size === 0) return;
  log.warn(`several reaches share ${column} ${listSome([...repeated])}; all are kept`);
}

export interface RiverColumns {
  reachId?: string;
  length?: string;
}

/** The lines of a river file or of an earlier network, as a network with no sites. */
export function riversFromFeatures(
  { features, members }: FeatureCollection,
  chosen: RiverColumns,
  log: Log,
): Network {
  const stored = readRecord(members);
  const sources = sourceReaches(features, log);
  const columns = columnsOf(sources.map(({ attributes }) => attributes));
  const choose = (name: string | undefined, usual: string[], flag: string): string | undefined =>
    name === undefined
      ? findColumn(columns, usual)
      : requireColumn(columns, name, `give ${flag} one that is present`);
  const foundId = choose(
    chosen.reachId ?? stored?.idColumn,
    ID_COLUMNS,
    chosen.reachId ? '--reach-id' : 'st-network --reach-id',
  );
  const foundLength = choose(
    chosen.length ?? stored?.lengthColumn,
    LENGTH_COLUMNS,
    chosen.length ? '--length' : 'st-network --length',
  );
  const idColumn = foundId ?? NUMBERED_ID;
  const lengthColumn = foundLength ?? MEASURED_LENGTH;

  if (foundId === undefined) {
    numberReaches(sources);
    log.note(`no known id column, so reaches are numbered in ${idColumn}; --reach-id names one`);
  }
  if (foundLength === undefined) {
    for (const source of sources) {
      source.attributes = { ...source.attributes, [lengthColumn]: measure(source) };
    }
    log.note(
      `no known length column, so reaches are measured in ${lengthColumn}; --length names one`,
    );
  }
  if (stored && stored.lengthColumn !== lengthColumn) {
    for (const source of sources) switchLengthColumn(source, stored.lengthColumn, lengthColumn);
  }
  const reaches = sources.flatMap((source) => {
    const km = statedKm(source, idColumn, lengthColumn);
    const whole: Reach = { line: source.lines[0], km, attributes: source.attributes };
    return divideReach(whole, source.lines, lengthColumn);
  });
  if (idColumn !== stored?.idColumn) checkIds(sources, idColumn, log);
  if (lengthColumn !== stored?.lengthColumn) checkUnits(sources, lengthColumn, log);
  return { reaches, sites: [], idColumn, lengthColumn, record: {}, members: {} };
}
