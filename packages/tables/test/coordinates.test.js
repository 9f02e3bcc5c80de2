import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readCoordinates, readPopulationMap } from '@thalweg/tables';
import { inputOf, recordingLog } from '../../../test/support/results.js';

const read = (text) => readCoordinates(inputOf(text), recordingLog());
const latitude = async (cell) => (await read(`id\tlat\tlong\na\t${cell}\t0`))[0].lat;

test('degrees, minutes and seconds in their usual spellings', async () => {
  for (const cell of [
    ...[`27°30'45"S`, '27° 30′ 45″ S', 'S27º30’45”', "S 27°30'45''", '-27 30 45', '27:30:45s'],
    ...['27d30m45s S', '-27d 30m 45s', '27 deg 30\' 45" S', '27-30-45S', '27°30.75′ South'],
    ...['27°30,75S', '27.5125S', 'S27,5125°', '−27.5125°', '-27.5125 S'],
  ]) {
    assert.equal(await latitude(cell), -27.5125, cell);
  }
  assert.equal(await latitude("-0°30'"), -0.5);
  assert.equal(await latitude('27d30m45s'), 27.5125);
  for (const delimiter of [',', '   ']) {
    const text = `id|lat|long\na|1°0'0"N|2°30'0"W`.replaceAll('|', delimiter);
    assert.deepEqual(await read(text), [{ sample: 'a', lat: 1, long: -2.5 }]);
  }
});

test('an angle that could mean two things is refused', async () => {
  for (const cell of [
    '-27N',
    '+27S',
    'N27S',
    "27.5°30'",
    '27°75′',
    '27d30m45S',
    '12-01-20',
    '1 005',
    'N',
  ]) {
    await assert.rejects(latitude(cell), /is not a number/, cell);
  }
  await assert.rejects(latitude('27E'), /other axis; check that lat and long are not swapped/);
});

test('the headings of databases and field sheets', async () => {
  for (const text of [
    'gbifID,occurrenceID,catalogNumber,locality,decimalLatitude,decimalLongitude\n1,u1,a,L,1,-2\n2,u2,b,L,3,4',
    'occurrenceID,catalogNumber,dwc:decimalLatitude,dwc:decimalLongitude\na,,1,-2\nb,7,3,4',
    'materialSampleID,locality,decimalLatitude,decimalLongitude\na,L,1,-2\nb,L,3,4',
    'catalogNumber,locality,lat,lat_dd,long\n1,a,1,9,-2\n2,b,3,9,4',
    'id,observed_on,latitude,longitude\na,2020-01-01,1,-2\nb,,3,4',
    'processid\tcoord\na\t[1, -2]\nb\t[3, 4]',
    'sample,lat_lon\na,1.0 N 2.0 W\nb,3 N 4 E',
    'Site,Latitude (°N),Longitude (°E)\na,1,-2\nb,3,4',
    'id,lat,N/S,long,E/W\na,1,N,2,W\nb,3,N,4,E',
  ]) {
    assert.deepEqual(
      await read(text),
      [
        { sample: 'a', lat: 1, long: -2 },
        { sample: 'b', lat: 3, long: 4 },
      ],
      text,
    );
  }
  await assert.rejects(read('sample,gbifID,lat,long\na,1,1,2\na,2,3,4'), /duplicate sample name/);
  const map = await readPopulationMap(
    inputOf('gbifID,year,catalogNumber,locality\n1,2020,a,L'),
    recordingLog(),
  );
  assert.deepEqual([...map], [['a', 'L']]);
});
