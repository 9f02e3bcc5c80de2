import { existsSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { DataError, type Log } from '@thalweg/cli/errors';
import { assertWholeBgzip, isBgzip, type Input } from '@thalweg/cli/io';
import { trimEnd } from './lines.js';
import { assertKnownContigs, spansOn, type Region } from './region.js';

// A query holds all its records at once, so a region is fetched in windows of about this size.
const WINDOW_BYTES = 16 << 20;
// The finest step of an index.
const SMALLEST_WINDOW = 1 << 14;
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

/** The input's .tbi or .csi file, if it has one that can be trusted. */
export async function findIndex({ path, name }: Input, log: Log): Promise<string | undefined> {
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

/** The records whose POS lies in the regions, each once and in file order. */
export async function* indexedLines(
  path: string,
  index: string,
  regions: readonly Region[],
): AsyncGenerator<Buffer> {
  const { TabixIndexedFile } = await import('@gmod/tabix');
  const file = new TabixIndexedFile({
    path,
    [index.endsWith('.csi') ? 'csiPath' : 'tbiPath']: index,
  });
  const explain = (error: Error): never => {
    throw new DataError(
      `cannot read it through ${index} (${error.message}); make the index again with tabix -f`,
    );
  };
  const { refIdToName: contigs, maxRefLength } = await file.getMetadata().catch(explain);
  assertKnownContigs(regions, new Set(contigs));

  for (const contig of contigs) {
    for (const [first, last] of spansOn(regions, contig)) {
      const limit = Math.min(last, maxRefLength);
      let width = SMALLEST_WINDOW;
      // Tabix counts from 0, excludes the end, and also returns records that only reach in.
      for (let from = Math.max(0, first - 1); from < limit;) {
        const to = Math.min(from + width, limit);
        const lines: Buffer[] = [];
        await file
          .getLines(contig, from, to, (line, _offset, start) => {
            if (start >= from) lines.push(trimEnd(Buffer.from(line)));
          })
          .catch(explain);
        yield* lines;
        const bytes = lines.reduce((sum, line) => sum + line.length, 0);
        width = bytes < WINDOW_BYTES ? width * 2 : Math.max(SMALLEST_WINDOW, width / 2);
        from = to;
      }
    }
  }
}
