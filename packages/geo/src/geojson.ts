import { DataError } from '@thalweg/cli/errors';
import type { Attributes, Feature, FeatureCollection, Geometry } from './features.js';

const HAS_LONG_INTEGER = /:\s*-?\d{16,}\s*[,}]/;
const STRING_OR_LONG_INTEGER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<=:\s*)-?\d{16,19}(?=\s*[,}])/g;
const STANDARD_MEMBERS = ['type', 'features', 'bbox', 'crs'];
const LON_LAT_CRS = /(CRS:?84|EPSG:[\d.]*:?4326)$/i;

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A 64-bit id that a double would round is kept as text. */
export function parseJson(text: string, place = ''): unknown {
  const protect = (token: string): string =>
    token[0] === '"' || String(Number(token)) === token ? token : `"${token}"`;
  try {
    return JSON.parse(
      HAS_LONG_INTEGER.test(text) ? text.replace(STRING_OR_LONG_INTEGER, protect) : text,
    );
  } catch (error) {
    const detail = (error as Error).message.replace(/\s+/g, ' ');
    throw new DataError(
      `not valid JSON${place} (${detail}); if the file is cut off, make it again`,
    );
  }
}

export function toFeature(value: unknown, index: number, idColumn?: string): Feature {
  if (!isObject(value) || value.type !== 'Feature') {
    throw new DataError(`feature ${index + 1} is not a GeoJSON Feature; export the file again`);
  }
  const geometry = isObject(value.geometry) ? (value.geometry as unknown as Geometry) : null;
  const properties: Attributes = isObject(value.properties) ? value.properties : {};
  if (idColumn && value.id !== undefined) properties[idColumn] ??= value.id;
  return { type: 'Feature', geometry, properties };
}

/** The name of any CRS but WGS 84 degrees. GeoJSON could state one before RFC 7946. */
function otherCrs(member: unknown): string | undefined {
  if (!member) return undefined;
  const { name, code } = (member as { properties?: Record<string, unknown> }).properties ?? {};
  const crs = typeof code === 'number' ? `EPSG:${code}` : name;
  // GDAL would fetch a link.
  if (typeof crs !== 'string' || !/^(urn:ogc:def:crs:)?\w+:[\w.:]+$/i.test(crs)) {
    throw new DataError('its crs member is not a name such as EPSG:32645; export it in WGS 84');
  }
  return LON_LAT_CRS.test(crs) ? undefined : crs;
}

export function parseGeoJson(
  text: string,
  idColumn?: string,
): FeatureCollection & { crs?: string } {
  const root = parseJson(text);
  if (!isObject(root) || root.type !== 'FeatureCollection' || !Array.isArray(root.features)) {
    throw new DataError('not a GeoJSON FeatureCollection; export the layer as one');
  }
  return {
    features: root.features.map((feature, i) => toFeature(feature, i, idColumn)),
    members: Object.fromEntries(
      Object.entries(root).filter(([name]) => !STANDARD_MEMBERS.includes(name)),
    ),
    crs: otherCrs(root.crs),
  };
}

/** One feature to a line, so that grep and diff work on it. */
export function* formatGeoJson({ features, members }: FeatureCollection): Generator<string> {
  yield JSON.stringify({ type: 'FeatureCollection', ...members }).slice(0, -1);
  yield ',"features":[';
  for (const [i, feature] of features.entries()) {
    yield (i > 0 ? ',\n' : '\n') + JSON.stringify(feature);
  }
  yield '\n]}\n';
}
