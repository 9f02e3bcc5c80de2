import {
  count,
  DataError,
  listSome,
  noNamesInCommon,
  spellingHint,
  type Log,
} from '@thalweg/cli/errors';

/** The samples, or other places, whose environment is wanted. */
export interface Places {
  /** What to call their file in a message. */
  origin: string;
  names: readonly string[];
  /** All that their file has, in its order. */
  inFile: readonly string[];
}

export const numberedNames = (length: number): string[] =>
  Array.from({ length }, (_, i) => String(i + 1));

const isNumbered = (names: readonly string[]): boolean =>
  names.every((name, i) => name === String(i + 1));

/** Each place's row, or −1. `rows` is their number if they have no names. Order counts only where names cannot. */
export function joinRows(
  file: string,
  rows: readonly string[] | number,
  { origin, names, inFile }: Places,
  log: Log,
): number[] {
  const rowCount = typeof rows === 'number' ? rows : rows.length;
  if (typeof rows !== 'number') {
    const rowOf = new Map(rows.map((name, row) => [name, row]));
    if (inFile.some((name) => rowOf.has(name))) {
      const known = new Set(inFile);
      const unused = rows.filter((name) => !known.has(name));
      const hint = spellingHint(rows, inFile);
      if (unused.length > 0)
        log[hint ? 'warn' : 'note'](
          `${file}: ${count(unused.length, 'row')} not in ${origin}: ${listSome(unused)}${hint}`,
        );
      return names.map((name) => rowOf.get(name) ?? -1);
    }
    if (rowCount !== inFile.length || !(isNumbered(rows) || isNumbered(inFile))) {
      throw Object.assign(noNamesInCommon(['its rows', rows], [origin, inFile]), { file });
    }
  }
  if (rowCount !== inFile.length) {
    throw new DataError(
      `it has ${count(rowCount, 'row')} and no names, but there are ${inFile.length} in ${origin}; give a row for each in their order, or add a column "sample"`,
      file,
    );
  }
  if (typeof rows !== 'number' || !isNumbered(inFile)) {
    log.warn(
      `${file} and ${origin} do not both have names, so they are joined by position; check that their order is the same`,
    );
  }
  const positionOf = new Map(inFile.map((name, position) => [name, position]));
  return names.map((name) => positionOf.get(name) as number);
}
