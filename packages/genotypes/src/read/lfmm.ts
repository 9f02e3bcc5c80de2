import { CallPacker } from '../packed.js';
import { DOSAGE_OF_BYTE, DosageCodes, dosageOfText } from './dosage-codes.js';
import { assertWidth, noGenotypes, type Reading, type TextSource } from './reading.js';
import { withoutComments, type Line } from './text.js';
import { Words } from './words.js';

/** A line for each sample, with a word for each locus. */
export async function readLfmm(source: TextSource): Promise<Reading> {
  const codes = new DosageCodes(source, 'lfmm');
  const words = new Words(source.decode, ',;');
  let first: { line: Line; width: number; packer: CallPacker } | undefined;
  for await (const line of withoutComments(source.lines)) {
    const calls = new Uint8Array(words.split(line.bytes).count);
    for (let i = 0; i < calls.length; i++) {
      const byte = words.byte(i);
      calls[i] = byte
        ? DOSAGE_OF_BYTE[byte]
        : dosageOfText(words.integer(i) === -9 ? '9' : words.text(i));
    }
    codes.check(line, calls, (i) => [`column ${i + 1}`, words.text(i)]);
    first ??= { line, width: calls.length, packer: new CallPacker(calls.length) };
    assertWidth(line, calls.length, first, 'calls');
    first.packer.add(calls);
  }
  if (!first) throw noGenotypes();
  return { samples: first.packer.rowCount, variants: codes.byColumn(first.packer.finish()) };
}
