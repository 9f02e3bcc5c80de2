import { DataError, quote } from '@thalweg/cli/errors';
import type { Row } from './split.js';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const MISSING = /^(|NA|N\/A|#N\/A|NaN|null|none)$/i;
const FORMULA_START = /^'*[=+\-@\t\r]/;

/** NaN for a missing value; undefined for what is not a number. A comma is a decimal mark. */
export function parseNumber(cell: string): number | undefined {
  if (DECIMAL.test(cell)) {
    const value = Number(cell);
    return Number.isFinite(value) ? value : undefined;
  }
  if (MISSING.test(cell)) return NaN;
  const plain = cell.replace(',', '.').replace('\u2212', '-');
  return DECIMAL.test(plain) ? parseNumber(plain) : undefined;
}

/** `1,234` is a decimal only if another value, such as `0,5`, shows that commas are used so. */
export class CommaCheck {
  private doubtful: string | undefined;
  private isSettled = false;

  static of(parts: readonly (CommaCheck | undefined)[]): CommaCheck {
    const all = new CommaCheck();
    all.doubtful = parts.find((part) => part?.doubtful)?.doubtful;
    all.isSettled = parts.some((part) => part?.isSettled);
    return all;
  }

  see(cell: string, line: number): void {
    if (!cell.includes(',')) return;
    if (/^-?[1-9]\d{0,2},\d{3}$/.test(cell)) this.doubtful ??= `line ${line}: ${quote(cell)}`;
    else this.isSettled = true;
  }

  assertDecimal(): void {
    if (!this.doubtful || this.isSettled) return;
    throw new DataError(
      `${this.doubtful} could be thousands or a decimal; use decimal points and no thousands separators`,
    );
  }
}

export function assertCommasAreDecimal(rows: readonly Row[], columns: readonly number[]): void {
  const check = new CommaCheck();
  for (const { cells, line } of rows) columns.forEach((at) => check.see(cells[at] ?? '', line));
  check.assertDecimal();
}

/** Spreadsheets run a cell that starts like a formula, unless an apostrophe comes first. */
export function guardFormula(text: string): string {
  return FORMULA_START.test(text) && !DECIMAL.test(text) ? `'${text}` : text;
}

export function unguardFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA_START.test(cell) ? cell.slice(1) : cell;
}
