import { DataError, quote, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import {
  assertUniqueNames,
  headerWith,
  parseNumber,
  readRows,
  requireHeading,
  rowsUnder,
  type Row,
  type SampleLocation,
} from '@thalweg/tables';

/** Under numpy 2, ResistNet writes `(np.float64(89.3), np.float64(26.8))`. */
function nodeAt({ line, cells }: Row, column: number): [long: number, lat: number] {
  const cell = cells[column] ?? '';
  const numbers = cell
    .replace(/np\.float64|[()\s]/g, '')
    .split(',')
    .map(parseNumber);
  const [long = NaN, lat = NaN] = numbers;
  if (numbers.length === 2 && Math.abs(long) <= 180 && Math.abs(lat) <= 90) return [long, lat];
  throw new DataError(
    `line ${line}: the node ${quote(cell)} is not (long, lat) in degrees; give the sites with -C`,
  );
}

function parsePoints(rows: Row[]): SampleLocation[] {
  const headerAt = headerWith(rows, 'Node');
  const header = rows[headerAt];
  const [label, node, names] = ['Label', 'Node', 'Names'].map((name) =>
    requireHeading(header, name, 'give the sites with -C instead'),
  );
  const body = rowsUnder(rows, headerAt);
  if (body.length === 0)
    throw new DataError('it has a header but no sites; give the sites with -C');
  assertUniqueNames(body, label, 'label');
  return body.flatMap((row) => {
    const [long, lat] = nodeAt(row, node);
    const [first, all = ''] = [row.cells[label], row.cells[names]];
    // The label comes first, and may itself hold a comma.
    const others = (`${all},`.startsWith(`${first},`) ? all.slice(first.length) : all).split(',');
    return [...new Set([first, ...others.filter(Boolean)])].map((sample) => ({
      sample,
      lat,
      long,
    }));
  });
}

/** Every site of a pointsTable, at its node. */
export function readPoints(input: Input, log: Log): Promise<SampleLocation[]> {
  return readRows(input, log, parsePoints);
}
