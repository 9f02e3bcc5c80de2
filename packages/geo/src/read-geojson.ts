import type { Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { decodeText, withoutUtf16 } from '@thalweg/tables';
import { FeatureSplitter } from './feature-splitter.js';
import type { Feature, FeatureCollection } from './features.js';
import { parseGeoJson, parseJson, toFeature } from './geojson.js';

export interface GeoJsonOptions {
  /** As for `toFeature`. */
  idColumn?: string;
  /** What to keep of each feature, if not all of it. */
  keep?: (feature: Feature, row: number) => Feature | undefined;
}

/** GeoJSON of any size. */
export async function readGeoJson(
  input: Input,
  log: Log,
  { idColumn, keep = (feature) => feature }: GeoJsonOptions = {},
): Promise<FeatureCollection & { crs?: string }> {
  const warnings = new Set<string>();
  const decode = (bytes: Buffer): string =>
    decodeText(bytes, input.name, { note() {}, warn: (message) => warnings.add(message) });
  const splitter = new FeatureSplitter();
  const features: Feature[] = [];
  let row = 0;
  for await (const chunk of withoutUtf16(input.chunks())) {
    for (const run of splitter.push(chunk)) {
      const values = parseJson(`[${decode(run)}]`, ` from feature ${row + 1} on`);
      for (const value of values as unknown[]) {
        const feature = keep(toFeature(value, row, idColumn), row++);
        if (feature) features.push(feature);
      }
    }
  }
  const frame = parseGeoJson(decode(splitter.finish()), idColumn);
  warnings.forEach((message) => log.warn(message));
  return { ...frame, features: features.concat(frame.features) };
}
