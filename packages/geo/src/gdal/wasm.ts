import { existsSync, realpathSync, renameSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, parse, relative, resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { knownCrs } from '../crs.js';
import { GdalError, type Gdal, type Layer, type OpenRaster, type RasterInfo } from './interface.js';

// The parts of gdal3.js that we call. Its own declarations are global and clash with Node's.
interface Dataset {
  info?: Partial<RasterInfo> & {
    layers?: {
      name: string;
      fidColumnName?: string;
      geometryFields: { type: string; coordinateSystem?: { wkt?: string } }[];
    }[];
  };
}
type Program = (source: Dataset, args: string[], stem: string) => Promise<{ local: string }>;
interface Gdal3 {
  open(path: string): Promise<{ datasets: Dataset[] }>;
  close(dataset: Dataset): Promise<void>;
  ogr2ogr: Program;
  gdal_translate: Program;
  Module: {
    NODEFS: { realPath(node: unknown): string; node_ops: { readlink(node: unknown): string } };
  };
}

/** Where the host's whole file system appears inside the WebAssembly module. */
const MOUNT = '/output';

/** Raster formats that we neither read nor write. At its start gdal3.js parses their long lists of options. */
const UNUSED_DRIVERS =
  'NITF ISIS3 GRIB RMF WEBP Rasterlite MRF LCP Zarr KMLSUPEROVERLAY WMTS USGSDEM NWT_GRD';

function geometryKind(typeName = 'None'): Layer['geometry'] {
  if (/line|curve|circular/i.test(typeName) && !/polygon/i.test(typeName)) return 'line';
  return /^geometry/i.test(typeName) ? 'mixed' : 'other';
}

export async function loadWasm(): Promise<Gdal> {
  const require = createRequire(import.meta.url);
  const start = require('gdal3.js/node') as (config: object) => Promise<Gdal3>;
  const failures: string[] = [];
  // Few of its functions are ever called, so V8 need not check all 28 MB of them first.
  setFlagsFromString('--wasm-lazy-validation');
  // By default V8 spends a quarter of a small job optimising functions that only start GDAL.
  setFlagsFromString('--wasm-tiering-budget=30000000');
  const gdal = await start({
    // It finds its data files only by a relative path.
    path: relative('.', join(dirname(require.resolve('gdal3.js/node')), 'dist/package')) || '.',
    dest: '/',
    env: { GDAL_SKIP: UNUSED_DRIVERS },
    logHandler() {},
    errorHandler(line: string) {
      if (line.startsWith('ERROR')) failures.push(line.replace(/^ERROR \d+: /, ''));
    },
  });
  // Its own readlink loses the way, and workflow managers stage inputs as symbolic links.
  const { NODEFS } = gdal.Module;
  NODEFS.node_ops.readlink = (node) => {
    const link = NODEFS.realPath(node);
    return existsSync(link) ? MOUNT + realpathSync(link) : '/dangling';
  };

  function refusal(error: unknown): GdalError {
    const [first] = [error].flat() as ({ message?: string } | undefined)[];
    const message = failures[0] ?? (first?.message || 'not a format that it can open');
    return new GdalError(message.replaceAll(`${MOUNT}/`, '/'));
  }

  async function open(path: string): Promise<Dataset> {
    failures.length = 0;
    try {
      return (await gdal.open(MOUNT + resolve(path))).datasets[0];
    } catch (error) {
      throw refusal(error);
    }
  }

  /** Some failures are only printed. */
  async function checked<T>(work: () => T | Promise<T>): Promise<T> {
    failures.length = 0;
    try {
      const result = await work();
      if (failures.length > 0) throw new Error(failures[0]);
      return result;
    } catch (error) {
      throw refusal(error);
    }
  }

  async function withDataset<T>(
    path: string,
    work: (dataset: Dataset) => T | Promise<T>,
  ): Promise<T> {
    const dataset = await open(path);
    try {
      return await checked(() => work(dataset));
    } finally {
      await gdal.close(dataset);
    }
  }

  async function call(
    program: Program,
    dataset: Dataset,
    target: string,
    args: readonly string[],
  ): Promise<void> {
    // It takes a name without an extension, and adds the format's own.
    const { dir, name } = parse(resolve(target));
    const { local } = await program(dataset, [...args], join(dir, name).slice(1));
    renameSync(local.slice(MOUNT.length), target);
  }

  const calling =
    (program: Program): Gdal['ogr2ogr'] =>
    (source, target, args) =>
      withDataset(source, (dataset) => call(program, dataset, target, args));

  async function openRaster(source: string, drivers: readonly string[]): Promise<OpenRaster> {
    const dataset = await open(source);
    const close = (): Promise<void> => gdal.close(dataset);
    // It cannot be told which drivers to try, but neither can it reach a network.
    if (!dataset.info?.bands || !drivers.includes(dataset.info.driverShortName ?? '')) {
      await close();
      throw new GdalError('not a raster that it can open');
    }
    return {
      info: dataset.info as RasterInfo,
      translate: (target, args) => checked(() => call(gdal.gdal_translate, dataset, target, args)),
      close,
    };
  }

  return {
    build: 'wasm',
    listLayers: (source) =>
      withDataset(source, ({ info }) =>
        (info?.layers ?? []).map(({ name, geometryFields, fidColumnName }) => ({
          name,
          geometry: geometryKind(geometryFields.at(0)?.type),
          hasCrs: Boolean(geometryFields.at(0)?.coordinateSystem),
          crs: knownCrs(geometryFields.at(0)?.coordinateSystem?.wkt),
          hasShapes: geometryFields.length > 0,
          idColumn: fidColumnName || undefined,
        })),
      ),
    ogr2ogr: calling(gdal.ogr2ogr),
    gdalTranslate: calling(gdal.gdal_translate),
    openRaster,
  };
}
