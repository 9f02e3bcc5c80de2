import { count, DataError, listSome, type Log } from '@thalweg/cli/errors';
import { columnsOf, type Feature, type FeatureCollection } from '@thalweg/geo';
import {
  lengthsInKm,
  measure,
  readDecimalCommas,
  statedLength,
  switchLengthColumn,
} from './lengths.js';
import { compareLines, idText, REACH_PART, type Network } from './network.js';
import { findColumn, ID_COLUMNS, LENGTH_COLUMNS, requireColumn } from './reach-columns.js';
import { readRecord } from './record.js';
import { SourceReach } from './source-reach.js';

const NUMBERED_ID = 'REACH_ID';
const MEASURED_LENGTH = 'LENGTH_KM';

function sourceReaches(features: readonly Feature[], log: Log): SourceReach[] {
  const sources: SourceReach[] = [];
  const skipped: number[] = [];
  features.forEach(({ geometry, properties }, i) => {
    const source = new SourceReach(i + 1, geometry, properties);
    if (source.lines.length > 0) sources.push(source);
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

function checkIds(sources: readonly SourceReach[], column: string, log: Log): void {
  const seen = new Set<string>();
  const repeated = new Set<string>();
  for (const { attributes } of sources) {
    const id = idText(attributes[column]);
    if (typeof attributes[REACH_PART] !== 'number') (seen.has(id) ? repeated : seen).add(id);
  }
  if (repeated.size === 0) return;
  log.warn(
    `several reaches share ${column} ${listSome([...repeated])}; each is kept unless it overlaps another`,
  );
}

export interface RiverColumns {
  reachId?: string;
  length?: string;
}

/** The lines of a river file or of an earlier network, as a network with no sites. */
export function riversFromFeatures(
  { features, members, origin }: FeatureCollection,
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
  let lengthColumn = foundLength ?? MEASURED_LENGTH;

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
  readDecimalCommas(sources, lengthColumn);
  if (stored && stored.lengthColumn !== lengthColumn) {
    for (const source of sources) switchLengthColumn(source, stored.lengthColumn, lengthColumn);
  }
  if (lengthColumn !== stored?.lengthColumn)
    lengthColumn = lengthsInKm(sources, idColumn, lengthColumn, log);
  const reaches = sources.flatMap((source) =>
    source.toReaches(statedLength(source, idColumn, lengthColumn), lengthColumn),
  );
  if (idColumn !== stored?.idColumn) checkIds(sources, idColumn, log);
  return {
    reaches,
    sites: [],
    idColumn,
    lengthColumn,
    record: {},
    members: {},
    ...(origin && { origin }),
  };
}
