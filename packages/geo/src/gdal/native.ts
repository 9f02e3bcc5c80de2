import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname, resolve } from 'node:path';
import type * as GdalAsync from 'gdal-async';
import { knownCrs } from '../crs.js';
import { GdalError, type Gdal, type Layer, type RasterInfo } from './interface.js';
import { keepGdalOffline } from './offline.js';

const CE_FAILURE = 3;

/** Left to choose, GDAL would take a file that also looks like a VRT for one, and follow its links. */
const DRIVERS: Record<string, string[] | undefined> = {
  '.gpkg': ['GPKG'],
  '.gdb': ['OpenFileGDB'],
  '.shp': ['ESRI Shapefile'],
  '.dbf': ['ESRI Shapefile'],
  '.fgb': ['FlatGeobuf'],
  '.kml': ['LIBKML', 'KML'],
  '.geojson': ['GeoJSON'],
};

type Native = typeof GdalAsync;

function describeLayer(gdal: Native, layer: GdalAsync.Layer): Layer {
  // The low bits hold the type; the rest flag Z and M.
  const type = (layer.geomType & 0xffff) % 1000;
  const curves = [8, 9, 11];
  const isLine = [gdal.wkbLineString, gdal.wkbMultiLineString, ...curves].includes(type);
  return {
    name: layer.name,
    geometry: isLine ? 'line' : type === gdal.wkbUnknown ? 'mixed' : 'other',
    hasCrs: layer.srs !== null,
    crs: knownCrs(layer.srs?.toWKT()),
    hasShapes: layer.geomType !== gdal.wkbNone,
    idColumn: layer.fidColumn || undefined,
  };
}

/** Throws if gdal-async is not installed or not built. */
export function loadNative(): Gdal {
  keepGdalOffline();
  const gdal = createRequire(import.meta.url)('gdal-async') as Native;

  async function asGdalError<T>(work: () => T | Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      throw new GdalError((error as Error).message);
    }
  }

  function open(path: string, drivers: readonly string[]): GdalAsync.Dataset {
    const built = gdal.drivers.getNames();
    return gdal.open(
      resolve(path),
      'r',
      drivers.filter((name) => built.includes(name)),
    );
  }

  const withDataset = <T>(path: string, work: (dataset: GdalAsync.Dataset) => T): Promise<T> =>
    asGdalError(() => {
      const drivers = statSync(path).isDirectory()
        ? ['OpenFileGDB']
        : DRIVERS[extname(path).toLowerCase()];
      const dataset = drivers ? open(path, drivers) : gdal.open(resolve(path));
      try {
        return work(dataset);
      } finally {
        dataset.close();
      }
    });

  /** GDAL can return a dataset although some features failed, or fail only as it closes one. */
  function finish(result: GdalAsync.Dataset): void {
    result.close();
    const last = gdal.lastError as { level: number; message: string } | null;
    if (last && last.level >= CE_FAILURE) throw new Error(last.message);
  }

  return {
    build: 'native',
    listLayers: (source) =>
      withDataset(source, ({ layers }) => layers.map((layer) => describeLayer(gdal, layer))),
    ogr2ogr: (source, target, args) =>
      withDataset(source, (dataset) =>
        finish(gdal.vectorTranslate(resolve(target), dataset, [...args])),
      ),
    gdalTranslate: (source, target, args) =>
      withDataset(source, (dataset) => finish(gdal.translate(resolve(target), dataset, [...args]))),
    openRaster: (source, drivers) =>
      asGdalError(() => {
        const dataset = open(source, drivers);
        return {
          info: JSON.parse(gdal.info(dataset, ['-json'])) as RasterInfo,
          translate: (target, args) =>
            asGdalError(() => finish(gdal.translate(resolve(target), dataset, [...args]))),
          close: () => asGdalError(() => dataset.close()),
        };
      }),
  };
}
