import { DataError, missingColumn, quote, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { groupBy } from '@thalweg/numerics';
import {
  assertNotSpoilt,
  assertUniqueNames,
  findHeading,
  findHeader,
  findOnlyHeading,
  findRecordColumn,
  HEADINGS,
  isComment,
  RECORD_HEADINGS,
  rowsUnder,
} from './columns.js';
import { readRows, type Row } from './rows.js';

/** Each sample's population. */
export type PopulationMap = ReadonlyMap<string, string>;

/** Such as `sample river`, or `fish pop` unless other rows show that `pop` is a population. */
function isHalfKnownHeader([first, ...others]: Row[]): boolean {
  return (
    findHeading(first, HEADINGS.sample) === 0 ||
    (findHeading(first, HEADINGS.population) === 1 &&
      !others.some(({ cells }) => cells[1] === first.cells[1]))
  );
}

/** A database's export, in which a locality stands for a population if nothing better does. */
function exportColumns(rows: Row[], file: string, log: Log): [Row[], number, number] | undefined {
  const names = [...HEADINGS.sample, ...RECORD_HEADINGS];
  const places = [...HEADINGS.population, 'locationid', 'locality', 'dwclocality'];
  const at = findHeader(rows, (row) =>
    [names, places].every((each) => findHeading(row, each) >= 0),
  );
  if (at < 0) return undefined;
  const [header, body] = [rows[at], rowsUnder(rows, at)];
  const population = findOnlyHeading(header, places);
  log.note(`${file}: populations are named by ${header.cells[population]}`);
  return [
    body,
    findRecordColumn(header, body, findOnlyHeading(header, names), file, log),
    population,
  ];
}

/** Rows, and the positions of the sample and the population in them. */
function locateColumns(rows: Row[], file: string, log: Log): [Row[], number, number] {
  const headerAt = findHeader(rows, (row) =>
    [HEADINGS.sample, HEADINGS.population].every((headings) => findHeading(row, headings) >= 0),
  );
  if (headerAt >= 0) {
    const sample = findOnlyHeading(rows[headerAt], HEADINGS.sample);
    return [
      rowsUnder(rows, headerAt),
      sample,
      findOnlyHeading(rows[headerAt], HEADINGS.population),
    ];
  }

  const body = rows.filter((row) => !isComment(row));
  const isHalfKnown = body.length > 0 && isHalfKnownHeader(body);
  const isPlain = isHalfKnown && findHeading(body[0], HEADINGS.population) === 1;
  const exported = isPlain ? undefined : exportColumns(rows, file, log);
  if (exported) return exported;
  if (isHalfKnown) {
    const [{ cells }] = body;
    if (cells.length > 2 && findHeading(body[0], HEADINGS.population) < 0) {
      throw missingColumn('population', cells, 'give that heading to the right one');
    }
    return [rowsUnder(body, 0), 0, 1];
  }
  // Split at spaces, `fish1 Upper Lake` would silently join `fish2 Upper Creek`.
  const wide = body.find((row) => row.spaced && row.cells.length > 2);
  if (wide) {
    throw new DataError(
      `line ${wide.line}: more than two words, so the names are unclear; ` +
        'put a tab between the sample and its population',
    );
  }
  return [body, 0, 1];
}

/** A slip of case, or a no-break space, would make two populations of one. */
function warnOfTwins(populations: string[], file: string, log: Log): void {
  const spellings = groupBy([...new Set(populations)], (name) =>
    name.toLowerCase().replace(/\s+/g, ' '),
  );
  const twins = [...spellings.values()].find(({ length }) => length > 1);
  if (!twins) return;
  log.warn(
    `${file}: ${twins.map(quote).join(' and ')} differ only in case or spaces, but count as separate populations; spell them alike if they are one`,
  );
}

function parsePopulationMap(rows: Row[], file: string, log: Log): PopulationMap {
  const [body, sample, population] = locateColumns(rows, file, log);
  if (body.length === 0) throw new DataError('it lists no samples; add a row for each');
  assertUniqueNames(body, sample, 'sample name');
  for (const row of body) assertNotSpoilt(row, population, 'population');
  warnOfTwins(
    body.map(({ cells }) => cells[population] ?? ''),
    file,
    log,
  );
  return new Map(
    body.map(({ line, cells }) => {
      if (cells[population]) return [cells[sample], cells[population]];
      throw new DataError(
        `line ${line}: ${quote(cells[sample])} has no population; give it one or remove the line`,
      );
    }),
  );
}

export function readPopulationMap(input: Input, log: Log): Promise<PopulationMap> {
  return readRows(input, log, (rows) => parsePopulationMap(rows, input.name, log));
}
