import { count, DataError } from '@thalweg/cli/errors';
import { variantOfDosages } from '../calls.js';
import { NO_CALL } from '../packed.js';
import { numberedLocus, type Variant } from '../variant.js';

const MAGIC = Buffer.from([0x6c, 0x1b]);
const BY_LOCUS = 1;
const HEADER_BYTES = 3;
/** Copies of the .bim file's first allele. */
const DOSAGE_OF_CODE = [2, NO_CALL, 1, 0];

export const isBed = (head: Buffer): boolean => head.subarray(0, 2).equals(MAGIC);

export function assertBed(head: Buffer): void {
  if (!isBed(head)) {
    throw new DataError(
      'line 1: it does not start as a PLINK .bed file does; name the right format with --from',
    );
  }
  if (head[2] !== BY_LOCUS) {
    throw new DataError(
      'it is not a .bed file with a row for each locus; make one with plink --make-bed',
    );
  }
}

/** The size of the file is all that ties it to its .fam and .bim files. */
export async function* bedVariants(
  chunks: AsyncIterable<Buffer>,
  sampleCount: number,
  locusCount: number,
): AsyncGenerator<Variant> {
  const rowBytes = Math.ceil(sampleCount / 4);
  const usedBits = 2 * (sampleCount % 4 || 4);
  const calls = new Uint8Array(sampleCount);
  const mismatch = (fault: string): DataError =>
    new DataError(
      `${fault} for the ${count(sampleCount, 'sample')} and ${count(locusCount, 'locus', 'loci')} of its .fam and .bim files; ` +
        'it is cut off, or they are of other data, so make all three again',
    );

  let pending: Buffer = Buffer.alloc(0);
  let at = HEADER_BYTES;
  let locus = 0;
  for await (const chunk of chunks) {
    const used = Math.min(at, pending.length);
    [pending, at] = [Buffer.concat([pending.subarray(used), chunk]), at - used];
    for (; at + rowBytes <= pending.length; at += rowBytes) {
      if (locus === locusCount) throw mismatch('it is too long');
      // PLINK leaves the unused bits of a row at 0. Older programs fill them as missing calls.
      const padding = pending[at + rowBytes - 1] >> usedBits;
      if (padding !== 0 && padding !== 0x55 >> usedBits)
        throw mismatch(`locus ${locus + 1} has too many calls`);
      for (let i = 0; i < sampleCount; i++)
        calls[i] = DOSAGE_OF_CODE[(pending[at + (i >> 2)] >> (2 * (i & 3))) & 3];
      yield variantOfDosages(numberedLocus(locus++), calls, 2);
    }
  }
  if (locus < locusCount) throw mismatch('it is too short');
  if (at < pending.length) throw mismatch('it is too long');
}
