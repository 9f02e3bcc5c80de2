import { blame, type Log } from '@thalweg/cli/errors';
import type { Input, Shard } from '@thalweg/cli/io';
import { BatchedStream, mapBatches, type Batches, type Packing } from './batches.js';
import type { Mark } from './bgzip.js';
import { HeaderAndBody } from './header-and-body.js';
import { splitLines } from './lines.js';
import type { Place } from './order.js';
import type { Region } from './region.js';
import type { Share } from './shards.js';
import { asVariant } from './snp.js';
import { indexedLines } from './tabix.js';
import type { Genotypes, Variant } from './variant.js';
import { VcfBody } from './vcf-body.js';
import { readVcfHeader } from './vcf-header.js';
import { placeOfRecord } from './vcf-record.js';
import { NEWLINE, type Scan, type ScanSettings } from './vcf-scan.js';
import { bgzipFingerprint, BrokenBlocks, locateBody, scanBgzip, scanChunks } from './vcf-text.js';

export interface VcfOptions {
  regions?: readonly Region[];
  /** Calls with fewer reads become missing. */
  minDepth?: number;
  /** The most threads that read a large bgzip file. By default, one. */
  threads?: number;
  /** Only this share of the loci is wanted, and not their phase. */
  shard?: Shard;
}

/** It has a fingerprint if it holds only the shard's stretch of the file. */
export interface VcfFile extends Genotypes, Partial<Pick<Share, 'fingerprint' | 'depths'>> {
  isIndexed: boolean;
}

const WHOLE: Shard = { index: 1, count: 1 };
const CHUNK_BYTES = 1 << 18;

async function* joinLines(lines: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const lineEnd = Buffer.of(NEWLINE);
  let [pieces, bytes] = [[] as Buffer[], 0];
  try {
    for await (const line of lines) {
      pieces.push(line, lineEnd);
      if ((bytes += line.length) < CHUNK_BYTES) continue;
      const chunk = Buffer.concat(pieces);
      [pieces, bytes] = [[], 0];
      yield chunk;
    }
  } finally {
    // The lines before a fault may hold an earlier one.
    if (pieces.length > 0) yield Buffer.concat(pieces);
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

/**
 * Opens a plain, gzip or bgzip VCF for one pass, over the whole file or only some regions.
 * `isRecoded` says that the input's chunks are not the text of the file at its path.
 */
export function openVcf(
  input: Input,
  log: Log,
  { regions = [], minDepth, threads = 1, shard }: VcfOptions = {},
  isRecoded = false,
): Promise<VcfFile> {
  const file = input.name;
  return blame(file, async () => {
    const text = new HeaderAndBody(input.chunks());
    const { samples, lineCount } = await readVcfHeader(splitLines(text.header(), file), file, log);
    const indexed =
      regions.length > 0 ? await indexedLines(input, regions, samples.length, log) : undefined;
    const path = isRecoded ? undefined : input.path;
    const stretch = shard && path && regions.length === 0 && locateBody(path, text.taken);
    if (indexed || stretch) await text.close();
    const linesBefore = indexed || (stretch && shard.index > 1) ? undefined : lineCount;
    const body = new VcfBody(
      { file, samples, regions, minDepth, linesBefore, isPart: !!stretch },
      log,
    );

    if (stretch) {
      const sites = body.readScans((settings) =>
        scanBgzip(input, stretch, { ...settings, threads, shard }, log),
      );
      const variants = new BatchedStream<Variant>((packs) =>
        packs
          ? sites
          : mapBatches<Variant, Variant>(sites, (site, batch) => batch.push(asVariant(site))),
      );
      return {
        samples,
        variants,
        isIndexed: false,
        fingerprint: () => bgzipFingerprint(path),
        depths: () => body.depths.counts(),
      };
    }

    async function* scanFile(start: Mark, settings: ScanSettings): AsyncGenerator<Scan> {
      try {
        yield* scanBgzip(input, start, { ...settings, threads, shard: WHOLE }, log);
      } catch (error) {
        if (!(error instanceof BrokenBlocks)) throw error;
        // As a stream, it is either read to its end or refused with the cause.
        yield* scanChunks(text.body(), settings, error.textRead);
      } finally {
        await text.close();
      }
    }

    function read(packs: Packing): Batches<Variant> {
      if (!packs)
        return body.readLines(indexed ?? splitLines(text.body(), file, body.warnOfUnendedLine));
      return body.readScans((settings) => {
        if (indexed) return scanChunks(joinLines(indexed), settings);
        const start = path && locateBody(path, text.taken);
        return start ? scanFile(start, settings) : scanChunks(text.body(), settings);
      }, packs === 'unphased');
    }
    return { samples, variants: new BatchedStream(read), isIndexed: !!indexed };
  });
}
