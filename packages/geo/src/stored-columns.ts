import { columnsOf, valueIn, type Attributes } from './features.js';

/** What a format can hold in its attribute tables. */
export interface ColumnLimits {
  nameBytes: number;
  textBytes: number;
  /** Characters that a name cannot have. */
  forbidden: RegExp;
  /** Lower-case names that the format keeps for itself. */
  reserved: readonly string[];
  /** Numbers are stored as decimal text of a declared width. */
  fixedWidth: boolean;
}

export interface Column {
  name: string;
  storedName: string;
  kind: 'Integer' | 'Integer64' | 'Real' | 'String' | 'Json';
  width?: number;
  decimals?: number;
}

const MOST_DECIMALS = 40;
const WIDEST_NUMBER = 250;

export function truncateBytes(text: string, most: number): string {
  if (Buffer.byteLength(text) <= most) return text;
  return text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(most)).read);
}

function kindOf(values: unknown[]): Column['kind'] {
  // A column with nothing in it is a result that came out NA.
  if (values.length === 0) return 'Real';
  if (values.every((value) => typeof value === 'string')) return 'String';
  if (!values.every((value) => typeof value === 'number')) return 'Json';
  if (!values.every(Number.isSafeInteger)) return 'Real';
  return values.every((value) => Math.abs(value) < 1e8) ? 'Integer' : 'Integer64';
}

/** Wide enough that each number reads back as it was; the default 15 decimals are not. */
function realWidth(values: number[]): Pick<Column, 'width' | 'decimals'> {
  let [digits, decimals] = [1, 1];
  for (const value of values) {
    const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
    digits = Math.max(digits, Number(exponent) + 1);
    decimals = Math.max(decimals, Math.max(0, mantissa.length - 2) - Number(exponent));
  }
  decimals = Math.min(decimals, MOST_DECIMALS);
  return { width: Math.min(digits + decimals + 2, WIDEST_NUMBER), decimals };
}

function storableName(name: string, limits: ColumnLimits, taken: Set<string>): string {
  const clean = name.replace(limits.forbidden, '_') || '_';
  for (let attempt = 0; ; attempt++) {
    const suffix = attempt > 0 ? `_${attempt}` : '';
    const candidate = truncateBytes(clean, limits.nameBytes - suffix.length) + suffix;
    if (taken.has(candidate.toLowerCase())) continue;
    taken.add(candidate.toLowerCase());
    return candidate;
  }
}

/** The text or number that stands for a value in its column. */
export function encodeValue(value: unknown, { kind }: Column): unknown {
  if (value === null || value === undefined) return null;
  return kind === 'Json' ? JSON.stringify(value) : value;
}

/** Gives each attribute a name, type and width that the format can hold. */
export function planColumns(rows: Attributes[], limits: ColumnLimits): Column[] {
  const taken = new Set(limits.reserved);
  return columnsOf(rows).map((name) => {
    const values = rows.map((row) => valueIn(row, name) ?? null).filter((value) => value !== null);
    const column: Column = {
      name,
      storedName: storableName(name, limits, taken),
      kind: kindOf(values),
    };
    if (column.kind === 'String' || column.kind === 'Json') {
      const bytes = values.map((value) => Buffer.byteLength(encodeValue(value, column) as string));
      const longest = bytes.reduce((most, size) => Math.max(most, size), 1);
      return { ...column, width: Math.min(longest, limits.textBytes) };
    }
    const needsWidth = limits.fixedWidth && column.kind === 'Real';
    return needsWidth ? { ...column, ...realWidth(values as number[]) } : column;
  });
}
