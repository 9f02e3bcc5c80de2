import { DataError } from '@thalweg/cli/errors';
import { CommaCheck, parseNumber } from './cells.js';
import { assertNotSpoilt } from './columns.js';
import { assertFewNames, detached, notANumber, type Layout } from './matrix-rows.js';
import type { Row } from './split.js';

/** Rows beyond one for each ordered pair, which can only be repeats. */
const MOST_REPEATS = 1 << 21;
const FIELDS = 4;

/** `From To …`, or `pop1 pop2 …` unless those are the names of rows. */
export function isLongHeader({ cells }: Row, rows: Row[]): boolean {
  if (cells.length !== 3) return false;
  const pair = `${cells[0]} ${cells[1]}`;
  const isNumbered = /^#?(\D+)1 \1[2]$/.test(pair);
  return /^from to$/i.test(pair) || (isNumbered && !rows.some((row) => row.cells[0] === cells[1]));
}

/** Gathers a matrix that has a row for each pair. */
export class LongMatrix {
  private readonly indexOf = new Map<string, number>();
  private readonly commas = new CommaCheck();
  /** From, to, value and line, for each row of a batch. */
  private readonly batches: Float64Array[] = [];
  private rowCount = 0;

  private position(name: string): number {
    const { indexOf } = this;
    const known = indexOf.get(name);
    if (known !== undefined) return known;
    assertFewNames(indexOf.size + 1);
    return indexOf.set(detached(name), indexOf.size).size - 1;
  }

  add(rows: readonly Row[]): void {
    const batch = new Float64Array(FIELDS * rows.length);
    rows.forEach((row, i) => {
      const { line, cells } = row;
      const [from, to, cell = ''] = cells;
      if (cells.length > 3 || !from || !to) {
        throw new DataError(`line ${line}: a row needs two names and one distance; mend it`);
      }
      assertNotSpoilt(row, 0, 'name');
      assertNotSpoilt(row, 1, 'name');
      const value = parseNumber(cell);
      if (value === undefined) throw notANumber(cell, from, to, line);
      this.commas.see(cell, line);
      batch[FIELDS * i] = this.position(from);
      batch[FIELDS * i + 1] = this.position(to);
      batch[FIELDS * i + 2] = value;
      batch[FIELDS * i + 3] = line;
    });
    this.batches.push(batch);
    this.rowCount += rows.length;
    if (this.rowCount > this.indexOf.size ** 2 + MOST_REPEATS) {
      throw new DataError('it repeats its pairs millions of times; give each pair once');
    }
  }

  layout(): Layout {
    this.commas.assertDecimal();
    return {
      names: [...this.indexOf.keys()],
      cellCount: this.rowCount,
      forEachValue: (visit) => {
        for (const batch of this.batches) {
          for (let at = 0; at < batch.length; at += FIELDS)
            visit(batch[at], batch[at + 1], batch[at + 2], batch[at + 3]);
        }
      },
    };
  }
}
