import { DataError, quote, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { SLOPE_PARAMETERS, termColumns, type StoredHall, type Term } from '@thalweg/resistance';
import {
  headerWith,
  parseNumber,
  readRows,
  requireHeading,
  rowsUnder,
  type Row,
} from '@thalweg/tables';
import { numberAt, termAt } from './cells.js';

/** What ResistNet's codes 0 to 8 really computed, without its --allShapes and with it. */
const RESISTNET_CODES = [0, 1, 1, 1, 1, 5, 5, 8, 8];
const RESISTNET_ALL_SHAPES_CODES = [0, 1, 2, 3, 1, 5, 6, 7, 8];

const isYes = { isValid: (value: number): boolean => value === 0 || value === 1, wanted: '0 or 1' };

function keepAt({ line, cells }: Row, column: number): boolean {
  const cell = cells[column] ?? '';
  if (/^(true|false|1|0)$/i.test(cell)) return /^[t1]/i.test(cell);
  throw new DataError(`line ${line}: keep is ${quote(cell)}; it must be True or False`);
}

/** ResistNet can write a shape of 0 beside a transform, having lost the true one. */
function withLeastShape(row: Row, shapeColumn: number): Row {
  return parseNumber(row.cells[shapeColumn] ?? '') === 0
    ? { ...row, cells: row.cells.with(shapeColumn, '1') }
    : row;
}

function parseHall(rows: Row[], name: string, allShapes: boolean): StoredHall {
  const headerAt = headerWith(rows, 'loglik');
  const header = rows[headerAt];
  const [loglik, r2m, aic, delta, keep] = ['loglik', 'r2m', 'aic', 'delta_aic_null', 'keep'].map(
    (column) => requireHeading(header, column, 'give a hall of fame from resist-ga or ResistNet'),
  );
  const lowered = header.cells.map((cell) => cell.toLowerCase());
  const columnsOf = (covariate: string): number[] =>
    termColumns(covariate).map((column) =>
      header.cells.includes(column)
        ? header.cells.indexOf(column)
        : lowered.indexOf(column.toLowerCase()),
    );
  const covariates = header.cells.filter((cell) =>
    columnsOf(cell)
      .slice(1)
      .some((column) => column >= 0),
  );
  const columns = covariates.map(columnsOf);
  const kColumn = lowered.findLastIndex(
    (cell, i) => cell === 'k' && !covariates.includes(header.cells[i]),
  );
  const isResistNet = kColumn < 0;

  function termsOf(row: Row): Term[] {
    const terms = covariates.flatMap((covariate, i) => {
      const [presence, ...rest] = columns[i];
      if (numberAt(row, presence, covariate, isYes) === 0) return [];
      if (!isResistNet) return termAt(row, covariate, i, rest);
      const term = termAt(withLeastShape(row, rest[2]), covariate, i, rest);
      return {
        ...term,
        transform: (allShapes ? RESISTNET_ALL_SHAPES_CODES : RESISTNET_CODES)[term.transform],
      };
    });
    if (terms.length > 0) return terms;
    throw new DataError(`line ${row.line}: the model has no covariate; remove the row`);
  }

  const models = rowsUnder(rows, headerAt).map((row) => ({
    model: termsOf(row),
    loglik: numberAt(row, loglik, 'loglik'),
    r2m: numberAt(row, r2m, 'r2m'),
    aic: numberAt(row, aic, 'aic'),
    deltaAicNull: numberAt(row, delta, 'delta_aic_null'),
    keep: keepAt(row, keep),
    k: isResistNet ? SLOPE_PARAMETERS : numberAt(row, kColumn, 'k'),
    isRightWay: true,
  }));
  if (models.length === 0)
    throw new DataError('it has a header but no models; run the search again');
  return { name, covariates, models, isResistNet };
}

/** Ours, which have the column k, or ResistNet's. `allShapes` says how ResistNet was run. */
export function readHall(input: Input, allShapes: boolean, log: Log): Promise<StoredHall> {
  return readRows(input, log, (rows) => parseHall(rows, input.name, allShapes));
}
