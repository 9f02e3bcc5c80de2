import { DataError } from './errors.js';

const LONGEST_QUOTE = 60;
const MOST_COLUMNS_LISTED = 40;

/** A value from a user's file, safe to show on one line of a terminal. */
export function quote(value: unknown): string {
  const text = typeof value === 'string' ? value : String(JSON.stringify(value));
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return typeof value === 'string' ? JSON.stringify(shown) : shown;
}

export function count(n: number, singular: string, plural = `${singular}s`): string {
  return `${n} ${n === 1 ? singular : plural}`;
}

export function listSome(items: readonly (string | number)[], most = 5): string {
  const shown = items.slice(0, most).join(', ');
  return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}

/** A name without its case and punctuation. */
export const lettersAndDigits = (name: string): string =>
  name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

export function missingColumn(
  wanted: string,
  present: readonly string[],
  remedy: string,
): DataError {
  const stem = lettersAndDigits(wanted).slice(0, 3);
  const isNear = (name: string): boolean => lettersAndDigits(name).startsWith(stem);
  // A wide table is cut short, so the likely names go first.
  const listed =
    present.length > MOST_COLUMNS_LISTED
      ? [...present.filter(isNear), ...present.filter((name) => !isNear(name))]
      : present;
  return new DataError(
    `no column ${quote(wanted)}; ${remedy}\n` +
      `columns present: ${listSome(listed, MOST_COLUMNS_LISTED) || 'none'}`,
  );
}
