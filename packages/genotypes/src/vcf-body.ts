import { count, DataError, type Log } from '@thalweg/cli/errors';
import { filledBatch, type Batches } from './batches.js';
import { assertLineFits } from './limits.js';
import { CALLS_PER_WORD, countCalls } from './packed.js';
import { assertKnownContigs, inRegions, type Region } from './region.js';
import { snpOf, type Site } from './snp.js';
import type { Locus, Variant } from './variant.js';
import { DepthFilter } from './vcf-depth.js';
import { failedFilterOf, idOf, parseCalls, parseHead } from './vcf-record.js';
import { asBuffer, NEWLINE, scanText, type Scan, type ScanSettings } from './vcf-scan.js';

export interface BodySettings {
  file: string;
  samples: readonly string[];
  regions: readonly Region[];
  minDepth?: number;
  /** Unknown when the lines come through an index, or from the middle of the file. */
  linesBefore?: number;
  /** Whether other shards have the rest, so that this one may be left with nothing. */
  isPart?: boolean;
}

type Scanning = (settings: ScanSettings) => AsyncIterable<Scan>;

const HEAD_COLUMNS = 6;
const LINE_END = Uint8Array.of(NEWLINE);

function placeOf(line: Buffer, lineNumber: number): string {
  const locus = line.toString('utf8', 0, 80).split(/\s/, 2).join(':');
  return Number.isNaN(lineNumber) ? `at ${locus}` : `line ${lineNumber} (${locus})`;
}

/** Reads the records of a VCF once, as lines or as scans, and in the end reports on them. */
export class VcfBody {
  readonly depths: DepthFilter;
  private readonly contigs = new Set<string>();
  private readonly tally = { used: 0, withoutCalls: 0, failingFilter: 0 };
  private lineNumber: number;
  /** Loci share these, since a million may be held. */
  private chrom = '';
  private readonly basePairs = new Map<number, readonly string[]>();

  constructor(
    private readonly settings: BodySettings,
    private readonly log: Log,
  ) {
    const { minDepth, linesBefore } = settings;
    this.depths = new DepthFilter(minDepth);
    this.lineNumber = linesBefore ?? NaN;
  }

  readonly warnOfUnendedLine = (): void =>
    this.log.warn(`${this.settings.file} ends without a newline; check that it is not cut off`);

  async *readLines(lines: AsyncIterable<Buffer>): Batches<Variant> {
    for await (const line of lines) {
      const variant = this.readLine(line);
      if (variant) yield [variant];
    }
    this.report();
  }

  async *readScans(scanning: Scanning, keepsPhase = false): Batches<Variant> {
    const { samples, minDepth } = this.settings;
    const settings = { sampleCount: samples.length, minDepth, keepsPhase };
    let [unfinished, unfinishedBytes] = [[] as Uint8Array[], 0];
    const joined = (end: Uint8Array): Scan =>
      scanText(Buffer.concat([LINE_END, ...unfinished, end]), settings);
    for await (const scan of scanning(settings)) {
      yield* filledBatch<Site>((batch) => {
        if (scan.lead.length > 0) {
          this.readScan(joined(scan.lead), batch);
          [unfinished, unfinishedBytes] = [[], 0];
        }
        this.readScan(scan, batch);
      });
      unfinished.push(scan.tail);
      assertLineFits((unfinishedBytes += scan.tail.length), this.settings.file);
    }
    if (unfinishedBytes > 0) {
      yield* filledBatch<Site>((batch) => this.readScan(joined(LINE_END), batch));
      this.warnOfUnendedLine();
    }
    this.report();
  }

  private readScan({ kinds, rows, heads, depths, declined }: Scan, batch: Site[]): void {
    const { samples, minDepth } = this.settings;
    const sampleCount = samples.length;
    const wordsPerRow = Math.ceil(sampleCount / CALLS_PER_WORD);
    const [cells, lines] = [heads.split('\t'), asBuffer(declined)];
    for (let line = 0, row = -1, at = 0; line < kinds.length; line++) {
      if (kinds[line] === 0) {
        const end = lines.indexOf(NEWLINE, at);
        const variant = this.readLine(lines.subarray(at, end));
        if (variant) batch.push(variant);
        at = end + 1;
        continue;
      }
      this.lineNumber++;
      const locus = this.locusAt(cells, HEAD_COLUMNS * ++row);
      if (!this.isWanted(locus)) continue;
      const snp = snpOf(locus, rows, row * wordsPerRow, sampleCount);
      const [known, shallow] = [depths[2 * row], depths[2 * row + 1]];
      const judged =
        minDepth !== undefined && minDepth > 0 ? countCalls(snp).called + shallow : known;
      this.depths.add(known, judged - known, shallow);
      this.countUsed(snp);
      batch.push(snp);
    }
  }

  private locusAt(cells: readonly string[], at: number): Locus {
    if (cells[at] !== this.chrom) this.chrom = cells[at];
    return {
      chrom: this.chrom,
      pos: Number(cells[at + 1]),
      id: idOf(cells[at + 2]),
      alleleNames: this.namesOf(cells[at + 3], cells[at + 4]),
      failedFilter: failedFilterOf(cells[at + 5]),
    };
  }

  private namesOf(ref: string, alt: string): readonly string[] {
    const key =
      ref.length === 1 && alt.length === 1 && (ref.charCodeAt(0) << 16) | alt.charCodeAt(0);
    let names = key === false ? undefined : this.basePairs.get(key);
    if (names) return names;
    names = alt === '.' ? [ref] : [ref, alt];
    if (key !== false) this.basePairs.set(key, names);
    return names;
  }

  private isWanted({ chrom, pos }: Locus): boolean {
    const { regions } = this.settings;
    if (regions.length === 0) return true;
    this.contigs.add(chrom);
    return inRegions(regions, chrom, pos);
  }

  private countUsed({ failedFilter }: Locus): void {
    this.tally.used++;
    if (failedFilter !== undefined) this.tally.failingFilter++;
  }

  private readLine(line: Buffer): Variant | undefined {
    const { samples, file } = this.settings;
    this.lineNumber++;
    if (line.length === 0 || (line[0] <= 32 && line.toString('latin1').trim() === '')) return;
    try {
      const head = parseHead(line, samples.length);
      if (!this.isWanted(head)) return undefined;
      if (head.format[0] !== 'GT') {
        if (head.format.includes('GT'))
          throw new DataError('GT must come first in FORMAT; mend it');
        this.tally.withoutCalls++;
        return undefined;
      }
      this.countUsed(head);
      return parseCalls(line, head, samples, this.depths);
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      throw new DataError(`${placeOf(line, this.lineNumber)}: ${error.message}`, file);
    }
  }

  private report(): void {
    const { tally, log } = this;
    const { file, regions, linesBefore, isPart = false } = this.settings;
    if (linesBefore !== undefined) assertKnownContigs(regions, this.contigs, file);
    if (tally.used === 0 && !isPart) {
      const fault =
        regions.length > 0 ? 'in the region; widen it' : 'at all; check how it was made';
      throw new DataError(`no records with genotypes (GT) ${fault}`, file);
    }
    this.depths.report(file, log, isPart);
    if (tally.withoutCalls > 0) {
      log.warn(`${file}: left out ${count(tally.withoutCalls, 'record')} with no GT field`);
    }
    if (tally.failingFilter > 0) {
      log.warn(
        `${file}: used ${count(tally.failingFilter, 'record')} that failed FILTER; ` +
          'bcftools view -f PASS,. removes such records',
      );
    }
  }
}
