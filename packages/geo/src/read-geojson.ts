import type { Log } from '@thalweg/cli/errors';
import { peek, type Input } from '@thalweg/cli/io';
import { decodeText, utf16Order } from '@thalweg/tables';
import { FeatureSplitter } from './feature-splitter.js';
import type { Feature, FeatureCollection } from './features.js';
import { parseGeoJson, parseJson, toFeature } from './geojson.js';

async function* withoutUtf16(chunks: AsyncGenerator<Buffer>): AsyncGenerator<Buffer> {
  const [head, whole] = await peek(chunks, 4);
  const order = utf16Order(head);
  if (!order) return yield* whole;
  const decoder = new TextDecoder(order);
  for await (const chunk of whole) yield Buffer.from(decoder.decode(chunk, { stream: true }));
}

/** GeoJSON of any size. `idColumn` is as for `toFeature`. */
export async function readGeoJson(
  input: Input,
  log: Log,
  idColumn?: string,
): Promise<FeatureCollection & { crs?: string }> {
  const warnings = new Set<string>();
  const decode = (bytes: Buffer): string =>
    decodeText(bytes, input.name, { note() {}, warn: (message) => warnings.add(message) });
  const splitter = new FeatureSplitter();
  const features: Feature[] = [];
  for await (const chunk of withoutUtf16(input.chunks())) {
    for (const run of splitter.push(chunk)) {
      const values = parseJson(`[${decode(run)}]`, ` from feature ${features.length + 1} on`);
      for (const value of values as unknown[])
        features.push(toFeature(value, features.length, idColumn));
    }
  }
  const frame = parseGeoJson(decode(splitter.finish()), idColumn);
  warnings.forEach((message) => log.warn(message));
  return { ...frame, features: features.concat(frame.features) };
}
