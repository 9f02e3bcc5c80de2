import { DataError, quote, type Log } from '@thalweg/cli/errors';
import type { Ploidy } from '../calls.js';
import type { Variant } from '../variant.js';
import { faultAt, type Decoder, type Line } from './text.js';

/** What a STRUCTURE file does not say about itself. Whatever is left out is worked out. */
export interface StructureHints {
  rowsPerSample?: number;
  extraRows?: number;
  extraColumns?: number;
  missingCode?: number;
}

/** What each reader of a text format is given. */
export interface TextSource extends StructureHints {
  lines: AsyncIterable<Line>;
  decode: Decoder;
  ploidy?: Ploidy;
  log: Log;
}

/** What it gives, before any side files have their say. */
export interface Reading {
  /** Their names, or their number if the format has no names. */
  samples: string[] | number;
  variants: AsyncIterable<Variant> | Iterable<Variant>;
}

export const noGenotypes = (): DataError =>
  new DataError('it holds no genotypes; check how it was made');

export function assertWidth(
  line: Line,
  width: number,
  first: { line: Line; width: number },
  unit: string,
  otherRemedy = '',
): void {
  if (width === first.width) return;
  throw faultAt(
    line,
    `${width} ${unit} where line ${first.line.number} has ${first.width}; the row is ragged or cut off, so mend it${otherRemedy}`,
  );
}

/** Samples' names, which must be there and differ. */
export class SampleNames {
  private readonly lineOf = new Map<string, number>();

  get names(): string[] {
    return [...this.lineOf.keys()];
  }

  add(name: string, line: Line): void {
    if (name === '') throw faultAt(line, 'a sample has no name; fill it in');
    const earlier = this.lineOf.get(name);
    if (earlier !== undefined) {
      throw faultAt(
        line,
        `duplicate sample ${quote(name)}, also on line ${earlier}; keep one or rename it`,
      );
    }
    this.lineOf.set(name, line.number);
  }
}
