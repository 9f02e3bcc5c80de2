import { DataError, missingColumn, quote, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import {
  assertUniqueNames,
  findHeading,
  findHeader,
  findOnlyHeading,
  HEADINGS,
  isComment,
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

/** Rows, and the positions of the sample and the population in them. */
function locateColumns(rows: Row[]): [Row[], number, number] {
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
  if (body.length > 0 && isHalfKnownHeader(body)) {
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

function parsePopulationMap(rows: Row[]): PopulationMap {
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
