// The text of a VCF after its header, as scans: from a stream, or straight from a bgzip file's blocks.
import { DataError, type Log } from '@thalweg/cli/errors';
import { shardRange, type Input, type Shard } from '@thalweg/cli/io';
import { BgzipFile, type Mark } from './bgzip.js';
import { scanInOrder } from './vcf-scan-threads.js';
import {
  inflateBlocks,
  NEWLINE,
  scanText,
  type Blocks,
  type Scan,
  type ScanSettings,
} from './vcf-scan.js';

/** Of text. It stays in the cache between inflating and scanning. */
const RUN_BYTES = 1 << 20;
/** Of the file. Less is read in the time that a worker takes to start. */
const BYTES_PER_WORKER = 2 << 20;

export async function* scanChunks(
  chunks: AsyncIterable<Buffer>,
  settings: ScanSettings,
  skip = 0,
): AsyncGenerator<Scan> {
  for await (const chunk of chunks) {
    if (skip < chunk.length) yield scanText(chunk.subarray(Math.max(0, skip)), settings);
    skip -= chunk.length;
  }
}

function withBgzip<T>(path: string, use: (file: BgzipFile) => T): T {
  const file = new BgzipFile(path);
  try {
    return use(file);
  } finally {
    file.close();
  }
}

/** Where the body starts, if the file is bgzip and has its end marker. */
export const locateBody = (path: string, headerBytes: number): Mark | undefined =>
  withBgzip(path, (file) => (file.isWhole() ? file.locate(headerBytes) : undefined));

export const bgzipFingerprint = (path: string): string =>
  withBgzip(path, (file) => file.fingerprint());

/** The blocks are damaged, or some are gzip of another kind. */
export class BrokenBlocks extends DataError {
  /** `textRead` is how much of the body came before them. */
  constructor(
    readonly textRead: number,
    file: string,
  ) {
    super(
      'the bgzip data is damaged, or only in part bgzip; copy or download it again, or compress it anew',
      file,
    );
  }
}

export interface BlockOptions extends ScanSettings {
  threads: number;
  shard: Shard;
}

/** A shard has an equal stretch of the file's bytes, and the blocks that start in it. */
function stretchOf(file: BgzipFile, body: Mark, shard: Shard): (number | undefined)[] {
  const [start, end] = shardRange(shard, file.size - body.block - 1).map((at) =>
    file.blockFrom(body.block + 1 + at),
  );
  return [shard.index === 1 ? body.block : start, end];
}

/**
 * The lines of one shard: those that follow a newline in its blocks, and for the first shard the
 * body's first. So each line is in one shard, wherever the blocks cut it.
 */
export async function* scanBgzip(
  { path, name }: Input,
  body: Mark,
  { threads, shard, ...settings }: BlockOptions,
  log: Log,
): AsyncGenerator<Scan> {
  const file = new BgzipFile(path as string);
  try {
    const [start, end] = stretchOf(file, body, shard);
    if (start === undefined || end === undefined) throw new BrokenBlocks(0, name);
    let position = start;
    function* runs(until: number, wantedText: number): Generator<Blocks> {
      while (position < until) {
        const blocks = file.blocksAt(position, until, wantedText);
        if (blocks.bytes.length === 0) return;
        const skip = position === body.block ? body.offset : 0;
        position += blocks.bytes.length;
        yield { ...blocks, skip };
      }
    }

    const workers = Math.min(threads - 1, Math.floor((end - start) / BYTES_PER_WORKER));
    let textRead = 0;
    let hasBegun = shard.index === 1;
    for await (const { blocks, scan } of scanInOrder(runs(end, RUN_BYTES), settings, workers)) {
      if (!scan) throw new BrokenBlocks(textRead, name);
      textRead += blocks.textBytes - blocks.skip;
      log.progress?.(`reading ${name}`, (position - start) / (end - start));
      if (hasBegun) yield scan;
      else if (scan.lead.length > 0) yield { ...scan, lead: new Uint8Array() };
      hasBegun ||= scan.lead.length > 0;
    }
    if (position !== end) throw new BrokenBlocks(textRead, name);
    if (!hasBegun) return;

    for (const blocks of runs(file.size, 1)) {
      const text = inflateBlocks(blocks);
      if (!text) throw new BrokenBlocks(textRead, name);
      const lineEnd = text.indexOf(NEWLINE) + 1;
      yield scanText(text.subarray(0, lineEnd || undefined), settings);
      if (lineEnd > 0) return;
    }
    if (position !== file.size) throw new BrokenBlocks(textRead, name);
  } finally {
    file.close();
  }
}
