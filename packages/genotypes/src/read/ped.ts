import { DataError, quote } from '@thalweg/cli/errors';
import { plinkSampleNames } from '@thalweg/tables';
import { MISSING, numberedLocus } from '../variant.js';
import { AlleleRows } from './allele-rows.js';
import { assertWidth, noGenotypes, type Reading, type TextSource } from './reading.js';
import { faultAt, withoutComments, type Line } from './text.js';
import { Words } from './words.js';

export const PED_LABELS = 6;
/** Bases, or the letters of chips for two alleles (A, B) and for indels (I, D). */
export const PED_LETTERS = /^([ACGT]+|[BDI*])$/;
const DIGIT = /^[1-4]$/;
const NO_ALLELE = /^[0N]$/;
const UNSEEN = -2;
const OTHER_FORMAT = 'mend it, or name the right format with --from';

/** Gives each spelling of an allele a number. */
class AlleleKeys {
  readonly names: string[] = [];
  private readonly byText = new Map<string, number>();
  private readonly byByte = new Int32Array(256).fill(UNSEEN);

  of(words: Words, word: number, line: Line): number {
    const byte = words.byte(word);
    if (this.byByte[byte] !== UNSEEN) return this.byByte[byte];
    const text = words.text(word).toUpperCase();
    const key =
      this.byText.get(text) ??
      this.admit(text, `column ${word + 1} is ${quote(words.text(word))}`, line);
    if (byte) this.byByte[byte] = key;
    return key;
  }

  private admit(text: string, place: string, line: Line): number {
    if (NO_ALLELE.test(text)) return MISSING;
    if (!PED_LETTERS.test(text) && !DIGIT.test(text)) {
      throw faultAt(
        line,
        `${place}, but an allele in the ped format is one of ACGT or 1234, or 0 if missing; ${OTHER_FORMAT}`,
      );
    }
    if (this.names.length > 0 && DIGIT.test(text) !== DIGIT.test(this.names[0])) {
      throw faultAt(
        line,
        `${place}, but earlier alleles are like ${quote(this.names[0])}; use ACGT or 1234, not both`,
      );
    }
    this.byText.set(text, this.names.length);
    return this.names.push(text) - 1;
  }
}

function assertPedRow(words: Words, line: Line): void {
  const alleles = words.texts(PED_LABELS + 50).slice(PED_LABELS);
  if (alleles.length > 4 && alleles.every((text) => text.length === 2)) {
    throw faultAt(
      line,
      `calls are written like ${quote(alleles[0])}; put a space between the two alleles, as plink --recode does`,
    );
  }
  if (alleles.length === 0 || words.count % 2 === 1) {
    throw faultAt(
      line,
      `${words.count} columns, but the ped format has six and then two for each locus; ${OTHER_FORMAT}`,
    );
  }
}

/** A line for each sample: six labels, and then two alleles for each locus. */
export async function readPed(source: TextSource): Promise<Reading> {
  const words = new Words(source.decode);
  const keys = new AlleleKeys();
  const labels: { line: number; cells: string[] }[] = [];
  let first: { line: Line; width: number; rows: AlleleRows; row: Int32Array } | undefined;
  for await (const line of withoutComments(source.lines)) {
    const width = words.split(line.bytes).count;
    if (!first) {
      assertPedRow(words, line);
      const row = new Int32Array(width - PED_LABELS);
      first = { line, width, row, rows: new AlleleRows(row.length / 2, 2) };
    }
    assertWidth(line, width, first, 'columns');
    for (let word = PED_LABELS; word < width; word++)
      first.row[word - PED_LABELS] = keys.of(words, word, line);
    first.rows.add(first.row);
    labels.push({ line: line.number, cells: words.texts(2) });
  }
  if (!first) throw noGenotypes();
  if (first.rows.halfCalls > 0 && keys.names.join() === '1') {
    throw new DataError(
      'its alleles are 0 and 1, but 0 is missing in the ped format; recode them as 1 and 2',
    );
  }
  first.rows.warnOfHalfCalls(source.log);
  return {
    samples: plinkSampleNames(labels),
    variants: first.rows.variants(numberedLocus, (key) => keys.names[key]),
  };
}
