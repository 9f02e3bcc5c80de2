import { DataError, lettersAndDigits, missingColumn, quote, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import {
  findOnlyHeading,
  headerWith,
  parseNumber,
  readRows,
  rowsUnder,
  type Row,
} from '@thalweg/tables';

export function numberAt({ line, cells }: Row, column: number, heading: string): number {
  const value = parseNumber(cells[column] ?? '');
  if (value !== undefined) return value;
  throw new DataError(`line ${line}: ${heading} is ${quote(cells[column])}, not a number; mend it`);
}

export interface Entry {
  has(heading: string): boolean;
  text(heading: string): string;
  number(heading: string): number;
}

/** The rows of a tool's table, whose header has the `landmark`. `maker` is the command that writes it. */
export function readEntries<Item>(
  input: Input,
  { landmark, maker }: { landmark: string; maker: string },
  log: Log,
  itemOf: (entry: Entry) => Item,
): Promise<Item[]> {
  return readRows(input, log, (rows) => {
    const headerAt = headerWith(rows, landmark);
    const header = rows[headerAt];
    const columns = new Map<string, number>();
    const find = (heading: string): number => {
      if (!columns.has(heading))
        columns.set(heading, findOnlyHeading(header, [lettersAndDigits(heading)]));
      return columns.get(heading) as number;
    };
    const need = (heading: string): number => {
      if (find(heading) >= 0) return find(heading);
      throw missingColumn(heading, header.cells, `give the table from ${maker}`);
    };
    need(landmark);
    const body = rowsUnder(rows, headerAt);
    if (body.length === 0) throw new DataError(`it has a header but no rows; run ${maker} again`);
    return body.map((row) =>
      itemOf({
        has: (heading) => find(heading) >= 0,
        text: (heading) => row.cells[need(heading)] ?? '',
        number(heading) {
          if (need(heading) < row.cells.length || row !== body.at(-1))
            return numberAt(row, need(heading), heading);
          throw new DataError(
            `line ${row.line} ends before ${heading}; check that the file is whole`,
          );
        },
      }),
    );
  });
}
