import { DataError, quote, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import {
  assertUniqueNames,
  findColumn,
  findHeader,
  findOnlyColumn,
  HEADINGS,
  isComment,
  rowsUnder,
} from './columns.js';
import { readRows, type Row } from './rows.js';

/** Each sample's population. */
export type PopulationMap = ReadonlyMap<string, string>;

/** Rows, and the positions of the sample and the population in them. */
function locateColumns(rows: Row[]): [Row[], number, number] {
  const headerAt = findHeader(
    rows,
    (row) =>
      findColumn(row, HEADINGS.sample) >= 0 &&
      (row.cells.length === 2 || findColumn(row, HEADINGS.population) >= 0),
  );
  if (headerAt >= 0) {
    const sample = findOnlyColumn(rows[headerAt], HEADINGS.sample);
    const population = findOnlyColumn(rows[headerAt], HEADINGS.population);
    return [rowsUnder(rows, headerAt), sample, population >= 0 ? population : 1 - sample];
  }

  const body = rows.filter((row) => !isComment(row));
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

export function parsePopulationMap(rows: Row[]): PopulationMap {
  const [body, sample, population] = locateColumns(rows);
  if (body.length === 0) throw new DataError('it lists no samples; add a row for each');
  assertUniqueNames(body, sample, 'sample name');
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
  return readRows(input, log, parsePopulationMap);
}
