/** Longitude and latitude, in WGS 84 degrees. */
export type Position = readonly [long: number, lat: number];

/** In an outline of a file, the feature's number there. */
export const SOURCE_ROW = Symbol('source row');

export type Attributes = Record<string, unknown> & { [SOURCE_ROW]?: number };

/** As the file has it: whoever uses the coordinates checks them. */
export interface Geometry {
  type: string;
  coordinates?: unknown;
}

export interface Feature {
  type: 'Feature';
  geometry: Geometry | null;
  properties: Attributes;
}

/** Features that were brought from a projected CRS, or that are the edges of a graph. */
export type Origin = 'projected' | 'graph';

export interface FeatureCollection {
  features: Feature[];
  /** Top-level members that GeoJSON itself does not define. */
  members: Record<string, unknown>;
  origin?: Origin;
}

/** Every attribute name, in the order first seen. */
export function columnsOf(rows: Iterable<Attributes>): string[] {
  const names = new Set<string>();
  for (const row of rows) for (const name in row) names.add(name);
  return [...names];
}

/** A row's own value, even for a column with a name such as `constructor`. */
export function valueIn(row: Attributes, name: string): unknown {
  return Object.hasOwn(row, name) ? row[name] : undefined;
}

export const isPoint = (feature: Feature): boolean => feature.geometry?.type === 'Point';
