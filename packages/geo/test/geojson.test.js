import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { SILENT } from '@thalweg/cli/errors';
import { readVector } from '@thalweg/geo';
import { check } from '../../../test/support/arbitraries.js';

function inChunks(bytes, size) {
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  return readVector({ name: 'x.geojson', chunks }, SILENT);
}

const text = fc
  .array(fc.constantFrom(...'"\\[]{},: é河', '"features":['))
  .map((each) => each.join(''));
const value = fc.oneof(
  text,
  fc.integer(),
  fc.array(fc.dictionary(fc.constant('features'), fc.array(text))),
);
const feature = fc.record({
  type: fc.constant('Feature'),
  geometry: fc.constant(null),
  properties: fc.dictionary(text, value),
});

test('a file read a piece at a time is what JSON.parse makes of the whole', async () => {
  await check(
    fc.asyncProperty(
      fc.array(feature),
      value,
      value,
      fc.integer({ min: 1, max: 300 }),
      fc.constantFrom(0, 2),
      fc.constantFrom('utf8', 'utf16le'),
      async (features, before, after, size, indent, encoding) => {
        const json = JSON.stringify(
          { 'my"features': before, features, type: 'FeatureCollection', after },
          null,
          indent,
        );
        const { type, features: expected, ...members } = JSON.parse(json);
        assert.deepEqual(
          { type, ...(await inChunks(Buffer.from(`\uFEFF${json}`, encoding), size)) },
          { type, features: expected, members },
        );
      },
    ),
  );
});

test('a file cut off anywhere is an error', async () => {
  const point = {
    type: 'Feature',
    properties: {},
    geometry: { type: 'Point', coordinates: [1, 2] },
  };
  const bytes = Buffer.from(
    JSON.stringify({ type: 'FeatureCollection', features: [point, point] }),
  );
  for (let size = 1; size < bytes.length; size++) {
    await assert.rejects(inChunks(bytes.subarray(0, size), 7), /not valid JSON/);
  }
});

test('nesting has a limit', async () => {
  await assert.rejects(
    inChunks(Buffer.from(`{"a":${'['.repeat(1e6)}`), 1 << 16),
    /nested over 1000 deep/,
  );
});
