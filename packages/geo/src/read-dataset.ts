import { existsSync, readFileSync } from 'node:fs';
import { DataError, listSome, quote, type Log } from '@thalweg/cli/errors';
import { areInDegrees, isLonLatCrs } from './crs.js';
import type { Feature, FeatureCollection } from './features.js';
import { withGdal, type Gdal, type Layer } from './gdal/index.js';
import {
  LINES_LAYER,
  MANIFEST_LAYER,
  parseManifest,
  POINTS_LAYER,
  undoChanges,
} from './manifest.js';
import { readLayer } from './read-layer.js';
import { assertWholeShapefile, manifestPath, pointsPath } from './shapefile.js';

export interface Dataset {
  path: string;
  /** What to call it in a message. */
  name: string;
  isShapefile: boolean;
}

export const layerNames = (layers: Layer[]): string =>
  listSome(
    layers.map(({ name }) => name),
    20,
  ) || 'none';

export const explainVector = (reason: string): string =>
  `GDAL cannot read it (${reason}); check that it opens in a GIS and has the right CRS`;

const hasUndecodedText = ({ properties }: Feature): boolean =>
  Object.values(properties).some((value) => typeof value === 'string' && value.includes('\uFFFD'));

export function namedLayer(layers: Layer[], name: string): Layer {
  const layer = layers.find((each) => each.name === name);
  if (layer) return layer;
  throw new DataError(`no layer ${quote(name)}; the layers present are ${layerNames(layers)}`);
}

function onlyLineLayer(layers: Layer[]): Layer {
  const [candidates] = (['line', 'mixed'] as const)
    .map((kind) => layers.filter((layer) => layer.geometry === kind))
    .filter((found) => found.length > 0) as (Layer[] | undefined)[];
  if (candidates?.length === 1) return candidates[0];
  throw new DataError(
    candidates
      ? `several layers hold lines (${layerNames(candidates)}); choose one with st-network --layer`
      : `no layer holds lines (found ${layerNames(layers)}); rivers must be lines`,
  );
}

async function readOwnShapefiles(
  gdal: Gdal,
  path: string,
  layer: Layer,
  log: Log,
): Promise<FeatureCollection> {
  const { members, lines, points } = parseManifest(readFileSync(manifestPath(path), 'utf8'));
  const features = undoChanges(await readLayer(gdal, path, layer), lines);
  if (!points) return { features, members };

  const sitesPath = pointsPath(path);
  if (!existsSync(sitesPath)) {
    throw new DataError(`${sitesPath} is missing; keep a network's files together`);
  }
  assertWholeShapefile(sitesPath, log);
  const [sitesLayer] = await gdal.listLayers(sitesPath);
  const sites = undoChanges(await readLayer(gdal, sitesPath, sitesLayer), points);
  return { features: features.concat(sites), members };
}

async function readOwnLayers(
  gdal: Gdal,
  path: string,
  layers: Layer[],
): Promise<FeatureCollection> {
  const read = (name: string): Promise<Feature[]> =>
    readLayer(gdal, path, namedLayer(layers, name));
  const { members, lines, points } = parseManifest(
    (await read(MANIFEST_LAYER)).at(0)?.properties.manifest,
  );
  const features = undoChanges(await read(LINES_LAYER), lines);
  return {
    features: features.concat(points ? undoChanges(await read(POINTS_LAYER), points) : []),
    members,
  };
}

/** Reads through GDAL: all of a dataset that we wrote, or the line layer of any other. */
export function readDataset(
  { path, name, isShapefile }: Dataset,
  layerName: string | undefined,
  log: Log,
  readLines: (gdal: Gdal, path: string, layer: Layer) => Promise<Feature[]> = readLayer,
): Promise<FeatureCollection> {
  if (isShapefile) assertWholeShapefile(path, log);
  return withGdal(explainVector, async (gdal) => {
    const layers = await gdal.listLayers(path);
    const layer = layerName === undefined ? undefined : namedLayer(layers, layerName);
    if (isShapefile && existsSync(manifestPath(path))) {
      return readOwnShapefiles(gdal, path, layers[0], log);
    }
    const isOwn = layers.some((each) => each.name === MANIFEST_LAYER && each.geometry === 'other');
    if (isOwn && (layerName ?? LINES_LAYER) === LINES_LAYER) {
      return readOwnLayers(gdal, path, layers);
    }

    const chosen = layer ?? onlyLineLayer(layers);
    const hasSites = isShapefile
      ? existsSync(pointsPath(path))
      : chosen.name === LINES_LAYER && layers.some((each) => each.name === POINTS_LAYER);
    if (hasSites && !isOwn) {
      const manifest = isShapefile ? manifestPath(name) : `the table ${MANIFEST_LAYER}`;
      log.warn(`${name}: its sites are not read, because ${manifest} is missing`);
    }
    const features = await readLines(gdal, path, { ...chosen, hasCrs: chosen.crs !== undefined });
    if (!chosen.crs && areInDegrees(features)) {
      log.warn(`${name} names no CRS (no .prj?); taking it as WGS 84 degrees`);
    }
    if (isShapefile && features.some(hasUndecodedText)) {
      log.warn(
        `${name}: some text is not in the encoding stated; name the right one in a .cpg file`,
      );
    }
    return {
      features,
      members: {},
      ...(chosen.crs && !isLonLatCrs(chosen.crs) && { origin: 'projected' }),
    };
  });
}
