import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { withScratch } from '@thalweg/cli/io';
import { WGS_84 } from './crs.js';
import { DbaseTable } from './dbase.js';
import type { Feature } from './features.js';
import type { Gdal, Layer } from './gdal/index.js';
import { parseJson, toFeature } from './geojson.js';
import { findPart } from './shapefile.js';

export interface LayerOptions {
  sourceCrs?: string;
  targetCrs?: string;
  /** The attribute that each feature's own number becomes. */
  idColumn?: string;
  /** The visitor needs those numbers. */
  isNumbered?: boolean;
  /** More for ogr2ogr. */
  args?: readonly string[];
}

/** Visits a layer's features, by default in WGS 84. GDAL writes a feature to a line, so no layer is too large for one string. */
export function scanLayer(
  gdal: Gdal,
  path: string,
  layer: Pick<Layer, 'name' | 'hasCrs'>,
  { sourceCrs, targetCrs = WGS_84, idColumn, isNumbered, args = [] }: LayerOptions,
  visit: (feature: Feature, id: unknown) => void,
): Promise<void> {
  const tablePath = /\.dbf$/i.test(path) ? path : /\.shp$/i.test(path) && findPart(path, 'dbf');
  return withScratch(async (folder) => {
    const target = join(folder, 'layer.geojson');
    await gdal.ogr2ogr(path, target, [
      ...['-f', 'GeoJSON', '-lco', 'SIGNIFICANT_FIGURES=17', '-nln', 'layer'],
      ...(args.includes('-nlt') ? [] : ['-dim', 'XY', '-nlt', 'CONVERT_TO_LINEAR']),
      ...args,
      ...(idColumn || isNumbered || tablePath ? ['-preserve_fid'] : []),
      ...(sourceCrs ? ['-s_srs', sourceCrs] : []),
      ...(layer.hasCrs ? ['-t_srs', targetCrs] : []),
      // A bare name that starts with a dash would be taken for a flag.
      ...(layer.name.startsWith('-')
        ? ['-sql', `SELECT * FROM ${JSON.stringify(layer.name)}`]
        : [layer.name]),
    ]);
    let index = 0;
    const table = tablePath ? new DbaseTable(tablePath) : undefined;
    try {
      for await (const line of createInterface({ input: createReadStream(target) })) {
        if (!/^\{ ?"type"/.test(line)) continue;
        const value = parseJson(line.replace(/,$/, '')) as { id?: unknown };
        const feature = toFeature(value, index++, idColumn);
        table?.restoreLongIntegers(feature.properties, value.id as number);
        visit(feature, value.id);
      }
    } finally {
      table?.close();
    }
  });
}

export async function readLayer(
  gdal: Gdal,
  path: string,
  layer: Pick<Layer, 'name' | 'hasCrs'>,
  options: LayerOptions = {},
): Promise<Feature[]> {
  const features: Feature[] = [];
  await scanLayer(gdal, path, layer, options, (feature) => features.push(feature));
  return features;
}
