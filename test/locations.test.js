import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkCrs, readLocations } from '@thalweg/geo';
import { inputOf, recordingLog } from './support/results.js';

const read = (text, crs, log = recordingLog()) => readLocations(inputOf(text), log, crs);

test('projected coordinates come out in WGS 84', async () => {
  // Web Mercator has a closed form, and a UTM zone's origin is on its central meridian.
  const [x, y] = [89.5, 27.25].map((degrees) => (degrees * Math.PI) / 180);
  const [east, north] = [x, Math.asinh(Math.tan(y))].map((radians) => radians * 6378137);
  for (const [header, crs, row, lat, long] of [
    ['x,y', '3857', `${east},${north}`, 27.25, 89.5],
    ['Northing,Easting', 'epsg:32645', '0,500000', 0, 87],
    ['long,lat', '+proj=utm +zone=45 +south +datum=WGS84', '500000,10000000', 0, 87],
    ['lat,long,x,y', 'EPSG:32645', '1,2,500000,0', 0, 87],
    ['lat,long', 'EPSG:4258', '50°30′N,7°E', 50.5, 7],
  ]) {
    const [blank, placed] = await read(`sample,${header}\nnone\na,${row}\n`, crs);
    assert.deepEqual(blank, { sample: 'none', lat: NaN, long: NaN });
    assert.ok(Math.hypot(placed.lat - lat, placed.long - long) < 1e-8, JSON.stringify(placed));
  }
});

test('degrees under a projected CRS are warned of', async () => {
  const log = recordingLog();
  assert.deepEqual(await read('id,lat,lon\na,27,89', '32645', log), [
    { sample: 'a', lat: 27, long: 89 },
  ]);
  await read('id,y,x\na,27,89', '32645', log);
  assert.match(log.warnings[0], /taken as WGS 84 degrees/);
  assert.match(log.warnings[1], /small enough to be degrees/);
});

test('a missing or wrong CRS is refused', async () => {
  for (const [text, crs, message] of [
    ['id,x,y\na,500000,3000000', undefined, /name their CRS with --crs/],
    ['id,easting,northing\na,50,30', undefined, /name their CRS with --crs/],
    ['id,x,y\na,500000,3000000', 'EPSG:999999', /not a known CRS/],
    ['id,x,y\na,500000,0\nb,1e12,1e12', 'EPSG:32645', /check .*(crs|CRS)/],
  ]) {
    await assert.rejects(read(text, crs), { message });
  }
});

test('a CRS cannot name a file', () => {
  for (const crs of ['a.prj', '', '+init=a:1', '+proj=longlat +nadgrids=a', 'EPSG:4326 a']) {
    assert.throws(() => checkCrs(crs), { name: 'UsageError' });
  }
});
