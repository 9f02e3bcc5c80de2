import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type * as GdalAsync from 'gdal-async';
import { GdalError, type Gdal, type Layer, type RasterInfo } from './interface.js';

const CE_FAILURE = 3;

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
  };
}

/** Throws if gdal-async is not installed or not built. */
export function loadNative(): Gdal {
  const gdal = createRequire(import.meta.url)('gdal-async') as Native;

  async function asGdalError<T>(work: () => T | Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      throw new GdalError((error as Error).message);
    }
  }

  const withDataset = <T>(path: string, work: (dataset: GdalAsync.Dataset) => T): Promise<T> =>
    asGdalError(async () => {
      const dataset = await gdal.openAsync(resolve(path));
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
        const built = gdal.drivers.getNames();
        const dataset = gdal.open(
          resolve(source),
          'r',
          drivers.filter((name) => built.includes(name)),
        );
        return {
          info: JSON.parse(gdal.info(dataset, ['-json'])) as RasterInfo,
          translate: (target, args) =>
            asGdalError(() => finish(gdal.translate(resolve(target), dataset, [...args]))),
          close: () => asGdalError(() => dataset.close()),
        };
      }),
  };
}
