import { quote, type DataError } from '@thalweg/cli/errors';
import { variantOfDosages, type Ploidy } from '../calls.js';
import { NO_CALL, unpackColumn, type PackedCalls } from '../packed.js';
import { numberedLocus, type Locus, type Variant } from '../variant.js';
import type { TextSource } from './reading.js';
import { faultAt, type Line } from './text.js';

export const NOT_A_DOSAGE = 4;

/** With fewer heterozygotes than this, the lack of a 2 says little. */
const MANY_ONES = 50;

const BY_TEXT = new Map<string, number>([
  ...[0, 1, 2].flatMap((dosage) =>
    ['', '.0', ',0'].map((end) => [`${dosage}${end}`, dosage] as const),
  ),
  ...['9', '-9', '9.0', '-9.0', 'NA', 'NaN', 'nan', '.', ''].map(
    (text) => [text, NO_CALL] as const,
  ),
]);

export const dosageOfText = (text: string): number => BY_TEXT.get(text) ?? NOT_A_DOSAGE;

export const DOSAGE_OF_BYTE = Uint8Array.from({ length: 256 }, (_, byte) =>
  dosageOfText(String.fromCharCode(byte)),
);

/** What the formats that hold counts have in common. */
export class DosageCodes {
  readonly ploidy: Ploidy;
  private readonly tally = new Float64Array(NOT_A_DOSAGE + 1);

  constructor(
    private readonly source: TextSource,
    private readonly format: string,
  ) {
    this.ploidy = source.ploidy ?? 2;
  }

  /** `describe` gives the place and the text of a call that turns out to be wrong. */
  check(
    line: Line,
    calls: Uint8Array,
    describe: (index: number) => [place: string, text: string],
  ): void {
    const { tally } = this;
    for (let i = 0; i < calls.length; i++) tally[calls[i]]++;
    if (tally[NOT_A_DOSAGE] > 0)
      throw this.unknownCode(line, ...describe(calls.indexOf(NOT_A_DOSAGE)));
    if (this.ploidy === 1 && tally[2] > 0) {
      throw faultAt(
        line,
        `${describe(calls.indexOf(2))[0]} is 2, which a haploid cannot be; leave out --ploidy 1`,
      );
    }
  }

  finish(): void {
    if (this.source.ploidy || this.tally[2] > 0 || this.tally[1] < MANY_ONES) return;
    this.source.log.warn(
      'no call is 2, but they are read as diploid; for haploids give --ploidy 1',
    );
  }

  /** The variants of a file that has a row for each sample. */
  *byColumn(
    rows: PackedCalls,
    locusAt: (index: number) => Locus = numberedLocus,
  ): Generator<Variant> {
    this.finish();
    const calls = new Uint8Array(rows.rowCount);
    for (let column = 0; column < rows.width; column++) {
      yield variantOfDosages(locusAt(column), unpackColumn(rows, column, calls), this.ploidy);
    }
  }

  private unknownCode(line: Line, place: string, text: string): DataError {
    return faultAt(
      line,
      `${place} is ${quote(text)}, but a call in the ${this.format} format is 0, 1, 2, or 9 if missing; ` +
        'mend it, or name the right format with --from',
    );
  }
}
