import { DataError, quote, SILENT } from '@thalweg/cli/errors';
import { assertExtensionFits, extensionOf, type Input, type Outputs } from '@thalweg/cli/io';
import { createPairMatrix, forEachPair, type PairMatrix } from '@thalweg/numerics';
import { parseNumber } from './cells.js';
import type { Row } from './rows.js';
import { streamRows } from './stream.js';
import { formatTable } from './write.js';

export interface LocusMatrix {
  locus: string;
  matrix: PairMatrix;
}

const HEADER = ['locus', 'From', 'To', 'Distance'];

export const isLocusHeader = (cells: readonly string[]): boolean =>
  cells.join().toLowerCase() === HEADER.join().toLowerCase();

/** A row for each pair at each locus, written as they come. */
export async function writeLocusMatrices(
  outputs: Outputs,
  path: string,
  loci: AsyncIterable<LocusMatrix>,
): Promise<void> {
  assertExtensionFits(path, ['.tsv', '.csv']);
  const isCsv = extensionOf(path) === '.csv';
  const delimiter = isCsv ? ',' : '\t';
  const cells = (header: string[]): string =>
    [...formatTable({ header, rows: [] }, isCsv)].join('').slice(0, -1);
  // Each line is ended only by the next, so that a reader can tell if the stream broke off.
  async function* text(): AsyncGenerator<string> {
    let block = cells(HEADER);
    let quoted: string[] | undefined;
    for await (const { locus, matrix } of loci) {
      const names = (quoted ??= matrix.names.map((name) => cells([name]) + delimiter));
      const start = `\n${cells([locus])}${delimiter}`;
      forEachPair(names.length, (i, j) => {
        const value = matrix.values[i * names.length + j];
        block += start + names[i] + names[j] + (Number.isNaN(value) ? 'NA' : value);
      });
      yield block;
      block = '';
    }
    yield `${block}\n`;
  }
  await outputs.writeNow(path, text());
}

/** With more names, the rows are counted before room is made for every pair. */
const MOST_UNCHECKED = 1000;

function cutShort(rows: readonly Row[], n: number): DataError {
  const { line, cells } = rows[rows.length - 1];
  return new DataError(
    `line ${line}: ${quote(cells[0])} ends after ${rows.length} of ${(n * (n - 1)) / 2} pairs; check that the file is whole, and keep its NA rows`,
  );
}

function toMatrix(rows: readonly Row[], names: readonly string[]): LocusMatrix {
  const n = names.length;
  const indexOf = new Map(names.map((name, i) => [name, i]));
  if (rows.length < (n * (n - 1)) / 2 && n > MOST_UNCHECKED) throw cutShort(rows, n);
  const values = new Float64Array(n * n).fill(NaN);
  const isStated = new Uint8Array(n * n);
  for (const { line, cells } of rows) {
    const [i, j] = [indexOf.get(cells[1]), indexOf.get(cells[2])];
    const value = cells[3] === 'NA' ? NaN : parseNumber(cells[3] ?? '');
    if (i === undefined || j === undefined) {
      throw new DataError(
        `line ${line}: ${quote(cells[i === undefined ? 1 : 2])} is not at the first locus; list every pair there, with NA if need be`,
      );
    }
    const at = Math.min(i, j) * n + Math.max(i, j);
    if (value === undefined || cells.length > 4 || isStated[at]++) {
      throw new DataError(
        `line ${line}: a row needs a locus, a pair that is new at it, and a distance; mend it`,
      );
    }
    values[at] = value;
  }
  if (rows.length < (n * (n - 1)) / 2) throw cutShort(rows, n);
  return { locus: rows[0].cells[0], matrix: createPairMatrix(names, (i, j) => values[i * n + j]) };
}

/** Reads what `writeLocusMatrices` wrote. Neighbouring loci may share a name. */
export async function* readLocusMatrices(input: Input, log = SILENT): AsyncGenerator<LocusMatrix> {
  let block: Row[] = [];
  let names: string[] | undefined;
  const finish = (): LocusMatrix =>
    toMatrix(block, (names ??= [...new Set(block.flatMap(({ cells }) => cells.slice(1, 3)))]));
  for await (const rows of streamRows(input, { log })) {
    for (const row of rows) {
      const { cells } = row;
      if (cells[3] === HEADER[3] || (!names && block.length === 0 && isLocusHeader(cells)))
        continue;
      const first = block.at(0)?.cells;
      if (first && (cells[0] !== first[0] || (cells[1] === first[1] && cells[2] === first[2]))) {
        yield finish();
        block = [];
      }
      block.push(row);
    }
  }
  if (block.length === 0) throw new DataError('it has a header but no loci; check how it was made');
  yield finish();
}
