import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, rmSync, symlinkSync, truncateSync } from 'node:fs';
import { before, describe, test } from 'node:test';
import { openInput, Outputs } from '@thalweg/cli/io';
import { loadGdal, readVector, writeVector } from '@thalweg/geo';
import { BUILDS } from '../../../test/support/gdal.js';
import { assertAllClose, recordingLog } from '../../../test/support/results.js';
import { workspace } from '../../../test/support/shell.js';
import { collection, line, RIVERS } from '../../../test/support/toy.js';

const DRIVERS = { shp: 'ESRI Shapefile', gpkg: 'GPKG', gdb: 'OpenFileGDB', geojson: 'GeoJSON' };
const read = (path, options, log = recordingLog()) => readVector(openInput(path), log, options);
const coordinatesOf = (features) =>
  features.flatMap(({ geometry }) => geometry.coordinates).flat(2);

const awkward = (i) => ({
  fid: 7,
  OBJECTID: 'not unique',
  order: i,
  Order: -1 - i,
  a_very_long_column_name: Math.PI * 1e-9,
  a_very_long_column_name_2: 55000900000001 + i,
  'río "<&>"; DROP': "=1+1 ñ '<b>",
  day: '2020-01-02',
  list: [1, 'two'],
  looksLikeJson: '[1]',
  flag: i > 0,
  mixed: i > 0 ? 'x' : 1,
  sparse: i > 0 ? null : 0.5,
  empty: null,
  big: '9007199254740993',
});
const NETWORK = {
  members: { thalweg: { version: 1, note: 'é "quoted"' } },
  features: [
    line(awkward(0), [90.123456789, 27], [91, 27.5]),
    line(awkward(1), [91, 27.5], [91.25, 27.75]),
    {
      type: 'Feature',
      properties: { site: '007', samples: Array.from({ length: 90 }, (_, i) => `ñandú-${i}`) },
      geometry: { type: 'Point', coordinates: [91, 27.5] },
    },
  ],
};

for (const [build, options] of BUILDS) {
  describe(`the ${build} build of GDAL`, options, () => {
    let gdal;
    before(async () => {
      process.env.THALWEG_GDAL = build;
      gdal = await loadGdal();
    });

    async function converted(name, ...args) {
      const space = workspace({ 'source.geojson': RIVERS });
      const driver = DRIVERS[name.split('.').at(-1)];
      await gdal.ogr2ogr(space.path('source.geojson'), space.path(name), ['-f', driver, ...args]);
      return space;
    }

    test('is the one that THALWEG_GDAL names', () => assert.equal(gdal.build, build));

    for (const extension of Object.keys(DRIVERS)) {
      test(`reads .${extension} in a projected CRS, with heights`, async () => {
        const name = `my rivers.v2.${extension}`;
        const { path } = await converted(name, '-t_srs', 'EPSG:32631', '-dim', 'XYZ', '-nln', 'r');
        const { features } = await read(path(name));
        assert.deepEqual(
          features.map((f) => f.properties),
          RIVERS.features.map((f) => f.properties),
        );
        // FileGDB rounds to a tenth of a millimetre.
        assertAllClose(coordinatesOf(features), coordinatesOf(RIVERS.features), 2e-9);
      });
    }

    for (const extension of [...Object.keys(DRIVERS), 'gpkg.gz']) {
      test(`writes .${extension} so that everything reads back, also over an old one`, async () => {
        const path = workspace().path(`net.${extension}`);
        for (const content of [{ features: RIVERS.features, members: {} }, NETWORK]) {
          const outputs = new Outputs();
          await writeVector(outputs, path, content, recordingLog());
          await outputs.commit();
        }
        const { features, members } = await read(path);
        assert.deepEqual(members, NETWORK.members);
        assert.deepEqual(
          features.map((f) => f.properties),
          NETWORK.features.map((f) => f.properties),
        );
        assertAllClose(coordinatesOf(features), coordinatesOf(NETWORK.features), 1e-9);
      });
    }

    test('keeps a 64-bit id whole', async () => {
      const text = JSON.stringify(collection([line({ big: 1 }, [0, 0], [1, 1])]));
      const { path } = workspace({
        'a.geojson': text.replace('"big":1', '"big":9007199254740993'),
      });
      await gdal.ogr2ogr(path('a.geojson'), path('a.gpkg'), ['-f', 'GPKG']);
      for (const name of ['a.geojson', 'a.gpkg']) {
        assert.equal((await read(path(name))).features[0].properties.big, '9007199254740993');
      }
    });

    test('follows symbolic links', async () => {
      const { path, folder } = await converted('r.shp');
      const files = readdirSync(folder);
      mkdirSync(path('links'));
      files.forEach((file, i) =>
        symlinkSync(i % 2 ? path(file) : `../${file}`, path(`links/${file}`)),
      );
      const { features } = await read(path('links/r.shp'));
      assert.deepEqual(features[6].properties, RIVERS.features[6].properties);
    });

    test('asks which layer, when several hold lines', async () => {
      const layer = (name) =>
        `<OGRVRTLayer name="${name}"><SrcDataSource relativeToVRT="1">${name}.geojson` +
        '</SrcDataSource></OGRVRTLayer>';
      const { path } = workspace({
        'roads.geojson': collection(RIVERS.features.slice(0, 2)),
        'streams.geojson': RIVERS,
        'both.vrt': `<OGRVRTDataSource>${layer('roads')}${layer('streams')}</OGRVRTDataSource>`,
      });
      await gdal.ogr2ogr(path('both.vrt'), path('both.gpkg'), ['-f', 'GPKG']);
      await assert.rejects(read(path('both.gpkg')), /several layers hold lines \(roads, streams\)/);
      await assert.rejects(read(path('both.gpkg'), { layer: 'x' }), /present are roads, streams/);
      assert.equal((await read(path('both.gpkg'), { layer: 'streams' })).features.length, 7);
      await assert.rejects(read(path('both.vrt')), /not in a known vector format/);
    });

    test('warns of a missing .prj', async () => {
      const { path } = await converted('r.shp');
      rmSync(path('r.prj'));
      const log = recordingLog();
      assert.equal((await read(path('r.shp'), {}, log)).features.length, 7);
      assert.match(log.warnings[0], /names no CRS/);
    });

    test('refuses files that are cut off', async () => {
      for (const part of ['r.shp', 'r.shx', 'r.dbf']) {
        const { path } = await converted('r.shp');
        truncateSync(path(part), 120);
        await assert.rejects(read(path('r.shp')), new RegExp(`${part} is cut off`));
      }
      const { path } = await converted('r.gpkg');
      truncateSync(path('r.gpkg'), 20_000);
      await assert.rejects(read(path('r.gpkg')), /GDAL cannot read it/);
    });

    test('translates a raster', async () => {
      const header = 'ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n';
      const { path, read: readFile } = workspace({ 'a.asc': `${header}1 2\n3 4\n` });
      await gdal.gdalTranslate(path('a.asc'), path('b.tif'), ['-of', 'GTiff']);
      await gdal.gdalTranslate(path('b.tif'), path('c.xyz'), [
        '-of',
        'XYZ',
        '-srcwin',
        '1',
        '0',
        '1',
        '2',
      ]);
      assert.equal(readFile('c.xyz'), '1.5 1.5 2\n1.5 0.5 4\n');
    });
  });
}

test('GeoJSON that is broken, or whose CRS is a link, is refused', async () => {
  const linked = { ...RIVERS, crs: { type: 'link', properties: { href: 'crs.wkt' } } };
  for (const [content, message] of [
    [JSON.stringify(RIVERS).slice(0, 200), /not valid JSON/],
    [RIVERS.features[0], /not a GeoJSON FeatureCollection/],
    [collection([7]), /feature 1 is not/],
    [linked, /crs member is not a name/],
  ]) {
    await assert.rejects(read(workspace({ file: content }).path('file')), message);
  }
});
