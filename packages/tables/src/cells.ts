import { DataError, quote } from '@thalweg/cli/errors';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const MISSING = /^(|NA|N\/A|#N\/A|NaN|null|none)$/i;
const FORMULA_START = /^'*[=+\-@\t\r]/;

/** NaN for a missing value; undefined for what is not a number. A comma is a decimal mark. */
export function parseNumber(cell: string): number | undefined {
  if (DECIMAL.test(cell)) return Number.isFinite(Number(cell)) ? Number(cell) : undefined;
  if (MISSING.test(cell)) return NaN;
  const plain = cell.replace(',', '.').replace('\u2212', '-');
  return DECIMAL.test(plain) ? parseNumber(plain) : undefined;
}

/** `1,234` is a decimal only if another value, such as `0,5`, shows that commas are used so. */
export function assertCommasAreDecimal(
  forEachCell: (visit: (cell: string, line: number) => void) => void,
): void {
  let doubtful: string | undefined;
  let isSettled = false;
  forEachCell((cell, line) => {
    if (/^-?[1-9]\d{0,2},\d{3}$/.test(cell)) doubtful ??= `line ${line}: ${quote(cell)}`;
    else isSettled ||= cell.includes(',');
  });
  if (!doubtful || isSettled) return;
  throw new DataError(
    `${doubtful} could be thousands or a decimal; use decimal points and no thousands separators`,
  );
}

/** Spreadsheets run a cell that starts like a formula, unless an apostrophe comes first. */
export function guardFormula(text: string): string {
  return FORMULA_START.test(text) && !DECIMAL.test(text) ? `'${text}` : text;
}

export function unguardFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA_START.test(cell) ? cell.slice(1) : cell;
}
