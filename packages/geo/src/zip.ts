import { mkdirSync, statfsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import { DataError, listSome, quote } from '@thalweg/cli/errors';
import type { Entry, Options, ZipFile } from 'yauzl';
import { companionPaths } from './shapefile.js';

const MOST_UNPACKED_GB = 100;
const DATASET = /^(.*?\.gdb)\/.|^(.*\.(?:shp|gpkg|fgb|kml|geojson))$/i;
const SHAPE_TYPE_AT = 32;
const POLYLINE = 3;

export interface Wanted {
  layer?: string;
  wantsLines?: boolean;
}

const damaged = (reason: string): DataError =>
  new DataError(
    `the zip archive cannot be read (${reason}); download it again, or unpack it yourself`,
  );

async function listEntries(zip: ZipFile): Promise<Entry[]> {
  const entries: Entry[] = [];
  await new Promise((done, failed) =>
    zip
      .on('entry', (entry: Entry) => entries.push(entry))
      .on('end', done)
      .on('error', failed),
  );
  // Archives made on a Mac hold a second, hidden copy of each name.
  return entries.filter(({ fileName }) => !/(^|\/)(__MACOSX\/|\._)|\/$/.test(fileName));
}

async function* contentOf(zip: ZipFile, entry: Entry): AsyncGenerator<Buffer> {
  let checksum = 0;
  try {
    const stream = await new Promise<NodeJS.ReadableStream>((opened, failed) =>
      zip.openReadStream(entry, (error, result) => (error ? failed(error) : opened(result))),
    );
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
  } catch (error) {
    throw damaged(`${entry.fileName}: ${(error as Error).message}`);
  }
  if (checksum !== entry.crc32) throw damaged(`${entry.fileName} is damaged`);
}

async function holdsLines(zip: ZipFile, entry: Entry): Promise<boolean> {
  let head = Buffer.alloc(0);
  for await (const chunk of contentOf(zip, entry)) {
    head = Buffer.concat([head, chunk]);
    // Lines with Z and M are types 13 and 23.
    if (head.length > SHAPE_TYPE_AT) return head[SHAPE_TYPE_AT] % 10 === POLYLINE;
  }
  return false;
}

const stemOf = (name: string): string => basename(name).replace(/\.\w+$/, '');

async function chooseDataset(
  zip: ZipFile,
  entries: Entry[],
  { layer, wantsLines = true }: Wanted,
): Promise<string> {
  const all = [
    ...new Set(
      entries.flatMap(({ fileName }) => DATASET.exec(fileName)?.slice(1).find(Boolean) ?? []),
    ),
  ];
  // Beside other layers, a .json file is likelier their metadata.
  if (all.length === 0)
    all.push(...entries.map(({ fileName }) => fileName).filter((name) => /\.json$/i.test(name)));
  if (all.length === 1) return all[0];
  const candidates: string[] = [];
  for (const name of all) {
    const shapes = entries.find(({ fileName }) => fileName === name && /\.shp$/i.test(name));
    const fits =
      layer === undefined
        ? !shapes || (await holdsLines(zip, shapes)) === wantsLines
        : [name, basename(name), stemOf(name)].includes(layer);
    if (fits) candidates.push(name);
  }
  if (candidates.length === 1) return candidates[0];
  if (all.length === 0) {
    throw new DataError(
      'the zip archive holds no Shapefile, GeoPackage, FileGDB, KML or GeoJSON; check that it is the right file',
    );
  }
  const listed = listSome(candidates.length > 0 ? candidates : all, 20);
  throw new DataError(
    layer === undefined || candidates.length > 0
      ? `the zip archive holds several layers (${listed}); choose one with --layer`
      : `no layer ${quote(layer)}; the layers present are ${listed}`,
  );
}

function assertRoom(entries: Entry[], folder: string): void {
  const gb = entries.reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0) / 1e9;
  const { bavail, bsize } = statfsSync(folder);
  if (gb <= Math.min(MOST_UNPACKED_GB, (bavail * bsize) / 1e9)) return;
  const bound =
    gb > MOST_UNPACKED_GB ? `the limit of ${MOST_UNPACKED_GB} GB` : 'what TMPDIR has free';
  throw new DataError(`it would unpack to ${gb.toFixed(1)} GB, over ${bound}; unpack it yourself`);
}

/** Unpacks the one dataset that is wanted into `folder`. `isNamed` if `layer` was what chose it. */
export async function unpackDataset(
  archive: string,
  folder: string,
  wanted: Wanted,
): Promise<{ path: string; isNamed: boolean }> {
  const { open } = (await import('yauzl')).default;
  let zip: ZipFile | undefined;
  try {
    const entries = await promisify<string, Options, ZipFile>(open)(archive, { autoClose: false })
      .then((opened) => listEntries((zip = opened)))
      .catch((error: Error) => Promise.reject(damaged(error.message)));
    const source = zip as ZipFile;
    const name = await chooseDataset(source, entries, wanted);
    const parts = (/\.shp$/i.test(name) ? companionPaths(name) : [name]).map((part) =>
      part.toLowerCase(),
    );
    const needed = entries.filter(
      ({ fileName }) => parts.includes(fileName.toLowerCase()) || fileName.startsWith(`${name}/`),
    );
    assertRoom(needed, folder);
    // yauzl has refused any name that leads out of the folder.
    for (const entry of needed) {
      const target = join(folder, entry.fileName);
      mkdirSync(dirname(target), { recursive: true });
      await writeFile(target, contentOf(source, entry));
    }
    return {
      path: join(folder, name),
      isNamed: [name, basename(name), stemOf(name)].includes(wanted.layer ?? ''),
    };
  } finally {
    zip?.close();
  }
}
