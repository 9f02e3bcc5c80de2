import { variantOfDosages } from '../calls.js';
import { lookAhead } from '../look-ahead.js';
import { numberedLocus, type Variant } from '../variant.js';
import { DOSAGE_OF_BYTE, DosageCodes } from './dosage-codes.js';
import { assertWidth, noGenotypes, type Reading, type TextSource } from './reading.js';
import { withoutComments, type Line } from './text.js';

function trimmed({ bytes }: Line): Buffer {
  return bytes.subarray(
    bytes.findIndex((byte) => byte > 32),
    bytes.findLastIndex((byte) => byte > 32) + 1,
  );
}

/** A line for each locus, with a digit for each sample. */
export async function readGeno(source: TextSource): Promise<Reading> {
  const [[firstLine], lines] = await lookAhead(withoutComments(source.lines), () => true);
  if (!firstLine) throw noGenotypes();
  const first = { line: firstLine, width: trimmed(firstLine).length };
  const codes = new DosageCodes(source, 'geno');

  function callsOn(line: Line): Uint8Array {
    const digits = trimmed(line);
    const calls = new Uint8Array(digits.length);
    for (let i = 0; i < calls.length; i++) calls[i] = DOSAGE_OF_BYTE[digits[i]];
    codes.check(line, calls, (i) => [`character ${i + 1}`, digits.toString('latin1', i, i + 1)]);
    assertWidth(line, calls.length, first, 'calls');
    return calls;
  }
  // A file in another format should fail here, before its samples are counted.
  callsOn(firstLine);

  async function* variants(): AsyncGenerator<Variant> {
    let index = 0;
    for await (const line of lines)
      yield variantOfDosages(numberedLocus(index++), callsOn(line), codes.ploidy);
    codes.finish();
  }
  return { samples: first.width, variants: variants() };
}
