import { count, quote } from '@thalweg/cli/errors';
import { lookAhead } from '../look-ahead.js';
import { MISSING, numberedLocus, type Locus } from '../variant.js';
import { AlleleRows } from './allele-rows.js';
import { assertWidth, SampleNames, type Reading, type TextSource } from './reading.js';
import { findLayout, type StructureLayout } from './structure-layout.js';
import { faultAt, isComment, type Line } from './text.js';
import { Words } from './words.js';

/** The layout is worked out from this much of the file. */
const BYTES_INSPECTED = 32 << 20;

interface Sample {
  line: Line;
  name?: string;
  /** Each locus's alleles, side by side. The next sample takes the array over. */
  alleles: Int32Array;
}

async function* samplesOf(
  lines: AsyncIterable<Line> | Iterable<Line>,
  layout: StructureLayout,
  { decode }: TextSource,
  isWhole: boolean,
): AsyncGenerator<Sample> {
  const { width, rowsPerSample, extraColumns, nameColumn } = layout;
  const words = new Words(decode);
  const alleles = new Int32Array(rowsPerSample * (width - extraColumns));
  let sample: Sample | undefined;
  let row = 0;
  for await (const line of lines) {
    if (line.number < layout.line.number || isComment(line)) continue;
    assertWidth(
      line,
      words.split(line.bytes).count,
      layout,
      'columns',
      ', or give --extra-rows if there is a header',
    );
    const name = nameColumn === undefined ? undefined : words.text(nameColumn);
    if (sample && name !== sample.name) {
      throw faultAt(
        line,
        `it should be the second row of ${quote(sample.name)}, but is of ${quote(name)}; mend it, or give --rows-per-sample 1`,
      );
    }
    sample ??= { line, name, alleles };
    for (let word = extraColumns; word < width; word++) {
      let allele = words.integer(word);
      if (Number.isNaN(allele)) allele = missingOrFault(words.text(word), word, line);
      alleles[rowsPerSample * (word - extraColumns) + row] = allele;
    }
    row = (row + 1) % rowsPerSample;
    if (row > 0) continue;
    yield sample;
    sample = undefined;
  }
  if (sample && isWhole)
    throw faultAt(
      sample.line,
      'the last sample has no second row; the file is cut off, so mend it',
    );
}

function missingOrFault(text: string, word: number, line: Line): number {
  if (text === 'NA') return MISSING;
  throw faultAt(
    line,
    `column ${word + 1} is ${quote(text)}, but an allele in the STRUCTURE format is a whole number, or -9 if missing; ` +
      'mend it, give --extra-rows or --extra-columns, or name the right format with --from',
  );
}

const NINES = [9, 99, 999, 9999];

/** Stacks and PLINK write a missing allele as 0, and some people as 999. Either can be an allele. */
class CodeEvidence {
  private zeros = 0;
  private negatives = 0;
  private halfZeros = 0;
  private largest = 0;
  private isLargestInHeterozygote = false;

  constructor(private readonly ploidy: number) {}

  add(alleles: Int32Array): void {
    for (let i = 0; i < alleles.length; i++) {
      if (alleles[i] < 0) this.negatives++;
      else if (alleles[i] > this.largest)
        [this.largest, this.isLargestInHeterozygote] = [alleles[i], false];
      if (alleles[i] === this.largest && this.ploidy === 2 && alleles[i ^ 1] !== alleles[i])
        this.isLargestInHeterozygote = true;
      if (alleles[i] !== 0) continue;
      if (this.ploidy === 2 && alleles[i ^ 1] > 0) this.halfZeros++;
      else this.zeros++;
    }
  }

  get hasZeros(): boolean {
    return this.zeros + this.halfZeros > 0;
  }

  get ninesAlone(): number | undefined {
    return NINES.includes(this.largest) && !this.isLargestInHeterozygote ? this.largest : undefined;
  }

  /** No microsatellite is 0 long. Among small numbers, a heterozygote shows that 0 is an allele. */
  get isMissing(): boolean {
    return this.largest > 50 || (this.negatives === 0 && this.halfZeros === 0 && this.largest > 1);
  }
}

function describe({ rowsPerSample, ploidy, extraColumns }: StructureLayout): string {
  return `${ploidy === 1 ? 'haploid' : 'diploid'}, ${count(rowsPerSample, 'row')} to a sample, ${count(extraColumns, 'column')} before the loci`;
}

/** fastStructure's six columns of labels are often just `#`, which would pass for a comment. */
async function* withPlaceholders(lines: AsyncIterable<Line>): AsyncGenerator<Line> {
  for await (const line of lines) {
    const isRow =
      /^#(\s+#)+\s+[^#\s]/.test(line.bytes.toString('latin1', 0, 64)) &&
      /\d\s*$/.test(line.bytes.toString('latin1', line.bytes.length - 4));
    yield isRow
      ? { ...line, bytes: Buffer.concat([Buffer.from('_'), line.bytes.subarray(1)]) }
      : line;
  }
}

/** One or two lines for each sample: some labels, and then numbered alleles. */
export async function readStructure(source: TextSource): Promise<Reading> {
  let bytes = 0;
  const [first, lines] = await lookAhead(
    withPlaceholders(source.lines),
    (line, seen) => (bytes += line.bytes.length) > BYTES_INSPECTED && seen > 10,
  );
  const layout = findLayout(first, source);
  const { width, extraColumns, rowsPerSample, ploidy, locusNames, doubts } = layout;

  const evidence = new CodeEvidence(ploidy);
  for await (const { alleles } of samplesOf(first, layout, source, false)) evidence.add(alleles);
  const missingCode = source.missingCode ?? (evidence.isMissing ? 0 : MISSING);

  const rows = new AlleleRows((rowsPerSample * (width - extraColumns)) / ploidy, ploidy);
  const samples = new SampleNames();
  const inWholeFile = new CodeEvidence(ploidy);
  let sampleCount = 0;
  for await (const { line, name, alleles } of samplesOf(lines, layout, source, true)) {
    inWholeFile.add(alleles);
    for (let at = -1; (at = alleles.indexOf(missingCode, at + 1)) >= 0;) alleles[at] = MISSING;
    rows.add(alleles);
    sampleCount++;
    if (name !== undefined) samples.add(name, line);
  }

  if (source.missingCode === undefined && inWholeFile.hasZeros) {
    if (missingCode === 0)
      doubts.push('that 0 is a missing allele (--missing-code -9 if it is not)');
    else if (inWholeFile.isMissing)
      doubts.push('that 0 is an allele (--missing-code 0 if it is not)');
  }
  const nines = source.missingCode === undefined ? inWholeFile.ninesAlone : undefined;
  if (nines) doubts.push(`that ${nines} is an allele (--missing-code ${nines} if it is not)`);
  rows.warnOfHalfCalls(source.log);
  source.log.note(`the STRUCTURE file is ${describe(layout)}`);
  if (doubts.length > 0)
    source.log.warn(`the STRUCTURE file leaves it open, so check ${doubts.join(', and ')}`);
  const locusAt = (i: number): Locus => ({
    ...numberedLocus(i),
    ...(locusNames && { id: locusNames[i] }),
  });
  return {
    samples: layout.nameColumn === undefined ? sampleCount : samples.names,
    variants: rows.variants(locusAt, String),
  };
}
