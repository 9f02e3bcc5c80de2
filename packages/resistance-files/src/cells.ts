import { DataError, quote } from '@thalweg/cli/errors';
import { LARGEST_SHAPE, type Term } from '@thalweg/resistance';
import { parseNumber, type Row } from '@thalweg/tables';

export function numberAt(
  { line, cells }: Row,
  column: number,
  what: string,
  {
    isValid = Number.isFinite,
    wanted = 'a number',
  }: { isValid?: (value: number) => boolean; wanted?: string } = {},
): number {
  const cell = cells[column] ?? '';
  const value = parseNumber(cell);
  if (value !== undefined && isValid(value)) return value;
  throw new DataError(
    `line ${line}: ${what} is ${cell ? quote(cell) : 'missing'}; it must be ${wanted}`,
  );
}

/** A covariate's weight, transform and shape, from those three columns. */
export function termAt(row: Row, name: string, covariate: number, columns: number[]): Term {
  const weight = numberAt(row, columns[0], `the weight of ${name}`);
  const transform = numberAt(row, columns[1], `the transform of ${name}`, {
    isValid: (code) => Number.isInteger(code) && code >= 0 && code <= 8,
    wanted: 'a whole number from 0 to 8',
  });
  if (transform === 0) return { covariate, weight, transform, shape: 0 };
  const shape = numberAt(row, columns[2], `the shape of ${name}`, {
    isValid: (value) => value > 0 && value <= LARGEST_SHAPE,
    wanted: `above 0 and at most ${LARGEST_SHAPE}`,
  });
  return { covariate, weight, transform, shape };
}
