// Works out how a STRUCTURE file is laid out, which the file itself does not say.
import { count, lettersAndDigits } from '@thalweg/cli/errors';
import { HEADINGS } from '@thalweg/tables';
import type { Ploidy } from '../calls.js';
import { noGenotypes, type TextSource } from './reading.js';
import { faultAt, isComment, type Line } from './text.js';
import { Words } from './words.js';

export interface StructureLayout {
  /** The first line of calls, and its number of columns. */
  line: Line;
  width: number;
  rowsPerSample: number;
  ploidy: Ploidy;
  extraColumns: number;
  nameColumn?: number;
  locusNames?: string[];
  /** What was guessed and could well be otherwise, each with the flag that settles it. */
  doubts: string[];
}

interface Shape {
  line: Line;
  width: number;
  /** The first few cells, and the last two. */
  start: string[];
  end: string[];
}

const MOST_EXTRA_COLUMNS = 12;
/** STRUCTURE's own are the population, its flag, the location and a phenotype. */
const MOST_NUMERIC_LABELS = 4;
const LABEL_HEADINGS = new Set([
  ...Object.values(HEADINGS).flat(),
  'label',
  'popdata',
  'popflag',
  'locdata',
  'phenotype',
]);
const COPY_SUFFIXES = [
  '_1 _2',
  '.1 .2',
  '-1 -2',
  '_a _b',
  '.a .b',
  'a b',
  'A B',
  '_A _B',
  ' .1',
  ' ',
].map((pair) => pair.split(' '));

export const isAllele = (cell: string): boolean => /^(-?\d+|NA)$/.test(cell);

const columnOf = (rows: readonly Shape[], column: number): string[] =>
  rows.map(({ start }) => start[column] ?? '');
const areDistinct = (cells: readonly string[]): boolean => new Set(cells).size === cells.length;
const everyNth = <T>(items: readonly T[], n: number): T[] => items.filter((_, i) => i % n === 0);
const isPaired = (cells: readonly string[]): boolean =>
  cells.every((cell, i) => cell === cells[i - (i % 2)]);

/** The rows above the calls, and those of the calls. */
function splitHeader(
  shapes: Shape[],
  extraRows: number | undefined,
): [header: Shape[], body: Shape[]] {
  const uncommented = (rows: Shape[]): Shape[] => rows.filter(({ line }) => !isComment(line));
  if (extraRows !== undefined)
    return [uncommented(shapes.slice(0, extraRows)), uncommented(shapes.slice(extraRows))];
  const rows = uncommented(shapes);
  if (rows.length < 2) return [[], rows];
  const [first, last] = [rows[0], rows[rows.length - 1]];
  const isIndented = ({ line }: Shape): boolean => line.bytes[0] === 9;
  const isHeader =
    !first.end.some(isAllele) ||
    (isIndented(first) && !isIndented(last)) ||
    (2 * first.width < last.width && first.start.every(isAllele));
  if (!isHeader) return [[], rows];
  // Map distances and recessive alleles have a row each, as wide as the names.
  const size =
    first.width === last.width ? 1 : rows.findIndex(({ width }) => width !== first.width);
  return [rows.slice(0, Math.min(size, 3)), rows.slice(Math.min(size, 3))];
}

/** The columns up to the last that is mostly not alleles. One odd cell is a fault, not a label. */
function countTextColumns(body: readonly Shape[]): number {
  const isText = (column: number): boolean => {
    const odd = columnOf(body, column).filter((cell) => cell !== '' && !isAllele(cell)).length;
    return odd > (column === 0 ? 0 : body.length / 2);
  };
  return [...body[0].start.keys()].findLastIndex(isText) + 1;
}

function findNameColumn(
  body: readonly Shape[],
  extraColumns: number,
  rowsPerSample: number,
): number | undefined {
  const isNames = (column: number): boolean => {
    const cells = everyNth(columnOf(body, column), rowsPerSample);
    const isCoordinate = cells.some((cell) => /^-?\d*\.\d+$/.test(cell));
    // A repeated name is for the reader to report, so most have to differ and not all.
    const least = column === 0 && !cells.every(isAllele) ? cells.length / 2 : cells.length - 1;
    return !isCoordinate && new Set(cells).size > least;
  };
  return [...body[0].start.keys()].slice(0, extraColumns).find(isNames);
}

/** Numbers that can only be names: each sample's is above the last. */
function isNumbering(cells: readonly string[]): boolean {
  return cells.length > 2 && cells.every((cell, i) => Number(cell) > Number(cells[i - 1] ?? 0));
}

/** Like populations in the order of sampling: small numbers, each in one run of samples. */
function isGrouping(cells: readonly string[], rowsPerSample: number): boolean {
  const runs = cells.filter((cell, i) => cell !== cells[i - 1]);
  const isSmall = (cell: string): boolean =>
    Number(cell) >= 0 && Number(cell) <= cells.length / rowsPerSample;
  return (rowsPerSample === 1 || isPaired(cells)) && areDistinct(runs) && runs.every(isSmall);
}

function guessExtraColumns(
  body: readonly Shape[],
  labels: number,
  rowsPerSample: number,
  perLocus: number,
): number {
  const { width } = body[0];
  let extra = labels;
  const most = Math.min(labels + MOST_NUMERIC_LABELS, MOST_EXTRA_COLUMNS, width - perLocus);
  while (extra > 0 && extra < most && isGrouping(columnOf(body, extra), rowsPerSample)) extra++;
  if ((width - extra) % perLocus === 0) return extra;
  return extra > labels ? extra - 1 : extra + 1;
}

/** From `A_1 A_2 B_1 B_2`, `A B`. */
function stemsOf(names: readonly string[]): string[] | undefined {
  for (const [one, two] of names.length % 2 === 0 ? COPY_SUFFIXES : []) {
    const stems = everyNth(names, 2).map((name) => name.slice(0, name.length - one.length));
    if (stems.every((stem, i) => names[2 * i] === stem + one && names[2 * i + 1] === stem + two))
      return stems;
  }
  return undefined;
}

interface Columns {
  extraColumns: number;
  perLocus: number;
  locusNames?: string[];
}

/** The first way of reading the columns that gives a locus for each name in the header. */
function fitHeader(
  headings: string[],
  width: number,
  labels: number,
  choices: number[],
  extraColumns?: number,
): Columns | undefined {
  const known = headings.findIndex((heading) => !LABEL_HEADINGS.has(lettersAndDigits(heading)));
  const skipped = headings.length === width ? (extraColumns ?? Math.max(known, labels)) : known;
  const names = headings.slice(Math.max(0, skipped));
  return choices
    .flatMap((perLocus) => [
      { perLocus, locusNames: names },
      ...(perLocus === 2 ? [{ perLocus, locusNames: stemsOf(names) ?? [] }] : []),
    ])
    .map((fit) => ({ ...fit, extraColumns: width - fit.perLocus * fit.locusNames.length }))
    .filter((fit) => fit.locusNames.length > 0)
    .find((fit) =>
      extraColumns === undefined
        ? fit.extraColumns >= labels && fit.extraColumns <= MOST_EXTRA_COLUMNS
        : fit.extraColumns === extraColumns,
    );
}

function guessRowsPerSample(body: readonly Shape[], textColumns: number): number {
  const first = columnOf(body, 0);
  if (body.length < 2 || first[0] !== first[1] || first[2] === first[0]) return 1;
  return textColumns > 0 || (isPaired(first) && areDistinct(everyNth(first, 2))) ? 2 : 1;
}

function looksLikeDosages(body: readonly Shape[], extraColumns: number): boolean {
  const cells = new Set(body.flatMap(({ start }) => start.slice(extraColumns)));
  return (
    cells.has('0') && cells.has('2') && [...cells].every((cell) => /^([012]|-?9|NA)$/.test(cell))
  );
}

export function findLayout(lines: readonly Line[], hints: TextSource): StructureLayout {
  const words = new Words(hints.decode);
  const shapes = lines.map((line): Shape => {
    const width = words.split(line.bytes).count;
    const end = [Math.max(0, width - 2), width - 1].map((word) => words.text(word));
    return { line, width, start: words.texts(MOST_EXTRA_COLUMNS), end };
  });
  const [[header], body] = splitHeader(shapes, hints.extraRows);
  if (body.length === 0) throw noGenotypes();
  const [{ line, width }] = body;
  const fail = (fault: string): Error =>
    faultAt(line, `${fault}, or name the right format with --from`);

  const textColumns = countTextColumns(body);
  const rowsPerSample = hints.rowsPerSample ?? guessRowsPerSample(body, textColumns);
  const isStated = hints.rowsPerSample !== undefined || hints.ploidy === 1;
  const isNumbered = isNumbering(everyNth(columnOf(body, 0), rowsPerSample));
  const labels = Math.max(
    textColumns,
    +(isNumbered || (!isStated && (rowsPerSample === 2 || !!header))),
  );
  const choices = rowsPerSample === 2 ? [1] : hints.ploidy ? [hints.ploidy] : [2, 1];

  const doubts: string[] = [];
  let columns =
    header &&
    fitHeader(words.split(header.line.bytes).texts(), width, labels, choices, hints.extraColumns);
  if (header && !columns && hints.extraRows === undefined && hints.extraColumns === undefined) {
    throw fail(
      `${width} columns do not fit the ${header.width} names on line ${header.line.number}; mend it, give --extra-columns`,
    );
  }
  if (columns && header.width === width && hints.extraColumns === undefined) {
    const first = columnOf(body, columns.extraColumns);
    if (rowsPerSample === 2 ? isPaired(first) : isGrouping(first, 1))
      doubts.push(`that ${columns.locusNames?.[0]} is a locus and no label (--extra-columns)`);
  }
  if (!columns) {
    const [perLocus] = choices;
    columns = {
      perLocus,
      extraColumns: hints.extraColumns ?? guessExtraColumns(body, labels, rowsPerSample, perLocus),
    };
    const couldBeLabel = rowsPerSample === 1 || isPaired(columnOf(body, columns.extraColumns));
    if (hints.extraColumns === undefined && (columns.extraColumns > labels || couldBeLabel)) {
      doubts.push(
        `that the loci start after ${count(columns.extraColumns, 'column')} (--extra-columns)`,
      );
    }
  }
  const { extraColumns, perLocus, locusNames } = columns;
  if (width <= extraColumns || (width - extraColumns) % perLocus !== 0) {
    throw fail(
      `${width} columns, less ${extraColumns} for labels, do not make whole loci; mend it, give --extra-columns or --ploidy`,
    );
  }

  const ploidy = (perLocus * rowsPerSample) as Ploidy;
  if (ploidy === 1 && !hints.ploidy && looksLikeDosages(body, extraColumns)) {
    throw fail(
      'one column of 0, 1 and 2 to a locus looks like a dosage table; give --ploidy 1 if it is not',
    );
  }
  if (rowsPerSample === 1 && !hints.ploidy && (ploidy === 1 || !locusNames)) {
    doubts.push(`that the samples are ${ploidy === 1 ? 'haploid' : 'diploid'} (--ploidy)`);
  }
  const nameColumn = findNameColumn(body, extraColumns, rowsPerSample);
  if (nameColumn === undefined && !isStated) {
    throw fail(
      'no column names the samples, so nothing shows how many rows each has; give --rows-per-sample',
    );
  }
  if (nameColumn === undefined && textColumns > 0) {
    doubts.push('that no column names the samples, which are numbered instead (--rows-per-sample)');
  }
  return { line, width, rowsPerSample, ploidy, extraColumns, nameColumn, locusNames, doubts };
}
