import { Readable } from 'node:stream';
import { blame, DataError, SILENT } from '@thalweg/cli/errors';
import { peek, type Input } from '@thalweg/cli/io';
import { readBytes, utf16Order } from './decode.js';
import { cleanCell, detectDelimiter, splitCells, type Row } from './split.js';
import { mayBeWorkbook, readWorkbook } from './workbook.js';

const SNIFFED_BYTES = 1 << 12;
const LONGEST_LINE = 1 << 26;

export interface Opening {
  /** The cells of the first line. */
  header: string[];
  /** The input, to be read from its start. */
  input: Input;
}

const replay = (bytes: Buffer): AsyncGenerator<Buffer> =>
  Readable.from([bytes])[Symbol.asyncIterator]() as AsyncGenerator<Buffer>;

/** Looks at the first line of an input without using a pipe up. */
export async function peekHeader(input: Input): Promise<Opening> {
  const chunks = input.chunks();
  const [head, whole] = await peek(chunks, SNIFFED_BYTES);
  if (mayBeWorkbook(head)) {
    const bytes = await blame(input.name, () => readBytes(whole));
    const kept = { ...input, chunks: () => replay(bytes) };
    const [first] = await blame(input.name, () => readWorkbook(kept.chunks(), input.name, SILENT));
    return { header: first?.cells ?? [''], input: kept };
  }
  const text = new TextDecoder(utf16Order(head) ?? 'utf-8').decode(head.subarray(0, 1 << 16));
  const line = /^[^\r\n]*/.exec(text)?.[0] ?? '';
  const delimiter = detectDelimiter(line);
  const header = line.split(delimiter).map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
  if (!input.path) return { header, input: { ...input, chunks: () => whole } };
  await chunks.return(undefined);
  return { header, input };
}

/**
 * The rows of a table that a tool wrote and that is too large to hold, some at a time.
 * If its last line does not end, the tool failed, unless the caller can tell a whole row for itself.
 */
export async function* streamRows(
  input: Input,
  { mayEndBare = false, log = SILENT } = {},
): AsyncGenerator<Row[]> {
  const [head, whole] = await peek(input.chunks(), 4);
  if (mayBeWorkbook(head)) {
    yield await readWorkbook(whole, input.name, log);
    return;
  }
  let delimiter: string | undefined;
  let [rest, line] = ['', 0];
  async function* texts(): AsyncGenerator<string> {
    let decoder: InstanceType<typeof TextDecoder> | undefined;
    for await (const chunk of whole) {
      decoder ??= new TextDecoder(utf16Order(chunk) ?? 'utf-8');
      yield decoder.decode(chunk, { stream: true });
    }
    if (mayEndBare || rest.endsWith('\r')) yield '\n';
  }
  for await (const piece of texts()) {
    const text = rest + piece;
    const lines = text.includes('\r') ? text.split(/\r\n?(?!$)|\n/) : text.split('\n');
    rest = lines.pop() as string;
    if (rest.length > LONGEST_LINE)
      throw new DataError(`line ${line + 1} is over 64 MB; check that it is the right file`);
    const rows: Row[] = [];
    for (const each of lines) {
      line++;
      if (!/[^\s,;]/.test(each)) continue;
      const split = (delimiter ??= detectDelimiter(each));
      const cells = splitCells(each, split);
      rows.push({
        line,
        cells: split === '\t' ? cells : cells.map((cell) => cleanCell(cell, split)),
        spaced: split === ' ',
      });
    }
    yield rows;
  }
  if (rest.trim() !== '') {
    throw new DataError(`line ${line + 1} is cut off (truncated); check the step that wrote it`);
  }
}
