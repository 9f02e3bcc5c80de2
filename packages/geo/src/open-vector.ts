import { readdirSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { DataError, type Log } from '@thalweg/cli/errors';
import { openInput, peek, withScratch, type Input } from '@thalweg/cli/io';
import { isWorkbook, readBytes } from '@thalweg/tables';
import type { FeatureCollection } from './features.js';
import { parsePickledGraph } from './pickle/networkx.js';
import type { Dataset } from './read-dataset.js';
import { readGeoJson } from './read-geojson.js';
import { companionPaths } from './shapefile.js';
import { unpackDataset, type Wanted } from './zip.js';

const REMEDY = 'give a Shapefile (.shp), GeoPackage, FileGDB folder, FlatGeobuf, KML or GeoJSON';
const SIGNATURE_BYTES = 512;

/** Only these reach GDAL: some formats that it knows can point at other files or at servers. */
const SIGNATURES: [extension: string, matches: (start: string) => boolean][] = [
  ['.shp', (start) => start.startsWith('\0\0\x27\x0a')],
  ['.gpkg', (start) => start.startsWith('SQLite format 3')],
  ['.fgb', (start) => start.startsWith('fgb\x03')],
  ['.kml', (start) => /^(\xef\xbb\xbf)?\s*(<\?xml[^>]*>\s*)?<kml\b/.test(start)],
  ['.pickle', (start) => start[0] === '\x80' && '\x02\x03\x04\x05'.includes(start[1])],
  ['.zip', (start) => start.startsWith('PK\x03\x04')],
  ['.geojson', (start) => /^[\0\s\xef\xbb\xbf\xfe\xff]*(\{|$)/.test(start)],
];

const isFolder = ({ path }: Input): boolean => path !== undefined && statSync(path).isDirectory();

/** A pipe is read once, so go on with the input that this returns. */
async function recognise(input: Input): Promise<[extension: string | undefined, Input]> {
  if (isFolder(input)) return ['.gdb', input];
  const chunks = input.chunks();
  const [head, whole] = await peek(chunks, SIGNATURE_BYTES);
  const start = head.toString('latin1', 0, SIGNATURE_BYTES);
  const [extension] = (!isWorkbook(head) && SIGNATURES.find(([, matches]) => matches(start))) || [];
  if (!input.path) return [extension, { ...input, chunks: () => whole }];
  await chunks.return(undefined);
  return [extension, input];
}

/** Whether it is a vector file, and the input to go on with. */
export async function isVectorInput(input: Input): Promise<[boolean, Input]> {
  const [extension, rest] = await recognise(input);
  return [extension !== undefined, rest];
}

export interface VectorReaders<T> extends Wanted {
  /** The attribute that a GeoJSON feature's own id becomes, if it has no such attribute. */
  idColumn?: string;
  dataset(dataset: Dataset, layer: string | undefined): Promise<T>;
  /** For a reader that would rather go through GeoJSON itself. */
  geoJsonFile?(input: Input): Promise<T>;
  geoJson(collection: FeatureCollection & { crs?: string }): T | Promise<T>;
}

function openArchive<T>(input: Input, log: Log, readers: VectorReaders<T>): Promise<T> {
  return withScratch(async (folder) => {
    const archive = input.path?.toLowerCase().endsWith('.zip')
      ? input.path
      : join(folder, 'copy.zip');
    if (archive !== input.path) await writeFile(archive, input.chunks());
    const { path, isNamed } = await unpackDataset(archive, folder, readers);
    const [extension, inner] = await recognise({ ...openInput(path), name: input.name });
    if (extension === '.zip') throw new DataError('it is one zip archive in another; unpack it');
    return openVector(inner, log, { ...readers, layer: isNamed ? undefined : readers.layer });
  });
}

/** Tells a vector file by its content, and hands it to one of the readers. */
export async function openVector<T>(given: Input, log: Log, readers: VectorReaders<T>): Promise<T> {
  const [extension, input] = await recognise(given);
  const { name, path = '' } = input;
  if (!extension) throw new DataError(`it is not in a known vector format; ${REMEDY}`);
  if (extension === '.zip') return openArchive(input, log, readers);
  if (extension === '.geojson' || extension === '.pickle') {
    if (readers.layer !== undefined) log.warn(`${name} has one layer; --layer is ignored`);
    if (extension === '.pickle') {
      const graph = parsePickledGraph(await readBytes(input.chunks()), name, log);
      return readers.geoJson({ ...graph, origin: 'graph' });
    }
    return readers.geoJsonFile?.(input) ?? readers.geoJson(await readGeoJson(input, log, readers));
  }

  const isShapefile = extension === '.shp';
  if (extension === '.gdb' && !readdirSync(path).some((file) => file.endsWith('.gdbtable'))) {
    throw new DataError(`it is a folder, but not a FileGDB; ${REMEDY}`);
  }
  if (extension === '.gdb' || path.toLowerCase().endsWith(extension)) {
    if (isShapefile) companionPaths(path).forEach((companion) => input.alsoReads?.(companion));
    return readers.dataset({ path, name, isShapefile }, readers.layer);
  }
  if (isShapefile) {
    throw new DataError('a Shapefile is several files; name its .shp, with the others beside it');
  }
  return withScratch(async (folder) => {
    const copy = join(folder, `copy${extension}`);
    await writeFile(copy, input.chunks());
    return readers.dataset({ path: copy, name, isShapefile }, readers.layer);
  });
}
