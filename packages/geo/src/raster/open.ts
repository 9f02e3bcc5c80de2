import { readdirSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join, parse } from 'node:path';
import { blame, DataError, type Log } from '@thalweg/cli/errors';
import { peek, withScratch, type Input } from '@thalweg/cli/io';
import { withGdal, type OpenRaster } from '../gdal/index.js';
import { readableAsciiGrid } from './ascii-grid.js';
import { assertPlausibleSize } from './limits.js';
import { explainRaster, rasterOf, type Raster } from './raster.js';

const SIGNATURE_BYTES = 32;

/** Only these reach GDAL: some formats that it knows can point at other files or at servers. */
const FORMATS = [
  { drivers: ['GTiff'], signature: /^(II[*+]\0|MM\0[*+])/, extension: /\.tiff?$/i, copy: '.tif' },
  {
    drivers: ['AAIGrid'],
    signature: /^\s*(ncols|nrows)[ \t]+\d/i,
    extension: /\.(asc|txt)$/i,
    copy: '.asc',
  },
  { drivers: ['HFA'], signature: /^EHFA_HEADER_TAG/, extension: /\.img$/i, copy: '.img' },
  { drivers: ['RRASTER'], signature: /^\[general\]/, extension: /\.grd$/i },
  { drivers: ['EHdr', 'ENVI'], extension: /\.(bil|bip|bsq|flt|envi)$/i },
];
const OTHER_RASTERS = /\.(tiff?|nc4?|hdf5?|h5|vrt|jp2|adf|grd|gri|img|sdat|rst|gpkg)$/i;
const COMPANIONS =
  /^(\.\w+)?\.(hdr|prj|gri|tfw|tiff?w|b[lpq]w|b(il|ip|sq)w|wld|tab|aux(\.xml)?|msk|ovr|rrd|ige)$/i;

type Format = (typeof FORMATS)[number];

/** Looks at the start of an input. A pipe is read once, so go on with the input that this returns. */
async function recognise(input: Input): Promise<[Format | undefined, Input]> {
  const chunks = input.chunks();
  const [head, whole] = await peek(chunks, SIGNATURE_BYTES);
  const start = head.toString('latin1', 0, SIGNATURE_BYTES);
  const format = FORMATS.find(
    ({ signature, extension }) => signature?.test(start) ?? extension.test(input.name),
  );
  if (!input.path) return [format, { ...input, chunks: () => whole }];
  await chunks.return(undefined);
  return [format, input];
}

/** Whether it is meant as a raster, and the input to go on with. */
export async function isRasterInput(input: Input): Promise<[boolean, Input]> {
  const [format, rest] = await recognise(input);
  return [format !== undefined || OTHER_RASTERS.test(input.name), rest];
}

function protectCompanions(input: Input, path: string): void {
  const stem = parse(path).name;
  for (const file of readdirSync(dirname(path))) {
    if (file.startsWith(stem) && COMPANIONS.test(file.slice(stem.length)))
      input.alsoReads?.(join(dirname(path), file));
  }
}

async function openByContent(given: Input, copyStem: string): Promise<OpenRaster> {
  const [format, input] = await recognise(given);
  if (!format) {
    throw new DataError(
      'it is not a GeoTIFF, or an .asc, .bil, .flt, .img or R .grd raster; convert it with gdal_translate',
    );
  }
  let path = input.path;
  if (path && format.extension.test(path)) protectCompanions(input, path);
  else if (format.copy) await writeFile((path = copyStem + format.copy), input.chunks());
  else
    throw new DataError('this raster is several files; name its .grd, with the others beside it');
  const source = format.copy === '.asc' ? await readableAsciiGrid(path, `${copyStem}-plain`) : path;
  const raster = await withGdal(explainRaster, (gdal) => gdal.openRaster(source, format.drivers));
  try {
    assertPlausibleSize(raster.info, source);
    return raster;
  } catch (error) {
    await raster.close();
    throw error;
  }
}

/** Runs `work` with a way to open rasters, which stay open until it ends. */
export function withRasters<T>(
  log: Log,
  work: (open: (input: Input) => Promise<Raster>) => Promise<T>,
): Promise<T> {
  return withScratch(async (folder) => {
    const opened: OpenRaster[] = [];
    const open = (input: Input): Promise<Raster> =>
      blame(input.name, async () => {
        const stem = join(folder, String(opened.length));
        const source = await openByContent(input, stem);
        opened.push(source);
        return rasterOf(source, input.name, stem, log);
      });
    try {
      return await work(open);
    } finally {
      for (const source of opened) await source.close();
    }
  });
}
