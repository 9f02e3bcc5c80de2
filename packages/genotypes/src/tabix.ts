// An index only says where to start reading. The records themselves say where a region starts and
// ends, so the index of another file cannot cut one short.
import { createReadStream, existsSync, statSync } from 'node:fs';
import { open, readFile } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { DataError, type Log } from '@thalweg/cli/errors';
import { assertWholeBgzip, fileError, isBgzip, type Input } from '@thalweg/cli/io';
import type { Mark as BgzipMark } from './bgzip.js';
import { countByte, splitLines } from './lines.js';
import type { Place } from './order.js';
import { assertKnownContigs, spansOn, type Region } from './region.js';
import { FIXED_COLUMNS } from './vcf-header.js';
import { placeOfRecord } from './vcf-record.js';

/** Where the index has a record of this contig start: in which bgzip block, and how far in. */
interface Mark extends BgzipMark {
  contig: string;
}

/** A stretch of a contig, and a mark that is not past its first record. */
interface Query {
  contig: string;
  first: number;
  last: number;
  from: BgzipMark;
}

const TAB = 9;
const BLOCK_BYTES = 1 << 16;
const MARKS_SAMPLED = 16;
const EDGE_BYTES = 32;

async function isWholeBgzip(path: string, name: string): Promise<boolean> {
  const file = await open(path);
  try {
    const read = async (position: number): Promise<Buffer> =>
      (await file.read(Buffer.alloc(EDGE_BYTES), 0, EDGE_BYTES, position)).buffer;
    if (!isBgzip(await read(0))) return false;
    assertWholeBgzip(await read(Math.max(0, (await file.stat()).size - EDGE_BYTES)), name);
    return true;
  } finally {
    await file.close();
  }
}

/** The input's .tbi or .csi file, if it has one that is not out of date. */
async function findIndex({ path, name }: Input, log: Log): Promise<string | undefined> {
  const indexes = path ? [`${path}.tbi`, `${path}.csi`].filter((index) => existsSync(index)) : [];
  if (!path || indexes.length === 0 || !(await isWholeBgzip(path, name))) {
    log.note(`${name} has no .tbi or .csi index, so all of it is read; bgzip and tabix make one`);
    return undefined;
  }
  // Whole seconds, since files copied together differ by less.
  const seconds = (file: string): number => Math.floor(statSync(file).mtimeMs / 1000);
  const fresh = indexes.find((index) => seconds(index) >= seconds(path));
  if (!fresh) log.note(`${indexes[0]} is older than its VCF, so all of the VCF is read instead`);
  return fresh;
}

/** In file order. */
async function readMarks(index: string): Promise<Mark[]> {
  const { CSI, TBI } = await import('@gmod/tabix');
  const source = { filehandle: { readFile: () => readFile(index) } };
  const { refIdToName, indices } = await new (index.endsWith('.csi') ? CSI : TBI)(
    source as unknown as ConstructorParameters<typeof TBI>[0],
  ).parse();
  return refIdToName
    .flatMap((contig, id) =>
      Object.values(indices(id)?.binIndex ?? {})
        .flat()
        .map(({ minv }) => ({ contig, block: minv.blockPosition, offset: minv.dataPosition })),
    )
    .sort((a, b) => a.block - b.block || a.offset - b.offset);
}

async function* bytesFrom(path: string, { block, offset }: Query['from']): AsyncGenerator<Buffer> {
  const raw = createReadStream(path, { start: block, highWaterMark: BLOCK_BYTES });
  try {
    const inflated = pipeline(raw, createGunzip({ chunkSize: BLOCK_BYTES }), () => {});
    for await (const chunk of inflated as AsyncIterable<Buffer>) {
      if (offset < chunk.length) yield chunk.subarray(Math.max(0, offset));
      offset -= chunk.length;
    }
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code?.startsWith('Z_'))
      throw fileError(error, 'read', path);
    throw new DataError('the bgzip data is damaged; copy or download it again');
  }
}

/** Only a sorted file can have an index. */
async function* recordsFrom(path: string, from: Query['from']): AsyncGenerator<[Place, Buffer]> {
  let last: Place | undefined;
  for await (const line of splitLines(bytesFrom(path, from), path)) {
    const place = placeOfRecord(line);
    if (!place) continue;
    if (place.chrom === last?.chrom && place.pos < last.pos) {
      throw new DataError(
        `at ${place.chrom}:${place.pos}: it is not sorted, so its index is of another file; remove the index`,
      );
    }
    yield [(last = place), line];
  }
}

/** Throws if the file is not as the marks have it. */
async function planQueries(
  path: string,
  marks: readonly Mark[],
  regions: readonly Region[],
  sampleCount: number,
): Promise<Query[]> {
  const misfit = new Error('the index does not fit');
  const positions = new Map<Mark, number>();
  async function positionAt(mark: Mark): Promise<number> {
    if (positions.has(mark)) return positions.get(mark) as number;
    for await (const [{ chrom, pos }, line] of recordsFrom(path, mark)) {
      if (chrom !== mark.contig || countByte(line, TAB) < FIXED_COLUMNS + sampleCount - 1) break;
      positions.set(mark, pos);
      return pos;
    }
    throw misfit;
  }

  if (marks.length === 0) throw misfit;
  const step = Math.ceil(marks.length / MARKS_SAMPLED);
  for (let i = 0; i < marks.length; i += step) await positionAt(marks[i]);
  const lastMark = marks[marks.length - 1];
  await positionAt(lastMark);
  for await (const [{ chrom }] of recordsFrom(path, lastMark)) {
    if (chrom !== lastMark.contig) throw misfit;
  }

  const queries: Query[] = [];
  for (let start = 0, end = 0; start < marks.length; start = end) {
    const { contig } = marks[start];
    while (marks[end]?.contig === contig) end++;
    for (const [first, last] of spansOn(regions, contig)) {
      await positionAt(marks[start]);
      // The last mark that is short of the span, which may be on the contig before.
      let [before, after] = [start - 1, end];
      while (after - before > 1) {
        const middle = (before + after) >> 1;
        if ((await positionAt(marks[middle])) < first) before = middle;
        else after = middle;
      }
      if (before >= 0) await positionAt(marks[before]);
      queries.push({ contig, first, last, from: marks[before] ?? { block: 0, offset: 0 } });
    }
  }
  return queries;
}

async function* linesOf({ path, name }: Input, queries: readonly Query[]): AsyncGenerator<Buffer> {
  try {
    for (const { contig, first, last, from } of queries) {
      let hasReached = false;
      for await (const [{ chrom, pos }, line] of recordsFrom(path as string, from)) {
        if (chrom === contig ? pos > last : hasReached) break;
        hasReached = chrom === contig;
        // A POS that is no number goes on, for the parser to report.
        if (hasReached && !(pos < first)) yield line;
      }
    }
  } catch (error) {
    if (error instanceof DataError) error.file ??= name;
    throw error;
  }
}

/** The records whose POS lies in the regions, each once and in file order, if an index leads to them. */
export async function indexedLines(
  input: Input,
  regions: readonly Region[],
  sampleCount: number,
  log: Log,
): Promise<AsyncGenerator<Buffer> | undefined> {
  const index = await findIndex(input, log);
  if (!index) return undefined;
  input.alsoReads?.(index);
  let marks: Mark[], queries: Query[];
  try {
    marks = await readMarks(index);
    queries = await planQueries(input.path as string, marks, regions, sampleCount);
  } catch {
    // If the fault is in the VCF, reading all of it will say where.
    log.warn(
      `${index} is damaged or of another file, so all of the VCF is read instead; make it again with tabix -f`,
    );
    return undefined;
  }
  assertKnownContigs(regions, new Set(marks.map(({ contig }) => contig)));
  return linesOf(input, queries);
}
