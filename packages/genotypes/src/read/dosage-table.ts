import { DataError, lettersAndDigits, type Log } from '@thalweg/cli/errors';
import {
  cleanCell,
  detectDelimiter,
  HEADINGS,
  plinkSampleNames,
  splitCells,
} from '@thalweg/tables';
import { variantOfDosages } from '../calls.js';
import { assertColumnsFit, LONGEST_LINE } from '../limits.js';
import { lookAhead } from '../look-ahead.js';
import { CallPacker } from '../packed.js';
import { UNPLACED, type Locus, type Variant } from '../variant.js';
import { DosageCodes, dosageOfText, NOT_A_DOSAGE } from './dosage-codes.js';
import { noGenotypes, SampleNames, type Reading, type TextSource } from './reading.js';
import { faultAt, withoutComments, type Decoder, type Line } from './text.js';

const LINES_INSPECTED = 5;
const LOCUS_HEADING = /^(locus|loci|snps?|markers?|variants?|rs)(id|name)?$/;
const PLINK_HEADINGS = 'FID IID PAT MAT SEX PHENOTYPE';
/** These can hold 0, 1 and 2 as well as any locus can. */
const LABEL_HEADINGS = new Set([
  ...HEADINGS.sample,
  ...HEADINGS.population,
  'sex',
  'group',
  'phenotype',
]);

export interface TableStart {
  delimiter: string;
  header: Line;
  /** The headings over the columns of names, and over the calls. */
  labels: string[];
  names: string[];
  body: Line[];
}

function cellsOn(line: Line, delimiter: string, decode: Decoder): string[] {
  try {
    assertColumnsFit(line.bytes);
    return splitCells(decode(line.bytes), delimiter);
  } catch (error) {
    throw error instanceof DataError && !error.file ? faultAt(line, error.message) : error;
  }
}

const filledWidth = (cells: readonly string[]): number =>
  cells.findLastIndex((cell) => cell.trim() !== '') + 1;

/** Finds the header among the first lines, past any title. */
export function findTableStart(lines: readonly Line[], decode: Decoder): TableStart | undefined {
  for (const { bytes } of lines) assertColumnsFit(bytes);
  const delimiter = detectDelimiter(
    lines
      .slice(-3)
      .map(({ bytes }) => `x${decode(bytes).slice(0, LONGEST_LINE / 2)}`)
      .join('\n'),
  );
  const rows = lines.map((line) => cellsOn(line, delimiter, decode));
  const at = rows.findIndex(
    (cells, i) => filledWidth(cells) > 1 || (i === 0 && rows[1]?.length === 2),
  );
  if (at < 0 || at === lines.length - 1) return undefined;

  const headings = rows[at]
    .slice(0, filledWidth(rows[at]))
    .map((cell) => cleanCell(cell, delimiter));
  // R leaves out the heading over the names of the rows.
  if (rows.slice(at + 1).every((cells) => filledWidth(cells) === headings.length + 1))
    headings.unshift('');
  let labelCount = headings.slice(0, 6).join(' ') === PLINK_HEADINGS ? 6 : 1;
  while (LABEL_HEADINGS.has(lettersAndDigits(headings[labelCount] ?? ''))) labelCount++;
  return {
    delimiter,
    header: lines[at],
    labels: headings.slice(0, labelCount),
    names: headings.slice(labelCount),
    body: lines.slice(at + 1),
  };
}

/** A first row of calls would otherwise be lost as names. Loci numbered 1, 2, … are names. */
export function isHeaderless({ labels, names }: TableStart): boolean {
  const areCalls = names.every((name) => dosageOfText(name) !== NOT_A_DOSAGE);
  return areCalls && !/^(sample|)$/.test(labels[0]) && !LOCUS_HEADING.test(labels[0]);
}

interface TableRow {
  line: Line;
  labels: string[];
  calls: Uint8Array;
}

async function* rowsOf(
  lines: AsyncIterable<Line>,
  start: TableStart,
  decode: Decoder,
  codes: DosageCodes,
): AsyncGenerator<TableRow> {
  const { delimiter, header, labels, names } = start;
  const width = labels.length + names.length;
  for await (const line of lines) {
    if (line.number <= header.number) continue;
    const cells = cellsOn(line, delimiter, decode);
    if (cells.length < width || filledWidth(cells) > width) {
      throw faultAt(
        line,
        `${cells.length} cells where the header on line ${header.number} has ${width}; ` +
          'the row is ragged or cut off, so mend it, or name the right format with --from',
      );
    }
    const calls = new Uint8Array(names.length);
    for (let i = 0; i < calls.length; i++) {
      const cell = cells[labels.length + i];
      calls[i] = dosageOfText(cell);
      if (calls[i] === NOT_A_DOSAGE) calls[i] = dosageOfText(cleanCell(cell, delimiter));
    }
    codes.check(line, calls, (i) => [`the cell under ${names[i]}`, cells[labels.length + i]]);
    yield {
      line,
      labels: cells.slice(0, labels.length).map((cell) => cleanCell(cell, delimiter)),
      calls,
    };
  }
}

const locusNamed = (id: string): Locus => ({ chrom: UNPLACED, pos: 0, id });

function withLociInRows(
  rows: AsyncIterable<TableRow>,
  { names, header }: TableStart,
  codes: DosageCodes,
): Reading {
  const samples = new SampleNames();
  for (const name of names) samples.add(name, header);
  async function* variants(): AsyncGenerator<Variant> {
    for await (const { labels, calls } of rows)
      yield variantOfDosages(locusNamed(labels[0]), calls, codes.ploidy);
    codes.finish();
  }
  return { samples: samples.names, variants: variants() };
}

async function withSamplesInRows(
  rows: AsyncIterable<TableRow>,
  start: TableStart,
  codes: DosageCodes,
  log: Log,
): Promise<Reading> {
  const packer = new CallPacker(start.names.length);
  const samples = new SampleNames();
  const isPlink = start.labels.join(' ') === PLINK_HEADINGS;
  const nameColumn = Math.max(
    0,
    start.labels.findIndex((label) => HEADINGS.sample.includes(lettersAndDigits(label))),
  );
  const plinkRows: { line: number; cells: string[] }[] = [];
  for await (const { line, labels, calls } of rows) {
    // A piece of a string keeps the whole of it alive, and a line can be megabytes.
    const cells = structuredClone(labels);
    if (isPlink) plinkRows.push({ line: line.number, cells });
    else samples.add(cells[nameColumn], line);
    packer.add(calls);
  }
  const others = start.labels.filter((label, i) => label !== '' && i !== nameColumn);
  if (!isPlink && others.length > 0)
    log.note(`these columns are labels, not loci: ${others.join(', ')}`);
  if (
    packer.rowCount > packer.width &&
    !isPlink &&
    !HEADINGS.sample.includes(lettersAndDigits(start.labels[nameColumn]))
  ) {
    log.warn(
      `read ${packer.rowCount} rows as samples and ${packer.width} columns as loci; ` +
        'if the rows are loci, head the first column with locus, and otherwise with sample',
    );
  }
  return {
    samples: plinkRows.length > 0 ? plinkSampleNames(plinkRows) : samples.names,
    variants: codes.byColumn(packer.finish(), (i) => locusNamed(start.names[i])),
  };
}

/** A header, and a row for each sample; or for each locus, if the first heading says so. */
export async function readDosageTable(source: TextSource): Promise<Reading> {
  const [first, lines] = await lookAhead(
    withoutComments(source.lines),
    (_, seen) => seen >= LINES_INSPECTED,
  );
  const start = findTableStart(first, source.decode);
  if (!start || start.names.length === 0) {
    if (first.length === 0) throw noGenotypes();
    throw faultAt(
      first[0],
      'a dosage table needs a header with rows under it; name the right format with --from',
    );
  }
  if (isHeaderless(start)) {
    throw faultAt(
      start.header,
      'it holds calls, but a dosage table starts with the names of the loci; add them, or name the right format with --from',
    );
  }
  const isDominance = start.names.some((name) => name.endsWith('_HET'));
  if (isDominance || start.names.slice(0, 2).join(' ') === 'SNP (C)M') {
    throw faultAt(
      start.header,
      `this is PLINK's ${isDominance ? 'table with _HET columns, which are not loci' : '.traw table'}; write it with --recode A, or give the .bed file`,
    );
  }
  const codes = new DosageCodes(source, 'dosage');
  const rows = rowsOf(lines, start, source.decode, codes);
  return LOCUS_HEADING.test(lettersAndDigits(start.labels[0]))
    ? withLociInRows(rows, start, codes)
    : withSamplesInRows(rows, start, codes, source.log);
}
