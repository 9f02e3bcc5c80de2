// Far above real use. They turn a damaged or endless file into a message, before memory runs out.
import { getHeapStatistics } from 'node:v8';
import { DataError } from '@thalweg/cli/errors';

/** Half of what a string can hold. */
export const LONGEST_LINE = 256 << 20;
export const MOST_SAMPLES = 5_000_000;
/** As in BCF. */
export const MOST_ALLELES = 65_535;
/** Less than a column takes once it is a locus with a name. */
const BYTES_PER_COLUMN = 100;

let mostColumns: number | undefined;

export function assertLineFits(bytes: number, file: string): void {
  if (bytes <= LONGEST_LINE) return;
  throw new DataError(
    `a line is over ${LONGEST_LINE >> 20} MB long, the most that is read; check that it is a file of genotypes, with line ends`,
    file,
  );
}

export function assertSampleCount(samples: number): void {
  if (samples <= MOST_SAMPLES) return;
  throw new DataError(
    `it has over ${MOST_SAMPLES} samples, the most that are read; check its format and its line ends`,
  );
}

export const tooManyAlleles = (): DataError =>
  new DataError(`a locus has over ${MOST_ALLELES} alleles, the most that are read; remove it`);

/** For a line whose every cell is about to become a string. */
export function assertColumnsFit(line: Buffer): void {
  mostColumns ??= Math.floor(getHeapStatistics().heap_size_limit / BYTES_PER_COLUMN);
  if (line.length <= mostColumns) return;
  let columns = 1;
  for (let at = 0; at < line.length && columns <= mostColumns; at++) {
    if (line[at] <= 32 || line[at] === 44 || line[at] === 59) columns++;
  }
  if (columns <= mostColumns) return;
  throw new DataError(
    `a line has over ${mostColumns} columns, more than fit in memory; check its line ends, ` +
      'or raise NODE_OPTIONS=--max-old-space-size',
  );
}
