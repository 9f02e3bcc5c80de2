import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { DataError } from '../errors/index.js';
import { peek } from './peek.js';
import { errorCode } from './system-errors.js';

// The empty block that ends every bgzip file (SAM specification, section 4.1.2).
const BGZIP_END = Buffer.from('1f8b08040000000000ff0600424302001b0003000000000000000000', 'hex');
const HEADER_BYTES = 18;
const REMEDY = 'copy or download it again';

export function isBgzip(head: Buffer): boolean {
  return (
    head.subarray(0, 4).equals(BGZIP_END.subarray(0, 4)) && head.toString('latin1', 12, 14) === 'BC'
  );
}

export const endsAsBgzip = (tail: Buffer): boolean =>
  tail.subarray(-BGZIP_END.length).equals(BGZIP_END);

/** A bgzip file cut between two blocks is still valid gzip; only its end marker tells. */
export function assertWholeBgzip(tail: Buffer, file: string): void {
  if (!endsAsBgzip(tail)) {
    throw new DataError(`the bgzip data is cut off (truncated: no end marker); ${REMEDY}`, file);
  }
}

/** The bytes of a stream, inflated if they start as gzip does. */
export async function* inflateIfGzip(
  source: AsyncGenerator<Buffer>,
  file: string,
): AsyncGenerator<Buffer> {
  let tail = Buffer.alloc(0);
  async function* keepingTail(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      tail = Buffer.concat([tail.subarray(-BGZIP_END.length), chunk.subarray(-BGZIP_END.length)]);
      yield chunk;
    }
  }

  try {
    const [head, whole] = await peek(source, HEADER_BYTES);
    if (head[0] !== 0x1f || head[1] !== 0x8b) {
      yield* whole;
      return;
    }

    // A failure anywhere in the pipeline reaches us through its last stream.
    yield* pipeline(keepingTail(whole), createGunzip({ chunkSize: 1 << 18 }), () => {});
    if (isBgzip(head)) assertWholeBgzip(tail, file);
  } catch (error) {
    const code = errorCode(error);
    if (!code?.startsWith('Z_')) throw error;
    const fault = code === 'Z_BUF_ERROR' ? 'cut off (truncated)' : 'damaged';
    throw new DataError(`the gzip data is ${fault}; ${REMEDY}`, file);
  } finally {
    await source.return(undefined);
  }
}
