import { DataError, quote, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { AGGREGATORS, type AggregatorName } from '@thalweg/numerics';
import {
  assertUniqueNames,
  findHeader,
  findHeading,
  findOnlyHeading,
  isComment,
  readRows,
  rowsUnder,
  type Row,
} from '@thalweg/tables';
import { COVARIATE_HEADINGS } from './model-spec.js';

export interface ListedCovariate {
  name: string;
  aggregator?: AggregatorName;
}

const aggregatorIn = (cell = ''): AggregatorName | undefined =>
  AGGREGATORS.find((each) => each === cell.toUpperCase());

/** Where few lines have a second column, too few have the delimiter for it to be found. */
function splitOffAggregator(row: Row): Row {
  const [, name, last] = /^(.+?)\s*[,;\s]\s*(\w*)$/.exec(row.cells.join(' ')) ?? [];
  const isMissed = row.spaced && name !== undefined && (last === '' || aggregatorIn(last));
  return isMissed ? { ...row, cells: last ? [name, last] : [name] } : row;
}

/** Each row as a covariate and then its aggregator. */
function bodyOf(rows: Row[]): Row[] {
  const headings = [COVARIATE_HEADINGS, ['aggregator', 'aggregation', 'agg', 'edgeagg']];
  const at = findHeader(rows, (row) => headings.every((each) => findHeading(row, each) >= 0));
  if (at >= 0 && !rows[at].spaced) {
    const [name, aggregator] = headings.map((each) => findOnlyHeading(rows[at], each));
    return rowsUnder(rows, at).map(({ line, cells, spaced }) => ({
      line,
      spaced,
      cells: cells[aggregator] ? [cells[name], cells[aggregator]] : [cells[name]],
    }));
  }
  const isHeader = ({ cells, ...row }: Row): boolean =>
    findHeading({ ...row, cells: cells.slice(0, 1) }, COVARIATE_HEADINGS) === 0 &&
    !aggregatorIn(cells[1]);
  return rows
    .slice(findHeader(rows.slice(0, 2), isHeader) + 1)
    .filter((row) => !isComment(row))
    .map(splitOffAggregator);
}

function parseList(rows: Row[]): ListedCovariate[] {
  const body = bodyOf(rows);
  if (body.length === 0) throw new DataError('it lists no covariates; put one on each line');
  assertUniqueNames(body, 0, 'covariate');
  return body.map(({ line, cells: [name, ...rest] }) => {
    const aggregator = aggregatorIn(rest.join(' '));
    if (aggregator || rest.length === 0) return { name, aggregator };
    throw new DataError(
      `line ${line}: ${quote(rest.join(' '))} is not an aggregator; put one covariate on each line, ` +
        `followed by nothing or one of ${AGGREGATORS.join(' ')}`,
    );
  });
}

export function readCovariateList(input: Input, log: Log): Promise<ListedCovariate[]> {
  return readRows(input, log, parseList);
}
