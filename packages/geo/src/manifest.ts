import { DataError } from '@thalweg/cli/errors';
import type { Feature } from './features.js';
import { parseJson } from './geojson.js';

export const MANIFEST_VERSION = 1;
export const LINES_LAYER = 'reaches';
export const POINTS_LAYER = 'sites';
export const MANIFEST_LAYER = 'thalweg';

/** What had to change for a layer's attributes to fit the format. */
export interface LayerChanges {
  /** Stored name and original name. */
  renamed: [string, string][];
  /** Stored names of the columns whose text is JSON. */
  json: string[];
  /** Row, stored name and whole text of each value that was cut short. */
  shortened: [number, string, string][];
}

/** What a GeoPackage, FileGDB or Shapefile needs beside its layers to read back as the GeoJSON. */
export interface Manifest {
  version: number;
  members: Record<string, unknown>;
  lines: LayerChanges;
  points?: LayerChanges;
}

function isLayerChanges(value: Partial<LayerChanges> | undefined): boolean {
  const lists = [value?.renamed, value?.json, value?.shortened];
  return (
    lists.every(Array.isArray) &&
    [...(value?.renamed ?? []), ...(value?.shortened ?? [])].every(Array.isArray)
  );
}

export function parseManifest(stored: unknown): Manifest {
  const manifest = (typeof stored === 'string' ? parseJson(stored) : stored) as Manifest | null;
  if (manifest && manifest.version > MANIFEST_VERSION) {
    throw new DataError(`it is in storage format ${manifest.version}; upgrade Thalweg to read it`);
  }
  if (
    !manifest?.members ||
    ![manifest.lines, manifest.points ?? manifest.lines].every(isLayerChanges)
  ) {
    throw new DataError('its thalweg record is damaged; make the network again with st-network');
  }
  return manifest;
}

/** GDAL hands over text that looks like JSON already parsed. */
function asStored(value: unknown): unknown {
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : value;
}

export function undoChanges(features: Feature[], changes: LayerChanges): Feature[] {
  for (const [row, storedName, text] of changes.shortened) {
    const properties = features.at(row)?.properties;
    const start = properties?.[storedName];
    if (!properties || typeof start !== 'string' || !String(text).startsWith(start)) {
      throw new DataError(
        `row ${row + 1} of ${storedName} no longer matches the .thalweg.json file; ` +
          'make the network again, as GeoPackage if you need to edit it',
      );
    }
    properties[storedName] = text;
  }
  const originalName = new Map(changes.renamed);
  const restore = ([name, value]: [string, unknown]): [string, unknown] => {
    const stored = asStored(value);
    const isJson = typeof stored === 'string' && changes.json.includes(name);
    return [originalName.get(name) ?? name, isJson ? parseJson(stored) : stored];
  };
  return features.map((feature) => ({
    ...feature,
    properties: Object.fromEntries(Object.entries(feature.properties).map(restore)),
  }));
}
