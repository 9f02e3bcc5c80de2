import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type * as GdalAsync from 'gdal-async';
import { GdalError, type Gdal, type Layer } from './interface.js';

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

  async function withDataset<T>(path: string, work: (dataset: GdalAsync.Dataset) => T): Promise<T> {
    let dataset: GdalAsync.Dataset | undefined;
    try {
      dataset = await gdal.openAsync(resolve(path));
      return work(dataset);
    } catch (error) {
      throw new GdalError((error as Error).message);
    } finally {
      dataset?.close();
    }
  }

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
  };
}
