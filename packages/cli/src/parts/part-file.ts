import { createHash } from 'node:crypto';
import { DataError } from '../errors/index.js';
import type { Input } from '../io/index.js';
import { decodeExactly, encodeExactly } from './exact-json.js';

const FORMAT = 'thalweg-part';
const VERSION = 1;
const OPENING = `{"format":"${FORMAT}",`;
const BYTES_PER_LINE = 3 << 16;

export interface PartHeader {
  tool: string;
  thalweg: string;
  shard: number;
  shards: number;
  job: Record<string, unknown>;
}

export interface OpenPart {
  name: string;
  header: PartHeader;
  payload(): Promise<unknown>;
}

const closingLine = (sha256: string): string => JSON.stringify({ sha256 });

/** JSON Lines: the header, the payload, its typed arrays in base64, and a checksum of all those. */
export function* partLines(header: PartHeader, payload: unknown): Generator<string> {
  const hash = createHash('sha256');
  const counted = (line: string): string => (hash.update(`${line}\n`), `${line}\n`);
  const { json, arrays } = encodeExactly(payload);
  yield counted(JSON.stringify({ format: FORMAT, version: VERSION, ...header }));
  yield counted(json);
  for (const bytes of arrays) {
    for (let at = 0; at < bytes.length; at += BYTES_PER_LINE) {
      yield counted(`"${bytes.toString('base64', at, at + BYTES_PER_LINE)}"`);
    }
  }
  yield `${closingLine(hash.digest('hex'))}\n`;
}

/** Stops at once in a file that is no part, which may have no end of line for gigabytes. */
async function* linesOf(input: Input): AsyncGenerator<string, undefined> {
  let pieces: Buffer[] = [];
  let opening = '';
  for await (let chunk of input.chunks()) {
    opening += chunk.toString('latin1', 0, OPENING.length - opening.length);
    if (!OPENING.startsWith(opening)) {
      throw new DataError('it is not a part; give the files that --shard wrote', input.name);
    }
    for (let end = chunk.indexOf(10); end >= 0; end = chunk.indexOf(10)) {
      yield Buffer.concat([...pieces, chunk.subarray(0, end)]).toString();
      [pieces, chunk] = [[], chunk.subarray(end + 1)];
    }
    pieces.push(chunk);
  }
  if (pieces.some(({ length }) => length > 0)) yield Buffer.concat(pieces).toString();
}

function unlessMalformed<T>(parse: () => T): T | undefined {
  try {
    return parse();
  } catch (error) {
    // A want of memory is not the file's fault.
    if (error instanceof RangeError && /allocation/.test(error.message)) throw error;
    return undefined;
  }
}

function parseHeader(line: string, name: string, mostShards: number): PartHeader {
  const header = unlessMalformed(() => JSON.parse(line) as PartHeader & { version: number });
  if (header && header.version > VERSION) {
    throw new DataError(
      `it is a part in format version ${header.version}, and this Thalweg knows up to ${VERSION}; upgrade Thalweg`,
      name,
    );
  }
  const isSound =
    header?.version === VERSION &&
    header.job instanceof Object &&
    [header.shard, header.shards].every(Number.isInteger) &&
    header.shard >= 1 &&
    header.shard <= header.shards &&
    header.shards <= mostShards;
  if (isSound) return header;
  throw new DataError('the part is cut off or damaged; run its shard again', name);
}

async function readPayload(
  headerLine: string,
  lines: AsyncGenerator<string, undefined>,
  refuse: (fault: string) => never,
): Promise<unknown> {
  const hash = createHash('sha256').update(`${headerLine}\n`);
  const next = async (): Promise<string> => {
    const line = (await lines.next()).value ?? refuse('cut off');
    hash.update(`${line}\n`);
    return line;
  };
  const json = await next();
  const { value, arrays } =
    unlessMalformed(() => decodeExactly(json)) ?? refuse('cut off or damaged');
  for (const bytes of arrays) {
    for (let at = 0; at < bytes.length; at += BYTES_PER_LINE) {
      bytes.write((await next()).slice(1, -1), at, 'base64');
    }
  }
  const closing = closingLine(hash.copy().digest('hex'));
  if ((await next()) !== closing) refuse('cut off or damaged');
  if (!(await lines.next()).done) refuse('followed by something else');
  return value;
}

/** Reads the header. A file is then closed until its payload is wanted, since there may be thousands. */
export async function openPart(input: Input, mostShards: number): Promise<OpenPart> {
  const { name } = input;
  let lines = linesOf(input);
  const headerLine = (await lines.next()).value ?? '';
  if (input.path) await lines.return(undefined);
  const header = parseHeader(headerLine, name, mostShards);
  const refuse = (fault: string): never => {
    throw new DataError(`shard ${header.shard}/${header.shards} is ${fault}; run it again`, name);
  };
  return {
    name,
    header,
    async payload() {
      if (input.path) await (lines = linesOf(input)).next();
      try {
        return await readPayload(headerLine, lines, refuse);
      } finally {
        await lines.return(undefined);
      }
    },
  };
}
