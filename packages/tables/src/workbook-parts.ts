// A workbook is a zip archive of XML. Its parts are measured and mended before the library sees them.
import { DataError } from '@thalweg/cli/errors';
import type { Entry, ZipFile } from 'yauzl';
import { readBytes } from './decode.js';
import { assertHeapRoom } from './heap.js';
import { LIMITS, MB, withCommas } from './limits.js';

export type Parts = Map<string, Buffer>;

export const UNCALCULATED = '#UNCALCULATED!';
const LAST_ROW = 1 << 20;
/** Copies of the XML that are held at once, and the cells made from it. */
const HEAP_PER_BYTE = 4;

const tooLarge = (what: string): DataError =>
  new DataError(`it has over ${what}, the limit for a workbook; save the sheet as CSV`);

async function* entriesOf(zip: ZipFile): AsyncGenerator<Entry> {
  for (;;) {
    const entry = await new Promise<Entry | undefined>((resolve, reject) => {
      zip.removeAllListeners().on('entry', resolve).on('end', resolve).on('error', reject);
      zip.readEntry();
    });
    if (!entry) return;
    yield entry;
  }
}

/** yauzl stops at a part that inflates beyond its stated size, so the stated sizes can be trusted. */
export async function unpack(bytes: Buffer): Promise<Parts> {
  const { default: yauzl } = await import('yauzl');
  const zip = await new Promise<ZipFile>((resolve, reject) =>
    yauzl.fromBuffer(bytes, { lazyEntries: true }, (error, opened) =>
      error ? reject(error) : resolve(opened),
    ),
  );
  const entries: Entry[] = [];
  for await (const entry of entriesOf(zip)) {
    if (/^xl\/(?!pivot|drawings|calcChain).*\.xml(\.rels)?$/.test(entry.fileName))
      entries.push(entry);
  }
  const size = entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0);
  if (size > LIMITS.workbookBytes) throw tooLarge(`${LIMITS.workbookBytes / MB} MB once inflated`);
  assertHeapRoom(HEAP_PER_BYTE * size);
  const parts: Parts = new Map();
  for (const entry of entries) {
    const stream = await new Promise<AsyncIterable<Buffer>>((resolve, reject) =>
      zip.openReadStream(entry, (error, opened) => (error ? reject(error) : resolve(opened))),
    );
    parts.set(entry.fileName, await readBytes(stream));
  }
  return parts;
}

/** The cells from A1 to the last row and column that hold anything, all of which the library fills. */
function extentOf(xml: string): number {
  let [rows, columns] = [0, 0];
  for (const [tag, letters, digits] of xml.matchAll(
    /<(?:\w+:)?(?:c|row)\s[^<>]*?\br=["']([^"'\d<>]*)([^"'<>]*)["'][^<>]*>/g,
  )) {
    if (!(Number(digits) <= LAST_ROW)) return Infinity;
    if (!letters || tag.endsWith('/>')) continue;
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    [rows, columns] = [Math.max(rows, Number(digits)), Math.max(columns, column)];
  }
  return rows * columns;
}

/** The library would leave errors, and formulas with no stored result, empty. These become text. */
function showFaults(xml: string): string {
  return xml
    .replace(/(<(?:\w+:)?c\s[^<>]*?\bt=)["']e["']/g, '$1"str"')
    .replace(
      /<((?:\w+:)?)c(\s[^<>]*)>\s*<\1f\b(?:[^<>]*\/>|[^<>]*>[^<]*<\/\1f>)\s*(<\1v ?\/>|<\1v><\/\1v>)?\s*<\/\1c>/g,
      (cell, prefix: string, attributes: string, value?: string) =>
        value && /\bt=["']str/.test(attributes)
          ? cell
          : `<${prefix}c${attributes.replace(/\st=\S+/, '')} t="str"><${prefix}v>${UNCALCULATED}</${prefix}v></${prefix}c>`,
    );
}

export function mendSheets(parts: Parts): void {
  let cells = 0;
  for (const [name, bytes] of parts) {
    if (!bytes.includes('sheetData')) continue;
    const xml = bytes.toString();
    cells += extentOf(xml);
    if (cells > LIMITS.workbookCells) throw tooLarge(`${withCommas(LIMITS.workbookCells)} cells`);
    parts.set(name, Buffer.from(showFaults(xml)));
  }
  assertHeapRoom(16 * cells);
}

/** The library takes only an archive. It reads the parts in turn, so they need no directory. */
export function repack(parts: Parts): Buffer {
  const entries = [...parts].flatMap(([path, bytes]) => {
    const [header, name] = [Buffer.alloc(30), Buffer.from(path)];
    header.write('PK\x03\x04');
    header.writeUInt32LE(bytes.length, 18);
    header.writeUInt32LE(bytes.length, 22);
    header.writeUInt16LE(name.length, 26);
    return [header, name, bytes];
  });
  return Buffer.concat([...entries, Buffer.from('PK\x05\x06'), Buffer.alloc(18)]);
}
