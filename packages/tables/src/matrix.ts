import { count, DataError, quote, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { createPairMatrix, type PairMatrix } from '@thalweg/numerics';
import { assertCommasAreDecimal, parseNumber } from './cells.js';
import { detectLayout, type Layout } from './matrix-layouts.js';
import { readRows } from './rows.js';

// Other programs sum the two directions of a route in different orders.
const SYMMETRY_TOLERANCE = 1e-9;

function differ(a: number, b: number): boolean {
  return Math.abs(a - b) > SYMMETRY_TOLERANCE * Math.max(Math.abs(a), Math.abs(b));
}

export function parseMatrix(layout: Layout, file: string, log: Log): PairMatrix {
  assertCommasAreDecimal((visit) =>
    layout.forEachCell((_from, _to, cell, line) => visit(cell, line)),
  );
  const { names } = layout;
  const n = names.length;
  if (n === 0) throw new DataError('it has a header but no distances; check how it was made');
  const indexOf = new Map(names.map((name, i) => [name, i]));
  const stated = new Float64Array(n * n).fill(NaN);
  let nonZeroDiagonal = 0;

  layout.forEachCell((from, to, cell, line) => {
    const value = parseNumber(cell);
    if (value === undefined) {
      throw new DataError(
        `line ${line}: ${quote(cell)} (${from} to ${to}) is not a number; write NA if it is missing`,
      );
    }
    if (Number.isNaN(value)) return;
    if (from === to) {
      if (Math.abs(value) > SYMMETRY_TOLERANCE) nonZeroDiagonal++;
      return;
    }
    const [i, j] = [indexOf.get(from), indexOf.get(to)] as number[];
    const place = Math.min(i, j) * n + Math.max(i, j);
    const earlier = stated[place];
    if (differ(value, earlier)) {
      throw new DataError(
        `line ${line}: the matrix is not symmetric: ${from} to ${to} is both ${earlier} and ` +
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
  return createPairMatrix(names, (i, j) => stated[i * n + j]);
}

/** Reads a square, triangular or long matrix. */
export function readMatrix(input: Input, log: Log): Promise<PairMatrix> {
  return readRows(input, log, (rows) => parseMatrix(detectLayout(rows), input.name, log));
}
