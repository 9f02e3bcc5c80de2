import { blame, count, DataError, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { splitLines } from './lines.js';
import type { Place } from './order.js';
import { assertKnownContigs, inRegions, type Region } from './region.js';
import { indexedLines } from './tabix.js';
import type { Genotypes, Variant } from './variant.js';
import { DepthFilter } from './vcf-depth.js';
import { readVcfHeader } from './vcf-header.js';
import { parseCalls, parseHead, placeOfRecord } from './vcf-record.js';

export interface VcfOptions {
  regions?: readonly Region[];
  /** Calls with fewer reads become missing. */
  minDepth?: number;
}

interface Body {
  file: string;
  samples: string[];
  lines: AsyncIterable<Buffer>;
  /** Unknown when the lines come through an index. */
  linesBefore?: number;
  regions: readonly Region[];
  depths: DepthFilter;
}

function placeOf(line: Buffer, lineNumber: number): string {
  const locus = line.toString('utf8', 0, 80).split(/\s/, 2).join(':');
  return Number.isNaN(lineNumber) ? `at ${locus}` : `line ${lineNumber} (${locus})`;
}

async function* parseBody(body: Body, log: Log): AsyncGenerator<Variant> {
  const { file, samples, regions, depths } = body;
  const contigs = new Set<string>();
  const tally = { used: 0, withoutCalls: 0, failingFilter: 0 };
  let lineNumber = body.linesBefore ?? NaN;

  function parse(line: Buffer): Variant | undefined {
    const head = parseHead(line, samples.length);
    if (regions.length > 0) {
      contigs.add(head.chrom);
      if (!inRegions(regions, head.chrom, head.pos)) return undefined;
    }
    if (head.format[0] !== 'GT') {
      if (head.format.includes('GT')) throw new DataError('GT must come first in FORMAT; mend it');
      tally.withoutCalls++;
      return undefined;
    }
    tally.used++;
    if (head.failedFilter !== undefined) tally.failingFilter++;
    return parseCalls(line, head, samples, depths);
  }

  for await (const line of body.lines) {
    lineNumber++;
    if (line.length === 0 || (line[0] <= 32 && line.toString('latin1').trim() === '')) continue;
    let variant: Variant | undefined;
    try {
      variant = parse(line);
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      throw new DataError(`${placeOf(line, lineNumber)}: ${error.message}`, file);
    }
    if (variant) yield variant;
  }

  if (body.linesBefore !== undefined) await blame(file, () => assertKnownContigs(regions, contigs));
  if (tally.used === 0) {
    const fault = regions.length > 0 ? 'in the region; widen it' : 'at all; check how it was made';
    throw new DataError(`no records with genotypes (GT) ${fault}`, file);
  }
  depths.report(file, log);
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

/** Where each record is, without the cost of its calls. */
export async function* vcfPlaces(
  chunks: AsyncIterable<Buffer>,
  file: string,
): AsyncGenerator<Place> {
  for await (const line of splitLines(chunks, file)) {
    const place = placeOfRecord(line);
    if (place) yield place;
  }
}

/** Opens a plain, gzip or bgzip VCF for one pass, over the whole file or only some regions. */
export function openVcf(
  input: Input,
  log: Log,
  { regions = [], minDepth }: VcfOptions = {},
): Promise<Genotypes & { isIndexed: boolean }> {
  const file = input.name;
  return blame(file, async () => {
    const lines = splitLines(input.chunks(), file, () =>
      log.warn(`${file} ends without a newline; check that it is not cut off`),
    );
    const { samples, lineCount } = await readVcfHeader(lines, file, log);
    const indexed =
      regions.length > 0 ? await indexedLines(input, regions, samples.length, log) : undefined;
    if (indexed) await lines.return(undefined);
    const source = indexed ? { lines: indexed } : { lines, linesBefore: lineCount };
    const body = { file, samples, regions, depths: new DepthFilter(minDepth), ...source };
    return { samples, variants: parseBody(body, log), isIndexed: !!indexed };
  });
}
