import { join } from 'node:path';
import { writeToPath } from '@thalweg/cli/io';
import { valueIn, type Feature } from './features.js';
import { formatGeoJson } from './geojson.js';
import type { LayerChanges } from './manifest.js';
import {
  encodeValue,
  planColumns,
  truncateBytes,
  type Column,
  type ColumnLimits,
} from './stored-columns.js';

export interface StagedLayer {
  /** An OGRVRTLayer element, for a VRT file in the same folder. */
  xml: string;
  changes: LayerChanges;
}

const escapeXml = (text: string): string =>
  text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);

function fieldXml({ storedName, kind, width, decimals }: Column, index: number): string {
  return (
    `<Field name="${escapeXml(storedName)}" src="c${index}" ` +
    `type="${kind === 'Json' ? 'String' : kind}" width="${width ?? 0}" precision="${decimals ?? 0}"/>`
  );
}

/**
 * Writes features as GeoJSON and describes them as a VRT layer, which is how ogr2ogr can be told
 * each column's name, type and width instead of guessing them.
 */
export async function stageLayer(
  folder: string,
  name: string,
  geometryType: 'LineString' | 'Point' | 'None',
  features: Feature[],
  limits: ColumnLimits,
  hasCrs = true,
): Promise<StagedLayer> {
  const columns = planColumns(
    features.map(({ properties }) => properties),
    limits,
  );
  const shortened: LayerChanges['shortened'] = [];
  const cell = (feature: Feature, row: number, column: Column): unknown => {
    const value = encodeValue(valueIn(feature.properties, column.name), column);
    if (typeof value !== 'string') return value;
    const stored = truncateBytes(value, limits.textBytes);
    if (stored !== value) shortened.push([row, column.storedName, value]);
    return stored;
  };
  const staged = features.map((feature, row) => ({
    ...feature,
    properties: Object.fromEntries(
      columns.map((column, i) => [`c${i}`, cell(feature, row, column)]),
    ),
  }));

  await writeToPath(
    join(folder, `${name}.geojson`),
    formatGeoJson({ features: staged, members: {} }),
  );

  const xml = [
    `<OGRVRTLayer name="${name}">`,
    `<SrcDataSource relativeToVRT="1">${name}.geojson</SrcDataSource>`,
    '<OpenOptions><OOI key="DATE_AS_STRING">YES</OOI></OpenOptions>',
    `<GeometryType>wkb${geometryType}</GeometryType>`,
    geometryType === 'None' ? '' : `<LayerSRS>${hasCrs ? 'EPSG:4326' : 'NULL'}</LayerSRS>`,
    ...columns.map(fieldXml),
    '</OGRVRTLayer>',
  ].join('\n');
  return {
    xml,
    changes: {
      renamed: columns
        .filter((column) => column.storedName !== column.name)
        .map((column) => [column.storedName, column.name]),
      json: columns.filter(({ kind }) => kind === 'Json').map(({ storedName }) => storedName),
      shortened,
    },
  };
}
