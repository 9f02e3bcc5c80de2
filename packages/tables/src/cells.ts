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

/** Spreadsheets run a cell that starts like a formula, unless an apostrophe comes first. */
export function guardFormula(text: string): string {
  return FORMULA_START.test(text) && !DECIMAL.test(text) ? `'${text}` : text;
}

export function unguardFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA_START.test(cell) ? cell.slice(1) : cell;
}
