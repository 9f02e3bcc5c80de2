import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DataError, listSome, type Log } from '@thalweg/cli/errors';
import { extensionOf, fileError, withScratch } from '@thalweg/cli/io';
import type { DatasetFormat } from './dataset-formats.js';
import { isPoint, type Feature, type FeatureCollection } from './features.js';
import { loadGdal, withGdal, type Layer } from './gdal/index.js';
import {
  LINES_LAYER,
  MANIFEST_LAYER,
  MANIFEST_VERSION,
  POINTS_LAYER,
  type Manifest,
} from './manifest.js';
import { manifestPath, pointsPath } from './shapefile.js';
import { stageLayer, type StagedLayer } from './stage-layer.js';

function reportChanges(layers: StagedLayer[], log: Log): void {
  const renamed = layers.flatMap(({ changes }) => changes.renamed);
  const shortened = layers.flatMap(({ changes }) => changes.shortened);
  const effects = [
    ...renamed.map(([stored, original]) => `${original} as ${stored}`),
    ...new Set(shortened.map(([, column]) => `${column} cut short`)),
  ];
  if (effects.length === 0) return;
  log.note(`in this format a GIS shows ${listSome(effects)}; Thalweg reads the originals back`);
}

/** People keep whole projects in one GeoPackage or FileGDB, and we would replace all of it. */
export async function assertNoOtherLayers(path: string, ours: readonly string[]): Promise<void> {
  if (!existsSync(path)) return;
  const gdal = await loadGdal();
  const contents = await gdal.listLayers(path).then(
    (layers) => layers.map(({ name }) => name),
    () => (statSync(path).isDirectory() ? readdirSync(path) : []),
  );
  const others = contents.filter((name) => !ours.includes(name));
  if (others.length === 0) return;
  throw new DataError(
    `writing it would destroy ${listSome(others)} in it; choose another name`,
    path,
  );
}

async function translateStaged(
  folder: string,
  layers: StagedLayer[],
  target: string,
  format: DatasetFormat,
): Promise<void> {
  const source = join(folder, 'layers.vrt');
  const xml = layers.map((layer) => layer.xml).join('\n');
  writeFileSync(source, `<OGRVRTDataSource>\n${xml}\n</OGRVRTDataSource>\n`);
  await withGdal(
    (reason) => `GDAL cannot write it (${reason}); check the free space, or use .geojson`,
    (gdal) => gdal.ogr2ogr(source, target, format.args),
  ).catch((error: unknown) => {
    // Left as it is, it would be laid to the temporary folder.
    throw fileError(error, 'write');
  });
}

/** One layer of lines, which is not meant to be read back as a network. */
export function writeLineLayer(
  path: string,
  format: DatasetFormat,
  features: Feature[],
  { name, hasCrs }: Pick<Layer, 'name' | 'hasCrs'>,
): Promise<void> {
  return withScratch(async (folder) => {
    const layer = await stageLayer(folder, name, 'LineString', features, format, hasCrs);
    await translateStaged(folder, [layer], path, format);
  });
}

/** Writes lines and points as two layers, with a manifest that makes the trip lossless. */
export function writeDataset(
  path: string,
  format: DatasetFormat,
  { features, members }: FeatureCollection,
  log: Log,
): Promise<void> {
  return withScratch(async (folder) => {
    const translate = (target: string, layers: StagedLayer[]): Promise<void> =>
      translateStaged(folder, layers, target, format);

    const lineFeatures = features.filter((feature) => !isPoint(feature));
    const lines = await stageLayer(folder, LINES_LAYER, 'LineString', lineFeatures, format);
    const points = features.some(isPoint)
      ? await stageLayer(folder, POINTS_LAYER, 'Point', features.filter(isPoint), format)
      : undefined;
    const layers = points ? [lines, points] : [lines];
    reportChanges(layers, log);
    const manifest = JSON.stringify({
      version: MANIFEST_VERSION,
      members,
      lines: lines.changes,
      points: points?.changes,
    } satisfies Manifest);

    if (extensionOf(path) === '.shp') {
      await translate(path, [lines]);
      if (points) await translate(pointsPath(path), [points]);
      return writeFileSync(manifestPath(path), `${manifest}\n`);
    }
    const record = { type: 'Feature', geometry: null, properties: { manifest } } as const;
    await translate(path, [
      ...layers,
      await stageLayer(folder, MANIFEST_LAYER, 'None', [record], format),
    ]);
  });
}
