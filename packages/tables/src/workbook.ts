import { DataError, listSome, quote, type Log } from '@thalweg/cli/errors';
import { unguardFormula } from './cells.js';
import { readBytes } from './decode.js';
import type { Row } from './split.js';
import { mendSheets, repack, UNCALCULATED, unpack } from './workbook-parts.js';

/** Enough of a file's start to tell a workbook. */
export const WORKBOOK_HEAD_BYTES = 512;

const ZIP = 'PK\x03\x04';
const OLD_OFFICE = '\xd0\xcf\x11\xe0';
const FIRST_PART =
  /^(\[Content_Types\]\.xml|\[trash\]|_rels\/|docProps\/|docMetadata\/|customXml\/|xl\/)/;
const OPEN_DOCUMENT = /^mimetype[^]{0,64}opendocument\.spreadsheet/;
const FAULT = /^#(N\/A|NAME\?|[A-Z/0]+!)$/;

/** Whether a file that starts so is a spreadsheet's own, rather than text or another zip archive. */
export function isWorkbook(head: Buffer): boolean {
  const start = head.toString('latin1', 0, WORKBOOK_HEAD_BYTES);
  if (start.startsWith(OLD_OFFICE)) return true;
  const firstName = start.slice(30);
  return start.startsWith(ZIP) && (FIRST_PART.test(firstName) || OPEN_DOCUMENT.test(firstName));
}

/** Where only a table is expected, any archive is tried as a workbook. */
export const mayBeWorkbook = (head: Buffer): boolean =>
  [ZIP, OLD_OFFICE].includes(head.toString('latin1', 0, 4));

type Cell = string | boolean | Date | null;

function textOf(cell: Cell): string {
  if (typeof cell === 'boolean') return cell ? 'TRUE' : 'FALSE';
  if (cell instanceof Date) return (cell.toJSON() ?? 'a date').replace(/(T00:00:00)?\.\d+Z$/, '');
  return unguardFormula((cell ?? '').trim().normalize());
}

function rowsOf(sheet: Cell[][]): Row[] {
  const isFilled = (cell: Cell): boolean => cell !== null;
  // A table need not start in column A.
  const margin = sheet.reduce(
    (least, row) => (row.some(isFilled) ? Math.min(least, row.findIndex(isFilled)) : least),
    Infinity,
  );
  return sheet.flatMap((whole, i) => {
    const stored = whole.slice(margin, whole.findLastIndex(isFilled) + 1);
    if (stored.length === 0) return [];
    const cells = stored.map(textOf);
    const spoilt = [...cells.keys()].filter(
      (column) => stored[column] instanceof Date || FAULT.test(cells[column]),
    );
    return { line: i + 1, cells, spaced: false, ...(spoilt.length > 0 && { spoilt }) };
  });
}

/** Those that are not hidden, and not empty. */
async function readSheets(bytes: Buffer): Promise<{ name: string; cells: Cell[][] }[]> {
  const { default: readXlsx } = await import('read-excel-file/node');
  try {
    const parts = await unpack(bytes);
    const tags = parts
      .get('xl/workbook.xml')
      ?.toString()
      .match(/<(\w+:)?sheet\s[^<]*/g);
    if (!tags) {
      throw new DataError(
        'it is a zip archive, but not an .xlsx workbook; unpack it, or save it as CSV',
      );
    }
    mendSheets(parts);
    // Excel stores 0.1 as 0.10000000000000001, and a name must read as it was typed.
    const sheets = await readXlsx(repack(parts), {
      parseNumber: (stored) => (/^\d+$/.test(stored) ? stored : String(Number(stored) || stored)),
    });
    return sheets
      .map(({ sheet, data = [] }) => ({ name: sheet, cells: data as Cell[][] }))
      .filter(({ cells }, i) => cells.length > 0 && !/\sstate=["'](very)?hidden/i.test(tags[i]));
  } catch (error) {
    if (error instanceof DataError) throw error;
    throw new DataError('the workbook is damaged or cut off; copy it again, or save it as CSV');
  }
}

/** The rows of the first sheet that shows anything, as the text of a table would give them. */
export async function readWorkbook(
  chunks: AsyncIterable<Buffer>,
  file: string,
  log: Log,
): Promise<Row[]> {
  const bytes = await readBytes(chunks);
  const start = bytes.toString('latin1', 0, WORKBOOK_HEAD_BYTES);
  if (start.startsWith(OLD_OFFICE)) {
    throw new DataError(
      'it is an old .xls workbook, or has a password; save it as CSV, or as .xlsx with no password',
    );
  }
  if (OPEN_DOCUMENT.test(start.slice(30))) {
    throw new DataError('it is an .ods spreadsheet; save it as CSV or .xlsx');
  }
  const [first, ...others] = await readSheets(bytes);
  if (others.length > 0) {
    const unread = listSome(others.map(({ name }) => quote(name)));
    log.warn(
      `${file}: read only the first sheet, ${quote(first.name)}, and not ${unread}; to use another, move it to the front`,
    );
  }
  const rows = first ? rowsOf(first.cells) : [];
  const stale = rows.find(({ cells, spoilt }) => spoilt && cells.includes(UNCALCULATED));
  if (stale) {
    log.warn(
      `${file}: line ${stale.line} has a formula that was never calculated; open the workbook in a spreadsheet and save it`,
    );
  }
  return rows;
}
