import { blame, DataError, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { areInDegrees, WGS_84 } from './crs.js';
import type { Feature } from './features.js';
import { withGdal, type Layer } from './gdal/index.js';
import { openVector } from './open-vector.js';
import { explainVector, layerNames, namedLayer, type Dataset } from './read-dataset.js';
import { readLayer } from './read-layer.js';
import { describeCrs, moveFeatures } from './reproject.js';
import { assertWholeShapefile } from './shapefile.js';

export interface Shapes {
  features: Feature[];
  /** The CRS that they are in now, if the file has one. */
  crs?: string;
}

export interface ShapeOptions {
  layer?: string;
  /** The CRS to bring them into. Without it they stay in their own. */
  crs?: string;
  /** Take the layer of lines instead. */
  wantsLines?: boolean;
}

function onlyShapeLayer(layers: Layer[], wantsLines = false): Layer {
  const candidates = layers.filter(
    ({ geometry, hasShapes }) => hasShapes && (geometry === 'line') === wantsLines,
  );
  if (candidates.length === 1) return candidates[0];
  throw new DataError(
    candidates.length > 1
      ? `several layers could be meant (${layerNames(candidates)}); choose the patches with --layer, and give a mask a file of its own`
      : `no layer holds ${wantsLines ? 'lines' : 'points or polygons'} (found ${layerNames(layers)}); check that it is the right file`,
  );
}

function readFromDataset(dataset: Dataset, options: ShapeOptions, log: Log): Promise<Shapes> {
  const { path, isShapefile } = dataset;
  if (isShapefile) assertWholeShapefile(path, log);
  return withGdal(explainVector, async (gdal) => {
    const layers = await gdal.listLayers(path);
    const layer = options.layer
      ? namedLayer(layers, options.layer)
      : onlyShapeLayer(layers, options.wantsLines);
    const hasCrs = Boolean(layer.crs && options.crs);
    const features = await readLayer(
      gdal,
      path,
      { ...layer, hasCrs },
      { targetCrs: options.crs, idColumn: layer.idColumn },
    );
    return { features, crs: hasCrs ? options.crs : layer.crs };
  });
}

/** Points and polygons, from a vector file of any kind. */
export function readShapes(input: Input, log: Log, options: ShapeOptions = {}): Promise<Shapes> {
  return blame(input.name, () =>
    openVector<Shapes>(input, log, {
      layer: options.layer,
      idColumn: 'id',
      wantsLines: options.wantsLines ?? false,
      dataset: (dataset, layer) => readFromDataset(dataset, { ...options, layer }, log),
      async geoJson({ features, crs: stated }) {
        // GeoJSON is meant to be in degrees, but many programs write map units without saying so.
        const isPlain = areInDegrees(features);
        const own = stated ?? (isPlain ? WGS_84 : undefined);
        if (!own) return { features };
        if (!options.crs) return { features, crs: stated ? await describeCrs(stated) : own };
        return { features: await moveFeatures(features, own, options.crs), crs: options.crs };
      },
    }),
  );
}
