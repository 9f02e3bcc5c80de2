import { DataError, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import type { Model } from '@thalweg/resistance';
import {
  assertUniqueNames,
  findHeader,
  findHeading,
  isComment,
  parseNumber,
  readRows,
  requireHeading,
  rowsUnder,
  type Row,
} from '@thalweg/tables';
import { termAt } from './cells.js';

/** A model and the names of its covariates, in the file's order. */
export interface ModelSpec {
  covariates: string[];
  model: Model;
}

export const COVARIATE_HEADINGS = [
  'var',
  'variable',
  'covariate',
  'vars',
  'variables',
  'covariates',
];
const COLUMNS = {
  VAR: COVARIATE_HEADINGS,
  WEIGHT: ['weight'],
  TRANSFORM: ['transform', 'trans', 'transformation'],
  SHAPE: ['shape'],
};

function findColumns(rows: Row[]): { columns: number[]; body: Row[] } {
  const isHeader = (row: Row): boolean =>
    Object.values(COLUMNS).filter((headings) => findHeading(row, headings) >= 0).length >= 2;
  const headerAt = findHeader(rows, isHeader);
  if (headerAt < 0) {
    const body = rows.filter((row) => !isComment(row));
    const odd = body.find(
      ({ cells }) => cells.length > 4 || parseNumber(cells[1] ?? '-') === undefined,
    );
    if (!odd) return { columns: [0, 1, 2, 3], body };
    throw new DataError(
      `line ${odd.line} is not part of a model; each row needs VAR WEIGHT TRANSFORM SHAPE`,
    );
  }
  const header = rows[headerAt];
  const columns = Object.entries(COLUMNS).map(([name, headings]) =>
    requireHeading(header, name, 'the header needs VAR WEIGHT TRANSFORM SHAPE', headings),
  );
  return { columns, body: rowsUnder(rows, headerAt) };
}

function parseSpec(rows: Row[]): ModelSpec {
  const { columns, body } = findColumns(rows);
  const [nameColumn, ...termColumns] = columns;
  if (body.length === 0) throw new DataError('it has no covariates; add a row for each');
  assertUniqueNames(body, nameColumn, 'covariate');
  const covariates = body.map(({ cells }) => cells[nameColumn]);
  return { covariates, model: body.map((row, i) => termAt(row, covariates[i], i, termColumns)) };
}

export function readModelSpec(input: Input, log: Log): Promise<ModelSpec> {
  return readRows(input, log, parseSpec);
}
