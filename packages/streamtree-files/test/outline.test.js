// A large file is read in two passes, and must give the network that one pass gives.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SILENT } from '@thalweg/cli/errors';
import { openInput } from '@thalweg/cli/io';
import { loadGdal, PackedLine, withOutline } from '@thalweg/geo';
import { networkToFeatures } from '@thalweg/network';
import { BUILDS } from '../../../test/support/gdal.js';
import { workspace } from '../../../test/support/shell.js';
import { collection, line } from '../../../test/support/toy.js';
import { networkFromFile } from '../dist/index.js';

const reach = (id, ...coordinates) =>
  line(
    {
      NAME: `Río ${id}`,
      HYRIV_ID: id,
      fittedD: 0.5,
      LENGTH_KM: 11 + id,
      id: 100 - id,
      SLOPE: id % 2 ? id / 4 : null,
    },
    ...coordinates,
  );

// The route leaves the sites' bounding box, and needs a junction and a bridge.
const rivers = collection([
  reach(1, [5, 5], [5.1, 5]),
  reach(2, [0, 0], [0, 0.3]),
  reach(3, [-0.1, 0.3], [0.1, 0.3]),
  reach(4, [0.1, 0.3], [0.2, 0.4]),
  reach(5, [0.1, 0.3], [0.1, 0.2], [0.1, 0.101]),
  reach(6, [0.1, 0.1], [0.1, 0]),
]);
const pools = [0, 0.1].map((long, i) => ({ name: `s${i}`, samples: [`s${i}`], centre: [long, 0] }));
const unnamed = rivers.features.map(({ properties: { NAME, SLOPE }, ...rest }) => ({
  ...rest,
  properties: { NAME, SLOPE },
}));
const { path } = workspace({ 'named.geojson': rivers, 'bare.geojson': collection(unnamed) });

async function assertSameInTwoPasses(file, args) {
  const [whole, outlined] = [Infinity, 0].map((leastBytes) => async () => {
    const network = await networkFromFile(
      openInput(file),
      pools,
      { ...args, bridge: 1, leastBytes },
      SILENT,
    );
    return JSON.stringify(networkToFeatures(network, {}));
  });
  const expected = await whole();
  assert.equal(await outlined(), expected);
  assert.deepEqual([...expected.matchAll(/Río (\d)/g)].map(([, id]) => id).sort(), [
    '2',
    '3',
    '5',
    '6',
  ]);
  await withOutline(
    openInput(file),
    SILENT,
    { columns: ['slope'], leastBytes: 0 },
    ({ collection: { features } }) => {
      assert.deepEqual(features[2].properties.NAME, undefined);
      assert.ok(features[2].geometry instanceof PackedLine);
    },
  );
}

test('GeoJSON, with ids and lengths or without', async () => {
  await assertSameInTwoPasses(path('named.geojson'));
  await assertSameInTwoPasses(path('named.geojson'), { 'reach-id': 'name', length: 'id' });
  await assertSameInTwoPasses(path('bare.geojson'));
});

for (const [build, options] of BUILDS) {
  test(`Shapefile, GeoPackage and FileGDB, with ${build} GDAL`, options, async () => {
    process.env.THALWEG_GDAL = build;
    const gdal = await loadGdal();
    const formats = {
      shp: ['ESRI Shapefile', '-lco', 'ENCODING=UTF-8'],
      gpkg: ['GPKG', '-lco', 'FID=row'],
      gdb: ['OpenFileGDB'],
    };
    for (const [extension, format] of Object.entries(formats)) {
      const file = path(`${build}.${extension}`);
      await gdal.ogr2ogr(path('named.geojson'), file, ['-f', ...format]);
      await assertSameInTwoPasses(file);
    }
  });
}
