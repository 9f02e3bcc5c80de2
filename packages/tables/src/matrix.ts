import { blame, count, DataError, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import type { PairMatrix } from '@thalweg/numerics';
import { assertOnlyTitlesAbove, findHeader } from './columns.js';
import { isLongHeader, LongMatrix } from './long-matrix.js';
import { GridMatrix } from './matrix-layouts.js';
import { assertFewNames, type Layout } from './matrix-rows.js';
import { rowBatches } from './rows.js';

// Other programs sum the two directions of a route in different orders.
const SYMMETRY_TOLERANCE = 1e-9;

function differ(a: number, b: number): boolean {
  return Math.abs(a - b) > SYMMETRY_TOLERANCE * Math.max(Math.abs(a), Math.abs(b));
}

/** Past this many names, a matrix must state at least this share of its cells. */
const SPARSE = { names: 5000, share: 1e-3 };

function allocate({ names: { length: n }, cellCount }: Layout): Float64Array {
  if (n === 0) throw new DataError('it has a header but no distances; check how it was made');
  assertFewNames(n);
  if (n > SPARSE.names && cellCount < SPARSE.share * n * n) {
    throw new DataError(
      `it has ${n} names but only ${count(cellCount, 'distance')}; check that it is a matrix, and list every pair`,
    );
  }
  try {
    return new Float64Array(n * n).fill(NaN);
  } catch {
    throw new DataError(`a matrix of ${n} names does not fit in memory; use fewer`);
  }
}

export function parseMatrix(layout: Layout, file: string, log: Log): PairMatrix {
  const { names } = layout;
  const n = names.length;
  const stated = allocate(layout);
  let nonZeroDiagonal = 0;

  layout.forEachValue((i, j, value, line) => {
    if (Number.isNaN(value)) return;
    if (i === j) {
      if (Math.abs(value) > SYMMETRY_TOLERANCE) nonZeroDiagonal++;
      return;
    }
    const place = Math.min(i, j) * n + Math.max(i, j);
    const earlier = stated[place];
    if (differ(value, earlier)) {
      throw new DataError(
        `line ${line}: the matrix is not symmetric: ${names[i]} to ${names[j]} is both ${earlier} and ` +
          `${value}; if only one triangle holds distances, leave the other empty or NA`,
      );
    }
    stated[place] = Number.isNaN(earlier) ? value : (earlier + value) / 2;
  });

  if (nonZeroDiagonal > 0) {
    log.warn(
      `${file}: ignored ${count(nonZeroDiagonal, 'non-zero value')} on the diagonal; ` +
        'check that the matrix holds distances, not similarities',
    );
  }
  for (let i = 0; i < n; i++) {
    stated[i * n + i] = 0;
    for (let j = 0; j < i; j++) stated[i * n + j] = stated[j * n + i];
  }
  return { names, values: stated };
}

/** Reads a square, triangular or long matrix. */
export function readMatrix(input: Input, log: Log): Promise<PairMatrix> {
  return blame(input.name, async () => {
    let gathered!: LongMatrix | GridMatrix;
    for await (const { rows } of rowBatches(input, log)) {
      const longAt = gathered ? -1 : findHeader(rows, (row) => isLongHeader(row, rows));
      if (longAt >= 0) assertOnlyTitlesAbove(rows, longAt);
      gathered ??= longAt >= 0 ? new LongMatrix() : new GridMatrix(rows);
      gathered.add(rows.slice(longAt + 1));
    }
    return parseMatrix(gathered.layout(), input.name, log);
  });
}
