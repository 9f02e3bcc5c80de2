import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { blame, DataError, SILENT, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { readDatasetRows, type Rows } from './dataset-rows.js';
import { SOURCE_ROW, type Attributes, type Feature, type FeatureCollection } from './features.js';
import { withGdal, type Gdal, type Layer } from './gdal/index.js';
import { openVector } from './open-vector.js';
import { PackedLine } from './packed-line.js';
import { explainVector, readDataset, type Dataset } from './read-dataset.js';
import { readGeoJson } from './read-geojson.js';
import { readLayer, scanLayer } from './read-layer.js';
import { inDegrees, type VectorOptions } from './read.js';
import { findPart } from './shapefile.js';

/**
 * The lines of a file with few of their attributes, and a `SOURCE_ROW` by which to get the others.
 * The first feature has them all, so that every column is known.
 */
export interface Outline {
  collection: FeatureCollection;
  /** Absent if the file was small, and is all there. */
  rowsOf?: (rows: readonly number[]) => Promise<Rows>;
}

export interface OutlineOptions extends VectorOptions {
  /** The attributes to read at once, in any letter case. */
  columns: readonly string[];
  /** A smaller file is read whole. */
  leastBytes?: number;
}

const LEAST_BYTES = 1 << 24;

function sizeOf(path: string): number {
  const parts = statSync(path).isDirectory()
    ? readdirSync(path).map((name) => join(path, name))
    : [path, findPart(path, 'dbf') ?? []].flat();
  return parts.reduce((bytes, part) => bytes + statSync(part).size, 0);
}

function chooser({ columns }: OutlineOptions): (name: string) => boolean {
  const lowered = new Set(columns.map((name) => name.toLowerCase()));
  return (name) => lowered.has(name.toLowerCase());
}

function outlineOf({ geometry }: Feature, attributes: Attributes, row: number): Feature {
  const properties = Object.assign(attributes, { [SOURCE_ROW]: row });
  return { type: 'Feature', geometry: PackedLine.from(geometry), properties };
}

async function outlineOfDataset(
  dataset: Dataset,
  layerName: string | undefined,
  options: OutlineOptions,
  log: Log,
): Promise<Outline> {
  const { path, isShapefile } = dataset;
  let rowsOf: Outline['rowsOf'];
  async function readLines(gdal: Gdal, _path: string, layer: Layer): Promise<Feature[]> {
    const hasRows = isShapefile ? findPart(path, 'dbf') : layer.idColumn;
    if (!hasRows || sizeOf(path) < (options.leastBytes ?? LEAST_BYTES))
      return readLayer(gdal, path, layer);
    const [first] = (await readLayer(gdal, path, layer, { args: ['-limit', '1'] })) as (
      Feature | undefined
    )[];
    const names = Object.keys(first?.properties ?? {});
    // GDAL's list of names is divided at commas and spaces, and cannot be empty.
    const listed = names.filter(chooser(options));
    const selected = listed.length > 0 ? listed : names.slice(0, 1);
    const canList = selected.length > 0 && selected.every((name) => /^[^\s,"]+$/.test(name));
    const args = canList ? ['-select', selected.join()] : [];
    const features: Feature[] = [];
    await scanLayer(gdal, path, layer, { args, isNumbered: true }, (feature, row) => {
      const { properties } = features.length === 0 ? (first as Feature) : feature;
      features.push(outlineOf(feature, properties, row as number));
    });
    rowsOf = (rows) => withGdal(explainVector, () => readDatasetRows(gdal, path, layer, rows));
    return features;
  }
  const collection = await readDataset(dataset, layerName, log, readLines);
  return { collection, rowsOf };
}

async function outlineOfGeoJson(input: Input, options: OutlineOptions, log: Log): Promise<Outline> {
  const isWanted = chooser(options);
  const narrow = (feature: Feature, row: number): Feature => {
    const { properties } = feature;
    const kept: Attributes = {};
    for (const name in properties) if (isWanted(name)) kept[name] = properties[name];
    return outlineOf(feature, row === 0 ? properties : kept, row);
  };
  const isLarge = input.path && sizeOf(input.path) >= (options.leastBytes ?? LEAST_BYTES);
  const collection = await readGeoJson(input, log, { keep: isLarge ? narrow : undefined });
  if (!isLarge) return { collection };
  // A network says for itself which of its columns matter.
  if (collection.members.thalweg) return { collection: await readGeoJson(input, SILENT) };
  async function rowsOf(rows: readonly number[]): Promise<Rows> {
    const [wanted, found] = [new Set(rows), new Map<number, Attributes>()];
    await readGeoJson(input, SILENT, {
      keep: ({ properties }, row) => void (wanted.has(row) && found.set(row, properties)),
    });
    return found;
  }
  return { collection, rowsOf };
}

/** As `readVector`, for work that needs the whole attributes of only a few lines of a large file. */
export function withOutline<T>(
  input: Input,
  log: Log,
  options: OutlineOptions,
  work: (outline: Outline) => Promise<T>,
): Promise<T> {
  async function proceed({ collection, rowsOf }: Outline): Promise<T> {
    const checked = async (rows: readonly number[]): Promise<Rows> => {
      const found = await rowsOf?.(rows);
      if (found?.size === rows.length) return found;
      throw new DataError(
        'some of its rows could not be read again; check that nothing is writing to it',
      );
    };
    return work({
      collection: await inDegrees(collection, input.name, options.crs, log),
      rowsOf: rowsOf && checked,
    });
  }
  return blame(input.name, () =>
    openVector(input, log, {
      layer: options.layer,
      dataset: async (dataset, layer) =>
        proceed(await outlineOfDataset(dataset, layer, options, log)),
      geoJsonFile: async (file) => proceed(await outlineOfGeoJson(file, options, log)),
      geoJson: (collection) => proceed({ collection }),
    }),
  );
}
