import { count, DataError, type Log } from '@thalweg/cli/errors';

const TAB = 9;
const ZERO = 48;
const COLON = 58;

const isFieldEnd = (line: Buffer, at: number): boolean =>
  at >= line.length || line[at] === COLON || line[at] === TAB;

/** Where a later field of a call starts, or −1 if it was dropped. `at` is the end of GT. */
function findField(line: Buffer, at: number, field: number): number {
  for (const end = line.length; at < end; at++) {
    const byte = line[at];
    if (byte === TAB) break;
    if (byte === COLON && --field === 0) return at + 1;
  }
  return -1;
}

/** The sum of a field's counts, or NaN if it has none. */
function readsAt(line: Buffer, start: number): number {
  if (start < 0) return NaN;
  let reads = 0;
  let at = start;
  for (; at < line.length && line[at] >= ZERO && line[at] <= ZERO + 9; at++) {
    reads = 10 * reads + line[at] - ZERO;
  }
  if (at > start && isFieldEnd(line, at)) return reads;
  while (!isFieldEnd(line, at)) at++;
  if (at - start < 2) return NaN;
  const counts = line.toString('latin1', start, at).split(',', 1 << 16);
  const known = counts.map(parseFloat).filter((each) => each >= 0);
  return known.length > 0 ? known.reduce((sum, each) => sum + each) : NaN;
}

/** Calls that have a depth, that have none, and that are under the least or else at depth 0. */
export interface DepthCounts {
  known: number;
  unknown: number;
  shallow: number;
}

/** Judges calls by their reads: DP, or failing that the sum of AD. A call with neither stands. */
export class DepthFilter {
  private depthField = -1;
  private alleleDepthField = -1;
  private known = 0;
  private unknown = 0;
  private shallow = 0;

  /** With no `least`, calls at depth 0 are only counted. */
  constructor(private readonly least: number | undefined) {}

  /** Starts a record. False if its calls need not be shown to `keeps`. */
  appliesTo(format: readonly string[]): boolean {
    if (this.least !== undefined && this.least <= 0) return false;
    this.depthField = format.indexOf('DP');
    this.alleleDepthField = format.indexOf('AD');
    return this.least !== undefined || this.depthField > 0 || this.alleleDepthField > 0;
  }

  /** For a call that is not missing, and whose GT ends at `at`. */
  keeps(line: Buffer, at: number): boolean {
    const { depthField, alleleDepthField, least } = this;
    let reads = depthField > 0 ? readsAt(line, findField(line, at, depthField)) : NaN;
    if (Number.isNaN(reads) && alleleDepthField > 0)
      reads = readsAt(line, findField(line, at, alleleDepthField));
    if (Number.isNaN(reads)) this.unknown++;
    else this.known++;
    const isShallow = least === undefined ? reads === 0 : reads < least;
    if (isShallow) this.shallow++;
    return !isShallow || least === undefined;
  }

  /** Counts calls that were judged elsewhere. */
  add(known: number, unknown: number, shallow: number): void {
    this.known += known;
    this.unknown += unknown;
    this.shallow += shallow;
  }

  counts(): DepthCounts {
    return { known: this.known, unknown: this.unknown, shallow: this.shallow };
  }

  /** What would be a fault in the whole file need not be one in a part of it. */
  report(file: string, log: Log, isPart: boolean): void {
    const { least, known, unknown, shallow } = this;
    if (least === undefined) {
      if (shallow === 0) return;
      return log.warn(
        `${file}: used ${count(shallow, 'call')} at depth 0, which is how newer GATK writes a missing call; ` +
          '--min-depth 1 makes them missing',
      );
    }
    if (known + unknown === 0) return;
    if (known === 0 && !isPart) {
      throw new DataError('no call has a depth (DP or AD in FORMAT); leave out --min-depth', file);
    }
    const report = `--min-depth ${least} removed ${shallow} of ${count(known + unknown, 'call')}`;
    if (shallow === known + unknown && !isPart)
      throw new DataError(`${report}; none is left, so lower it`, file);
    log.note(report);
    if (unknown > 0)
      log.warn(`${file}: --min-depth kept ${count(unknown, 'call')} with no depth (DP or AD)`);
  }
}
