import { blame, count, DataError, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import type { PairMatrix } from '@thalweg/numerics';
import { assertUniqueNames } from './columns.js';
import { layoutOfRows, toNumberRow, type Layout, type NumberRow } from './matrix-rows.js';
import { parseMatrix } from './matrix.js';
import { readRows, rowBatches, type Row } from './rows.js';

/** From rows that start with a family and an individual: the latter, or both if it is not unique. */
export function plinkSampleNames(rows: readonly Pick<Row, 'line' | 'cells'>[]): string[] {
  const individuals = rows.map(({ cells }) => cells[1] ?? cells[0]);
  if (new Set(individuals).size === rows.length) return individuals;
  const joined = rows.map(({ line, cells }) => ({
    line,
    cells: [cells.slice(0, 2).join('_')],
    spaced: true,
  }));
  assertUniqueNames(joined, 0, 'sample');
  return joined.map(({ cells }) => cells[0]);
}

/** PLINK's `square`, `square0` (zeros above the diagonal) or `triangle` (from the second sample on). */
function plinkLayout(rows: NumberRow[], names: string[], idFile: string): Layout {
  const n = names.length;
  const isTriangle = rows[0].values.length === 1 && n > 1;
  const skipped = isTriangle ? n - rows.length : 0;
  const remedy = `${idFile} has ${count(n, 'sample')}; give the .id file of the same PLINK run`;
  if (skipped < 0 || skipped > 1 || rows.length + skipped !== n) {
    throw new DataError(`it has ${count(rows.length, 'row')}, but ${remedy}`);
  }
  const ragged = rows.find(({ values }, i) => values.length !== (isTriangle ? i + 1 : n));
  if (ragged) {
    throw new DataError(
      `line ${ragged.line}: ${count(ragged.values.length, 'value')}, but ${remedy}`,
    );
  }
  const isLowerOnly = rows.every(({ values }, i) =>
    values.subarray(i + 1).every((value) => value === 0),
  );
  const stated = isLowerOnly
    ? rows.map((row, i) => ({ ...row, values: row.values.subarray(0, i + 1) }))
    : rows;
  return layoutOfRows(names, stated, (_, i) => [i + skipped, 0]);
}

/** Reads a `.dist` or `.mdist` file of PLINK 1.9, with its `.id` file. */
export async function readPlinkDistances(input: Input, ids: Input, log: Log): Promise<PairMatrix> {
  const names = await readRows(ids, log, (rows) =>
    plinkSampleNames(rows.filter(({ cells }, i) => i > 0 || !/^#?[FI]ID$/.test(cells[0]))),
  );
  return blame(input.name, async () => {
    const numbers: NumberRow[] = [];
    for await (const { rows } of rowBatches(input, log)) {
      for (const { line, cells } of rows) {
        const stated = cells.map((cell) => (cell === '-nan' ? 'NA' : cell));
        numbers.push(toNumberRow({ line, cells: ['', ...stated] }));
      }
    }
    return parseMatrix(plinkLayout(numbers, names, ids.name), input.name, log);
  });
}
