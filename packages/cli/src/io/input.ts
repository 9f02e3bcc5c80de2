import { createReadStream, existsSync, realpathSync, type BigIntStats } from 'node:fs';
import { dirname } from 'node:path';
import { DataError, type Log } from '../errors/index.js';
import { inflateIfGzip } from './gzip.js';
import { recoverFolder } from './scratch.js';
import { statOf } from './stat.js';
import { fileError } from './system-errors.js';

/** A file, folder or pipe to read. A pipe can be read only once. */
export interface Input {
  /** What to call it in a message. */
  readonly name: string;
  /** Set for a regular file or a folder, which other code may open by itself. */
  readonly path: string | undefined;
  /** The content, inflated if it is gzip. Empty input is an error. */
  chunks(): AsyncGenerator<Buffer>;
  /** Hears of files that are read along with this one, so that no output replaces them. */
  alsoReads?: (path: string) => void;
}

const CHUNK_BYTES = 1 << 18;

function statOrExplain(path: string): BigIntStats {
  try {
    return statOf(path);
  } catch (error) {
    throw fileError(error, 'read', path);
  }
}

/** `/dev/fd/N` may lead to a file, but its neighbours are not beside them. */
const ownPath = (path: string): string =>
  /^\/(dev|proc)\/.*fd\/\d+$/.test(path) ? realpathSync(path) : path;

/** Opens a path, or stdin for `-`. */
export function openInput(path: string, log?: Log): Input {
  const isStdin = path === '-' || path === '/dev/stdin';
  const name = isStdin ? 'stdin' : path;
  if (!isStdin && !existsSync(path)) recoverFolder(dirname(path), log);
  const stats = isStdin ? undefined : statOrExplain(path);

  async function* rawChunks(): AsyncGenerator<Buffer> {
    const stream = isStdin ? process.stdin : createReadStream(path, { highWaterMark: CHUNK_BYTES });
    let bytesRead = 0;
    try {
      for await (const chunk of stream as AsyncIterable<Buffer>) {
        bytesRead += chunk.length;
        if (stats?.isFile()) log?.progress?.(`reading ${name}`, bytesRead / Number(stats.size));
        yield chunk;
      }
    } catch (error) {
      throw fileError(error, 'read', name);
    }
  }

  // Checked once inflated, since gzip makes a whole file of a failed tool's empty output.
  async function* chunks(): AsyncGenerator<Buffer> {
    let isEmpty = true;
    for await (const chunk of inflateIfGzip(rawChunks(), name)) {
      isEmpty &&= chunk.length === 0;
      yield chunk;
    }
    if (isEmpty) {
      throw new DataError('the input is empty; check the step that should have written it', name);
    }
  }

  return {
    name,
    path: stats?.isFile() || stats?.isDirectory() ? ownPath(path) : undefined,
    chunks,
  };
}
