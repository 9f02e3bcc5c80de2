// The files that name the loci and the samples of a format that does not.
import { blame, count, DataError, quote, type Log } from '@thalweg/cli/errors';
import { peek, type Input } from '@thalweg/cli/io';
import { plinkSampleNames } from '@thalweg/tables';
import { locusName, UNPLACED, type Locus, type Variant } from '../variant.js';
import { assertWidth, SampleNames } from './reading.js';
import { faultAt, nameDecoder, numberedLines, plainText, type Line } from './text.js';
import { Words } from './words.js';

export interface SideFile<Item> {
  file: string;
  items: Item[];
}

const UNKNOWN_BASE = 'N';
const VCFSNP_COLUMNS = 9;
const BIM_COLUMNS = 6;
const FAM_COLUMNS = 6;

async function linesOf(input: Input, log: Log): Promise<AsyncGenerator<Line>> {
  const [, chunks] = plainText(...(await peek(input.chunks(), 1 << 16)));
  return numberedLines(chunks, input.name, {
    note() {},
    warn() {},
    progress: log.progress?.bind(log),
  });
}

/** PLINK writes 0 for an allele that it has not seen, and VCF a dot. */
function namedAlleles(reference: string, alternate: string): string[] | undefined {
  const [hasReference, hasAlternate] = [reference, alternate].map(
    (name) => name !== '0' && name !== '.',
  );
  if (!hasReference && !hasAlternate) return undefined;
  return [hasReference ? reference : UNKNOWN_BASE, ...(hasAlternate ? [alternate] : [])];
}

function parseLocus(cells: string[], line: Line): Locus {
  const isVcfsnp = cells.length === VCFSNP_COLUMNS;
  if (!isVcfsnp && ![3, 4, BIM_COLUMNS].includes(cells.length)) {
    throw faultAt(
      line,
      `${count(cells.length, 'column')}, but a .map file has 4, a .bim file 6 and a .vcfsnp file 9; mend it`,
    );
  }
  const [id, pos] = isVcfsnp
    ? [cells[2], cells[1]]
    : [cells[1], cells[Math.min(3, cells.length - 1)]];
  // R writes 100000 as 1e+05.
  if (!Number.isSafeInteger(Number(pos)) || Number(pos) < 0) {
    throw faultAt(line, `the position ${quote(pos)} is not a whole number from 0 up; mend it`);
  }
  const locus: Locus = {
    chrom: isVcfsnp && cells[0] === '.' ? UNPLACED : cells[0],
    pos: Number(pos),
  };
  if (id !== '.') locus.id = id;
  if (isVcfsnp) locus.alleleNames = namedAlleles(cells[3], cells[4]);
  if (cells.length === BIM_COLUMNS) locus.alleleNames = namedAlleles(cells[5], cells[4]);
  return locus;
}

/** Reads a `.map`, `.bim` or `.vcfsnp` file, which their numbers of columns tell apart. */
export function readLocusFile(input: Input, log: Log): Promise<SideFile<Locus>> {
  return blame(input.name, async () => {
    const words = new Words(nameDecoder(input.name, log));
    const items: Locus[] = [];
    let first: { line: Line; width: number } | undefined;
    for await (const line of await linesOf(input, log)) {
      const cells = words.split(line.bytes).texts();
      assertWidth(line, cells.length, (first ??= { line, width: cells.length }), 'columns');
      items.push(parseLocus(cells, line));
    }
    return { file: input.name, items };
  });
}

/** Reads a `.fam` file, or a name to a line. */
export function readSampleFile(input: Input, log: Log): Promise<SideFile<string>> {
  return blame(input.name, async () => {
    const decode = nameDecoder(input.name, log);
    const words = new Words(decode);
    const lines: Line[] = [];
    for await (const line of await linesOf(input, log)) lines.push(line);
    if (lines.length === 0) throw new DataError('it names no samples; check how it was made');
    const rows = lines.map(({ number, bytes }) => ({
      line: number,
      cells: words.split(bytes).texts(),
    }));
    const isFam =
      /\.fam(\.gz)?$/i.test(input.name) || rows.every(({ cells }) => cells.length === FAM_COLUMNS);
    if (isFam) return { file: input.name, items: plinkSampleNames(rows) };
    const samples = new SampleNames();
    for (const line of lines) samples.add(decode(line.bytes).trim(), line);
    return { file: input.name, items: samples.names };
  });
}

function describe(variant: Variant, { chrom, pos, id, alleleNames }: Locus): Variant {
  if (alleleNames && !variant.alleleNames) {
    const lacksName = alleleNames.length === 1 && variant.alleles.includes(1);
    variant.alleleNames = lacksName ? [...alleleNames, UNKNOWN_BASE] : alleleNames;
    variant.alleleCount = Math.min(variant.alleleCount, variant.alleleNames.length);
  }
  return Object.assign(variant, { chrom, pos, id });
}

/** For a format that has no names of its own: the side file has a line for each locus, in order. */
export async function* describeByOrder(
  variants: AsyncIterable<Variant> | Iterable<Variant>,
  { file, items }: SideFile<Locus>,
): AsyncGenerator<Variant> {
  let total = 0;
  for await (const variant of variants) {
    if (total < items.length) yield describe(variant, items[total]);
    total++;
  }
  if (total === items.length) return;
  throw new DataError(
    `it has ${count(total, 'locus', 'loci')}, but ${file} lists ${items.length}; that file is of other data, so replace or remove it`,
  );
}

/** For a format with names: a locus that the side file lacks stays as it is. */
export async function* describeByName(
  variants: AsyncIterable<Variant> | Iterable<Variant>,
  { items }: SideFile<Locus>,
): AsyncGenerator<Variant> {
  const byName = new Map<string, Locus | undefined>();
  for (const locus of items)
    byName.set(locusName(locus), byName.has(locusName(locus)) ? undefined : locus);
  let index = 0;
  for await (const variant of variants) {
    const inOrder = items[index++];
    const locus =
      inOrder && locusName(inOrder) === variant.id ? inOrder : byName.get(locusName(variant));
    yield locus ? describe(variant, locus) : variant;
  }
}
