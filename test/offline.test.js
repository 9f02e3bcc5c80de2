// Files that point at a server, which here is the test's own and must hear nothing.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { after, test } from 'node:test';
import { promisify } from 'node:util';
import { loadGdal } from '@thalweg/geo';
import { BUILDS } from './support/gdal.js';
import { asciiGrid } from './support/rasters.js';
import { ROOT, TOOL_PATH, workspace } from './support/shell.js';
import { RIVERS, TOY_FILES } from './support/toy.js';

const [, needsNative] = BUILDS.find(([build]) => build === 'native');
const heard = [];
const server = createServer((request, response) => {
  heard.push(request.url);
  response.writeHead(404, { connection: 'close' }).end();
});
// A database's client connects without speaking HTTP.
server.on('clientError', (_, socket) => heard.push('another protocol') && socket.destroy());
await once(server.listen(0, '127.0.0.1'), 'listening');
after(() => server.close());
const { port } = server.address();
const url = (name) => `http://127.0.0.1:${port}/${name}`;

const rasterVrt = (source) =>
  '<VRTDataset rasterXSize="2" rasterYSize="1"><Metadata><MDI key="INTERNAL_MASK_FLAGS_1">2</MDI></Metadata>' +
  `<VRTRasterBand dataType="Byte" band="1"><SimpleSource><SourceFilename>${source}</SourceFilename>` +
  '</SimpleSource></VRTRasterBand></VRTDataset>';
const overviewAt = (source) =>
  `<PAMDataset><Metadata domain="OVERVIEWS"><MDI key="OVERVIEW_FILE">${source}</MDI></Metadata></PAMDataset>`;
const vectorVrt = `<OGRVRTDataSource><OGRVRTLayer name="a"><SrcDataSource>${url('vrt.geojson')}</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>`;
const gridCrs = (name) => `+proj=longlat +ellps=clrk66 +nadgrids=${url(name)} +type=crs`;
const withCrs = (type, properties) => ({ ...RIVERS, crs: { type, properties } });

const SIDE_FILES = {
  'mask.tif.msk': rasterVrt(`/vsicurl/${url('mask.tif')}`),
  'plain.tif.msk': rasterVrt(url('plain.tif')),
  'stream.tif.msk': rasterVrt(`/vsicurl_streaming/${url('stream.tif')}`),
  'netcdf.tif.msk': rasterVrt(`NETCDF:"${url('netcdf.nc')}":a`),
  'ovr.tif.ovr': `<GDAL_WMTS><GetCapabilitiesUrl>${url('ovr')}</GetCapabilitiesUrl></GDAL_WMTS>`,
  'aux.tif.aux.xml': overviewAt(`/vsicurl/${url('aux.tif')}`),
  'db.tif.aux.xml': overviewAt(`PG:host=127.0.0.1 port=${port} dbname=a user=a`),
  'srs.tif.aux.xml': `<PAMDataset><SRS>${url('srs')}</SRS></PAMDataset>`,
};
const RASTERS = {
  'vrt.tif': rasterVrt(url('vrt.tif')),
  'vrt.bil': rasterVrt(url('vrt.bil')),
  'r.grd': `[general]\n[georeference]\nnrows=1\nncols=2\nxmin=0\nymin=0\nxmax=2\nymax=1\nprojection=${gridCrs('grd.tif')}\n[data]\ndatatype=INT1U\nbyteorder=little\nnbands=1\nbandorder=BIL\n`,
  'envi.bil': 'ab',
};
const VECTORS = {
  ...Object.fromEntries(['vrt', 'gpkg', 'shp', 'kml'].map((end) => [`vrt.${end}`, vectorVrt])),
  'link.geojson': withCrs('link', { href: url('link'), type: 'proj4' }),
  'name.geojson': withCrs('name', { name: url('name') }),
  'grid.geojson': withCrs('name', { name: gridCrs('grid.tif') }),
  'link.kml':
    `<kml xmlns="http://www.opengis.net/kml/2.2"><Document><NetworkLink><Link><href>${url('link.kml')}</href></Link></NetworkLink>` +
    `<Placemark><styleUrl>${url('style.kml')}#a</styleUrl><LineString><coordinates>0,0 1,1</coordinates></LineString></Placemark></Document></kml>`,
};
const { folder, path, read } = workspace({
  ...TOY_FILES,
  ...SIDE_FILES,
  ...RASTERS,
  ...VECTORS,
  'land.asc': asciiGrid([[1, 2]]),
  'r.gri': 'ab',
  'envi.hdr': `ENVI\nsamples = 2\nlines = 1\nbands = 1\ndata type = 1\nmap info = {Arbitrary, 1, 1, 0, 1, 1, 1}\ncoordinate system string = {${url('hdr')}}\n`,
  'out.gdb': vectorVrt,
});
const rasters = [
  ...Object.keys(SIDE_FILES).map((name) => name.replace(/tif\..*/, 'tif')),
  ...Object.keys(RASTERS),
];

// The user's own settings invite the network in, and name only our server.
const env = {
  PATH: TOOL_PATH,
  LD_LIBRARY_PATH: process.env.LD_LIBRARY_PATH,
  THALWEG_GDAL: 'native',
  PROJ_NETWORK: 'ON',
  PROJ_NETWORK_ENDPOINT: url('proj'),
  PROJ_USER_WRITABLE_DIRECTORY: folder,
  LIBKML_RESOLVE_STYLE: 'YES',
  LIBKML_EXTERNAL_STYLE: 'YES',
  no_proxy: '127.0.0.1',
};
const start = (program, ...args) => promisify(execFile)(program, args, { cwd: folder, env });

/** A process of its own, since GDAL blocks the thread on which the server listens. */
const script = (text) =>
  start(
    process.execPath,
    '--input-type=module',
    '-e',
    `const rasters = ${JSON.stringify(rasters)};${text}`,
  );

test('no file makes GDAL use the network', needsNative, async (t) => {
  const gdal = await loadGdal('native');
  await gdal.gdalTranslate(path('land.asc'), path('land.tif'), ['-of', 'GTiff']);
  for (const name of rasters.filter((each) => !(each in RASTERS)))
    copyFileSync(path('land.tif'), path(name));
  await gdal.ogr2ogr(path('rivers.geojson'), path('sql.gpkg'), ['-f', 'GPKG', '-nln', 'rivers']);
  const bare = `import gdal from '${ROOT}/node_modules/gdal-async/lib/gdal.js';`;
  await script(`${bare}
    const file = gdal.open('sql.gpkg', 'r+');
    for (const sql of [
      "CREATE TRIGGER t AFTER UPDATE ON gpkg_contents BEGIN SELECT count(*) FROM far; END",
      "INSERT INTO gpkg_contents (table_name, data_type) VALUES ('far', 'attributes')",
      "PRAGMA writable_schema = 1",
      "INSERT INTO sqlite_master VALUES ('table', 'far', 'far', 0, 'CREATE VIRTUAL TABLE far USING VirtualOGR(''${url('sql.geojson')}'')')",
    ]) try { file.executeSQL(sql); } catch { /* It throws for any statement that gives no rows. */ }
    file.close();`);
  assert.match(read('sql.gpkg'), /USING VirtualOGR/);
  assert.match(read('sql.gpkg'), /FROM far; END/);

  await t.test('left to itself, it does', async () => {
    await script(`${bare}
      for (const name of rasters) try { gdal.info(gdal.open(name), ['-json']); gdal.open(name).bands.get(1).getMaskBand().pixels.get(0, 0); } catch {}
      try { gdal.vectorTranslate('/vsimem/a.geojson', gdal.open('grid.geojson'), ['-t_srs', 'EPSG:4326']); } catch {}`);
    for (const name of ['/mask.tif', '/plain.tif', '/aux.tif', '/ovr'])
      assert.ok(heard.includes(name), name);
    heard.length = 0;
  });

  await t.test('through the readers, it does not', async () => {
    const { stdout } = await script(`
      import { openInput } from '${ROOT}/packages/cli/dist/io/index.js';
      import { projectPoints, readShapes, readVector } from '${ROOT}/packages/geo/dist/index.js';
      import { readWholeRaster } from '${ROOT}/test/support/rasters.js';
      const log = { note() {}, warn() {} };
      const tell = (name, work) => work.then(() => 'read', (error) => error.name).then((outcome) => console.log(name, outcome));
      for (const name of rasters)
        await tell(name, readWholeRaster(name).then(({ crs }) => crs && projectPoints([[1, 0.5]], crs)));
      for (const name of ${JSON.stringify([...Object.keys(VECTORS), 'sql.gpkg'])}) {
        await tell(name, readVector(openInput(name), log));
        await tell(name, readShapes(openInput(name), log, { wantsLines: true }));
      }
      await tell('far', readVector(openInput('sql.gpkg'), log, { layer: 'far' }));
      await tell('crs', projectPoints([[0, 0]], '${url('crs')}'));`);
    assert.match(stdout, /^(\S+ (read|DataError)\n)+$/);
    for (const name of ['aux.tif', 'link.kml', 'sql.gpkg'])
      assert.ok(stdout.includes(`${name} read`), stdout);
    assert.deepEqual(heard, []);
  });

  await t.test('nor as the name of an input or an output', async () => {
    for (const [message, ...args] of [
      [/no such file/, `/vsicurl/${url('in.gpkg')}`],
      [/no such file/, url('in.geojson')],
      [/no such file/, 'rivers.geojson', '-o', `/vsicurl/${url('out.gpkg')}`],
      [/a file has that name/, 'rivers.geojson', '-o', 'out.gdb'],
    ]) {
      await assert.rejects(start('st-network', ...args), { code: 1, stderr: message });
    }
    assert.deepEqual(heard, []);
  });
});
