import { blame, DataError, type Log } from '@thalweg/cli/errors';
import { peek, type Input } from '@thalweg/cli/io';
import { LIMITS, MB, withCommas } from './limits.js';
import { detectDelimiter, LINES_SNIFFED, splitRows, UNCLOSED_QUOTE, type Row } from './split.js';
import { textBlocks } from './text-blocks.js';
import { mayBeWorkbook, readWorkbook, WORKBOOK_HEAD_BYTES } from './workbook.js';

export type { Row };

export interface Batch {
  rows: Row[];
  delimiter: string;
}

/** Far beyond the 32,767 characters that a spreadsheet allows a cell. */
const LONGEST_OPEN_QUOTE = MB;

/** A workbook's rows, or else blocks of text. */
export async function openTable(
  input: Input,
  log: Log,
  mostBytes = LIMITS.tableBytes,
): Promise<Row[] | AsyncGenerator<string>> {
  const [head, whole] = await peek(input.chunks(), WORKBOOK_HEAD_BYTES);
  return mayBeWorkbook(head)
    ? readWorkbook(whole, input.name, log)
    : textBlocks(whole, mostBytes, input.name, log);
}

/** Joins the first blocks until they have lines enough to show the delimiter. */
async function* withLongStart(blocks: AsyncIterable<string>): AsyncGenerator<string> {
  let start: string | undefined = '';
  for await (const block of blocks) {
    if (start === undefined) yield block;
    else if (
      (start += block).split('\n', LINES_SNIFFED + 1).length > LINES_SNIFFED ||
      start.length > 4 * MB
    ) {
      yield start;
      start = undefined;
    }
  }
  if (start) yield start;
}

async function* splitBlocks(blocks: AsyncIterable<string>): AsyncGenerator<Batch> {
  let delimiter: string | undefined;
  let [rest, lineCount, rowCount] = ['', 0, 0];
  for await (const block of withLongStart(blocks)) {
    let text = rest + block;
    if (delimiter === undefined) {
      // Excel's `sep=` line is blanked instead of cut, to keep the line numbers.
      const declared = /^sep=(.)\n/i.exec(text)?.[1];
      if (declared) text = text.slice('sep=.'.length);
      delimiter = declared ?? detectDelimiter(text);
    }
    const split = splitRows(text, delimiter, lineCount);
    rest = split.rest;
    lineCount += split.lineCount;
    rowCount += split.rows.length;
    if (rest.length > LONGEST_OPEN_QUOTE) break;
    if (lineCount - rowCount > LIMITS.emptyLines) {
      throw new DataError(
        `it has over ${withCommas(LIMITS.emptyLines)} empty lines, the limit; check that it is the right file`,
      );
    }
    yield { rows: split.rows, delimiter };
  }
  if (rest) throw new DataError(`line ${lineCount + 1}: ${UNCLOSED_QUOTE}`);
}

/** A table's rows, some at a time. The first batch reaches past any titles and header. */
export async function* rowBatches(
  input: Input,
  log: Log,
  mostBytes = LIMITS.streamBytes,
): AsyncGenerator<Batch> {
  const table = await openTable(input, log, mostBytes);
  let first: Batch | undefined = { rows: [], delimiter: '' };
  for await (const batch of Array.isArray(table)
    ? [{ rows: table, delimiter: '\t' }]
    : splitBlocks(table)) {
    if (!first) {
      yield batch;
      continue;
    }
    first = { ...batch, rows: first.rows.concat(batch.rows) };
    if (first.rows.length < LINES_SNIFFED) continue;
    yield first;
    first = undefined;
  }
  if (first?.rows.length === 0)
    throw new DataError('it has no rows; check that it is the right file');
  if (first) yield first;
}

/** Reads a delimited file or a workbook and hands its rows to `interpret`, whose errors get the file's name. */
export function readRows<T>(
  input: Input,
  log: Log,
  interpret: (rows: Row[], delimiter: string) => T,
): Promise<T> {
  return blame(input.name, async () => {
    const batches: Batch[] = [];
    for await (const batch of rowBatches(input, log, LIMITS.tableBytes)) batches.push(batch);
    return interpret(
      batches.flatMap(({ rows }) => rows),
      batches[0].delimiter,
    );
  });
}
