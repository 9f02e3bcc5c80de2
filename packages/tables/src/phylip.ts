// PHYLIP's matrices: a count, then rows that may be wrapped and whose names may fill ten characters.
import { CommaCheck, parseNumber } from './cells.js';
import { layoutOfRows, toNumberRow, type Layout, type NumberRow } from './matrix-rows.js';
import type { Row } from './split.js';

const NAME_WIDTH = 10;

/** For row i of n, the columns that it holds. */
const SHAPES: ((i: number, n: number) => [first: number, end: number])[] = [
  (_, n) => [0, n],
  (i) => [0, i],
  (i) => [0, i + 1],
  (i, n) => [i, n],
  (i, n) => [i + 1, n],
];

export const isPhylipCount = ({ cells }: Row): boolean => /^\d+$/.test(cells.join());

/** The row with its first ten characters for a name, spaces and all. `relaxed` ends its name at a space. */
export function strictReading({ line, text }: Row, relaxed: NumberRow): NumberRow {
  const name = text?.slice(0, NAME_WIDTH).trim();
  if (!text || !name || name === relaxed.cells[0] || text[0] === ' ') return relaxed;
  return toNumberRow({ line, cells: [name, ...(text.slice(NAME_WIDTH).match(/\S+/g) ?? [])] });
}

/** Joins lines into n rows of this shape, if they make exactly that. */
function unwrap(
  starts: readonly NumberRow[],
  lines: readonly NumberRow[],
  n: number,
  shape: (typeof SHAPES)[number],
): NumberRow[] | undefined {
  const rows: NumberRow[] = [];
  for (let at = 0; at < lines.length;) {
    const start = starts[at++];
    const [first, end] = shape(rows.length, n);
    if (rows.length === n || start.word || start.cells[0] === '') return undefined;
    const more: NumberRow[] = [];
    let filled = start.values.length;
    while (filled < end - first && at < lines.length) {
      const next = lines[at++];
      if (next.word || parseNumber(next.cells[0]) === undefined) return undefined;
      more.push(next);
      filled += 1 + next.values.length;
    }
    if (filled !== end - first) return undefined;
    rows.push(more.length > 0 ? joined(start, more, filled) : start);
  }
  return new Set(rows.map(({ cells }) => cells[0])).size === n ? rows : undefined;
}

function joined(start: NumberRow, more: readonly NumberRow[], length: number): NumberRow {
  const values = new Float64Array(length);
  const commas = CommaCheck.of([start, ...more].map((row) => row.commas));
  values.set(start.values);
  let at = start.values.length;
  for (const { cells, values: rest, line } of more) {
    commas.see(cells[0], line);
    values[at] = parseNumber(cells[0]) as number;
    values.set(rest, at + 1);
    at += 1 + rest.length;
  }
  return { ...start, values, commas };
}

/** From the lines under the count, each read in both ways. */
export function phylipLayout(
  n: number,
  relaxed: readonly NumberRow[],
  strict: readonly NumberRow[],
): Layout | undefined {
  let fallback: Layout | undefined;
  for (const starts of n > 1 ? [relaxed, strict] : []) {
    for (const shape of SHAPES) {
      const rows = unwrap(starts, relaxed, n, shape);
      if (!rows) continue;
      const names = rows.map(({ cells }) => cells[0]);
      const layout = layoutOfRows(names, rows, (_, i) => [i, shape(i, n)[0]]);
      // Split at its space, `North 1` gives its row one value more, and a diagonal that is not zero.
      if (rows.every(({ values }, i) => !values[i - shape(i, n)[0]])) return layout;
      fallback ??= layout;
    }
  }
  return fallback;
}
