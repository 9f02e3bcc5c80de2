import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { errorCode, fileError } from './system-errors.js';

export type Content = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

const BATCH_CHARACTERS = 1 << 16;

/** Joins short strings, so that a row at a time does not cost a system call at a time. */
async function* batched(content: Content): AsyncGenerator<string | Uint8Array> {
  let batch = '';
  for await (const piece of content) {
    if (typeof piece === 'string') batch += piece;
    if (batch.length >= BATCH_CHARACTERS || typeof piece !== 'string') {
      if (batch) yield batch;
      batch = '';
    }
    if (typeof piece !== 'string') yield piece;
  }
  if (batch) yield batch;
}

export async function writeToPath(path: string, content: Content, gzip = false): Promise<void> {
  const file = createWriteStream(path);
  if (gzip) await pipeline(batched(content), createGzip(), file);
  else await pipeline(batched(content), file);
}

/** Writes to stdout (`-`), a device or a named pipe. False if the reader left first, which is no error. */
export async function writeToStream(
  path: string,
  content: Content,
  gzip: boolean,
): Promise<boolean> {
  try {
    if (path !== '-') {
      await writeToPath(path, content, gzip);
      return true;
    }
    // The callback below hears of each failure; unheard, the event would also end the process.
    process.stdout.on('error', () => {});
    for await (const batch of batched(content)) {
      await new Promise<void>((written, failed) => {
        process.stdout.write(batch, (error) => (error ? failed(error) : written()));
      });
    }
    return true;
  } catch (error) {
    if (errorCode(error) === 'EPIPE') return false;
    throw fileError(error, 'write', path === '-' ? 'stdout' : path);
  }
}
