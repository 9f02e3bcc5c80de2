import { blame, DataError, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { unguardFormula } from './cells.js';
import {
  assertNotSpoilt,
  findHeading,
  HEADINGS,
  isComment,
  MOST_TITLE_ROWS,
  RECORD_HEADINGS,
} from './columns.js';
import { openTable } from './rows.js';
import { cleanCell, detectDelimiter, splitCells } from './split.js';

const NAME_HEADINGS = [...HEADINGS.sample, ...RECORD_HEADINGS];
const NOT_A_NAME = /^(#($|[\s#]|[FI]ID\b)|sep=.?$)/;

async function readCells(input: Input, isKnown: Set<string>, log: Log): Promise<string[][]> {
  const table = await openTable(input, log);
  if (Array.isArray(table)) {
    const rows = table.filter((row) => !isComment(row));
    for (const row of rows) assertNotSpoilt(row, 0, 'sample name');
    return rows.map(({ cells }) => cells);
  }
  const rows: string[][] = [];
  let delimiter: string | undefined;
  for await (const text of table) {
    const split = (delimiter ??= detectDelimiter(text));
    for (const line of text.match(/\S.*/g) ?? []) {
      if (NOT_A_NAME.test(line.trim())) continue;
      const whole = [line.trim(), unguardFormula(line.trim())].find((name) => isKnown.has(name));
      rows.push(
        whole ? [whole] : splitCells(line.trim(), split).map((cell) => cleanCell(cell, split)),
      );
    }
  }
  return rows;
}

/** The rows under any titles and header, and the column that is headed as the names. */
function underHeader(rows: string[][], isKnown: Set<string>): [rows: string[][], column: number] {
  let found: [string[][], number] = [rows, 0];
  for (const [at, cells] of rows.slice(0, MOST_TITLE_ROWS).entries()) {
    if (cells.some((cell) => isKnown.has(cell))) break;
    const column = findHeading({ line: at, cells, spaced: false }, NAME_HEADINGS);
    if (column >= 0) found = [rows.slice(at + 1), column];
  }
  return found;
}

/**
 * Names, one to a line or in the first column of a table. A name may hold spaces or commas, so the
 * `known` ones settle where it ends.
 */
export function readSampleList(
  input: Input,
  known: readonly string[],
  log: Log,
): Promise<string[]> {
  return blame(input.name, async () => {
    const isKnown = new Set(known);
    const [rows, column] = underHeader(await readCells(input, isKnown, log), isKnown);
    // PLINK's lists start with the family, which can also be a sample's name.
    const [names] = [
      rows.map(([first]) => first),
      rows.map((cells) => cells[column] ?? ''),
      rows.map(([first, second]) => second ?? first),
      rows.map((cells) => cells.slice(0, 2).join('_')),
    ]
      .map((reading) => reading.filter((name) => name !== ''))
      .map(
        (reading) => [reading, new Set(reading.filter((name) => isKnown.has(name))).size] as const,
      )
      .reduce((best, each) => (each[1] > best[1] ? each : best));
    if (names.length === 0) throw new DataError('it lists no samples; put one name on each line');
    return names;
  });
}
