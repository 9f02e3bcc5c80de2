// River files as people have them, and the repairs that st-network makes.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { zipSync } from 'fflate';
import { projectPoints } from '@thalweg/geo';
import { assertAllClose, assertClose } from './support/results.js';
import { ROOT, workspace } from './support/shell.js';
import { collection, line, MAKE_NETWORK, RIVERS, TOY_FILES, tsv } from './support/toy.js';

const { run, output, read, write, fails } = workspace(TOY_FILES);
const SITES = '--coords fish.coords --popmap fish.popmap';
const kmOf = (call) => output(`st-network ${call} -q | st-streamdist -q`);
const numbersIn = (text) => text.match(/[\d.]+/g).map(Number);
const CLEAN = kmOf(`rivers.geojson ${SITES}`);
const edited = (edit) => collection(RIVERS.features.flatMap((each) => edit(structuredClone(each))));
const reach = (id, km, ...coordinates) => line({ HYRIV_ID: id, LENGTH_KM: km }, ...coordinates);

test('heights, measures, lists of lines, copies, empty lines and long ids change no distance', () => {
  const messy = edited((each) => {
    const { geometry, properties } = each;
    each.geometry = {
      type: 'MultiLineString',
      coordinates: [geometry.coordinates.map((xy) => [...xy, 5, 9])],
    };
    properties.HYRIV_ID = `ID${9007199254740990n + BigInt(properties.HYRIV_ID)}`;
    return [each, each, { ...each, geometry: null }];
  });
  messy.features.push(reach(9, null, [0.2, 0], [0.2, 0]));
  write('messy.geojson', JSON.stringify(messy).replace(/"ID(\d+)"/g, '$1'));
  const { stdout, stderr } = run(
    `st-network messy.geojson ${SITES} --reach-table ids.tsv | st-streamdist`,
  );
  assert.equal(stdout, CLEAN);
  assert.match(stderr, /dropped 1 line of no length[^]*dropped 7 overlapping copies/);
  assert.match(read('ids.tsv'), /^9007199254740993\t/m);
});

test('lengths in metres, or as text with decimal commas, give km', () => {
  write(
    'metres.geojson',
    edited((each) => {
      each.properties = { Shape_Leng: `${each.properties.LENGTH_KM * 1000},0` };
      return each;
    }),
  );
  const { stdout, stderr } = run(
    `st-network metres.geojson ${SITES} --length Shape_Leng | st-streamdist`,
  );
  assert.equal(stdout, CLEAN);
  assert.match(stderr, /warning: Shape_Leng .* in metres; Shape_Leng_KM now holds it/);
});

test('lengths that the lines belie draw a warning', () => {
  const warningFor = (factorOf) => {
    const reaches = Array.from({ length: 12 }, (_, i) =>
      reach(i, 11.12 * factorOf(i), [i / 10, 0], [(i + 1) / 10, 0]),
    );
    write('odd.geojson', collection(reaches));
    return run('st-network odd.geojson -q').stderr;
  };
  assert.match(
    warningFor((i) => [1000, 0][i] ?? 1),
    /on 2 reaches: 0, 1;/,
  );
  assert.match(
    warningFor(() => 0.621),
    /factor of 0.621 throughout/,
  );
  assert.equal(
    warningFor((i) => 1 + i / 20),
    '',
  );
});

const stem = (gap) =>
  collection([reach(1, 30, [0, 0], [0.3, 0]), reach(2, 7, [0.1, -0.1], [0.1, -gap])]);
write('three.coords', tsv('sample lat long', 'A 0 0', 'B 0 0.3', 'D -0.1 0.1'));
write('t.geojson', stem(0));
write('gap.geojson', stem(0.00003));

test('a tributary on the side of a line is joined, and the change is reported', () => {
  assertAllClose(
    numbersIn(kmOf('t.geojson --coords three.coords --repairs r.tsv')),
    [0, 30, 17, 30, 0, 27, 17, 27, 0],
    1e-12,
  );
  assert.equal(
    read('r.tsv'),
    tsv('change reach other_reach lat long metres', 'junction 2 1 0 0.1 0'),
  );
  assert.match(
    run('st-run -s t.geojson -i three.coords -r STREAMDIST -o t').stderr,
    /1 junction .*reach 2 to 1 \(lat 0, long 0.1\)/,
  );
  assert.equal(read('t.repairs.txt'), read('r.tsv'));
});

test('a gap is named, and closed by --tolerance or --bridge', () => {
  const call = 'gap.geojson --coords three.coords';
  const named =
    /groups: \{A, B\}, \{D\}; the narrowest gap is 3.34 m, from lat -0.00003, long 0.1 to lat 0, long 0.1/;
  fails(`st-network ${call} --tolerance 3 --bridge 0.003`, 1, /gap.geojson/, named);
  assertClose(numbersIn(kmOf(`${call} --tolerance 4`))[2], 17, 1e-9);
  assertClose(numbersIn(kmOf(`${call} --bridge 0.004`))[2], 17.003336, 1e-6);
  assert.match(
    output(`st-network ${call} --bridge 1 -o n.tsv && cat n.tsv`),
    /GAP_BRIDGE.*\n-1\t0.0033\d+\t1\t/,
  );
  fails('st-network gap.geojson --bridge 1', 2, /--bridge needs --coords/);
});

test('a far site is a warning, an error past --max-snap, and an error if its coordinates slipped', () => {
  write('far.coords', tsv('sample lat long', 'A 0 0', 'B 0.2 0.3'));
  assert.match(
    run('st-network t.geojson --coords far.coords --max-snap 23').stderr,
    /warning: .*B \(22.2 km\)/,
  );
  fails('st-network t.geojson --coords far.coords --max-snap 22', 1, /--max-snap .*B \(22.2 km\)/);

  write(
    'alps.geojson',
    collection([reach(1, 8, [8, 47], [8.1, 47]), reach(2, 8, [8.1, 47], [8.2, 47])]),
  );
  for (const [place, cause] of [
    ['8.2 47', /swapped: B/],
    ['47 -8.2', /sign of long/],
  ]) {
    write('slip.coords', tsv('sample lat long', 'A 47 8.1', `B ${place}`));
    fails('st-network alps.geojson --coords slip.coords', 1, cause);
  }
  run('st-network alps.geojson --coords slip.coords --max-snap 2000');
});

test('projected rivers with no CRS take --crs, and keep their junctions when they are unprojected', async () => {
  const [[x, y]] = await projectPoints([[14, 60]], 'EPSG:32632');
  const at = (east, north) => [x + east, y + north];
  write(
    'utm.geojson',
    collection([reach(1, 8, at(0, 0), at(8000, 2000)), reach(2, 3, at(2000, 3500), at(2000, 500))]),
  );
  write(
    'utm.coords',
    tsv('sample x y', `A ${at(0, 0).join(' ')}`, `B ${at(2000, 3500).join(' ')}`),
  );
  fails('st-network utm.geojson', 1, /not a longitude and a latitude.*--crs/);
  assertClose(numbersIn(kmOf('utm.geojson --coords utm.coords --crs EPSG:32632'))[1], 5, 1e-4);
});

test('the resistance tools take --crs', async () => {
  const places = { A: [0, 0], B: [0.2, 0], C: [0.4, 0], D: [0.1, -0.1] };
  const points = await projectPoints(Object.values(places), 'EPSG:3857');
  write(
    'web.coords',
    tsv('sample x y', ...points.map((point, i) => `${'ABCD'[i]} ${point.join(' ')}`)),
  );
  write('model.tsv', tsv('OTHER_KM 1 0 0'));
  const expected = output(`${MAKE_NETWORK} | resist-ga -g gen.tsv --model model.tsv -X -o one`);
  assert.equal(
    output('resist-ga rivers.geojson -c web.coords --crs 3857 -g gen.tsv --model model.tsv'),
    expected,
  );
  assert.equal(output('resist-ensemble rivers.geojson -L one -C web.coords --crs 3857'), expected);
});

const stored = (name) => readFileSync(`${ROOT}/fixtures/networks/v1/${name}`);
const shapefile = (from, to) =>
  Object.fromEntries(
    ['shp', 'shx', 'dbf', 'prj'].map((part) => [`${to}.${part}`, stored(`${from}.${part}`)]),
  );

test('a zipped Shapefile is read, from a pipe too, past the other things in the archive', () => {
  write(
    'one.zip',
    zipSync({
      ...shapefile('fit', 'gis/rivers'),
      ...shapefile('fit_sites', 'gis/gauges'),
      '__MACOSX/gis/._rivers.shp': new Uint8Array(9),
      'notes.pdf': new Uint8Array(9),
    }),
  );
  const unzipped = kmOf(`"$FIXTURES"/networks/v1/fit.shp ${SITES}`);
  assert.equal(kmOf(`- ${SITES} < one.zip`), unzipped);
  write('two.zip', zipSync({ ...shapefile('fit', 'rivers'), ...shapefile('fit', 'roads') }));
  fails('st-network two.zip', 1, /two.zip: .*rivers.shp, roads.shp.*--layer/);
  assert.equal(kmOf(`two.zip --layer rivers ${SITES}`), unzipped);
});

test('ids of 19 digits in a Shapefile keep them all', () => {
  const files = shapefile('fit', 'long');
  const rows = files['long.dbf'].readUInt32LE(4);
  const header = Buffer.alloc(65);
  header.set([3, 0, 0, 0, rows, 0, 0, 0, 65, 0, 21]);
  header.write('HYRIV_ID\0\0\0N\0\0\0\0\x14', 32);
  header[64] = 0x0d;
  const cells = Array.from({ length: rows }, (_, row) => `  ${9007199254740830351n + BigInt(row)}`);
  write(
    'long.zip',
    zipSync({ ...files, 'long.dbf': Buffer.concat([header, Buffer.from(cells.join(''))]) }),
  );
  assert.match(output('st-network long.zip'), /"9007199254740830351"[^]*"9007199254740830352"/);
});

test('a damaged, huge or escaping archive is refused', () => {
  const json = new TextEncoder().encode(JSON.stringify(RIVERS));
  const archive = Buffer.from(zipSync({ 'r.geojson': json }, { level: 0 }));
  write('cut.zip', archive.subarray(0, -30));
  fails('st-network cut.zip', 1, /cut.zip: the zip archive cannot be read/);
  archive.write('3', archive.indexOf('"LENGTH_KM":10') + 12);
  write('flipped.zip', archive);
  fails('st-network flipped.zip', 1, /r.geojson is damaged/);
  write('out.zip', zipSync({ '../r.geojson': json }));
  fails('st-network out.zip', 1, /cannot be read/);

  const huge = Buffer.from(
    zipSync(
      Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`r.gdb/a${i}.gdbtable`, json])),
    ),
  );
  for (let at = 0; (at = huge.indexOf('PK\x01\x02', at + 1)) > 0;) huge.writeUInt32LE(4e9, at + 24);
  write('huge.zip', huge);
  fails('NODE_OPTIONS=--max-old-space-size=64 st-network huge.zip', 1, /120.0 GB, over the limit/);
});

test('too many sites are refused at once', () => {
  write(
    'many.coords',
    `sample,lat,long\n${Array.from({ length: 50_001 }, (_, i) => `s${i},0,0\n`).join('')}`,
  );
  fails(
    'NODE_OPTIONS=--max-old-space-size=128 st-network rivers.geojson --coords many.coords',
    1,
    /over the limit of 50000/,
  );
});

test('a misspelt name in -V draws a warning', () => {
  write('vars.txt', tsv('OTHR_KM MAX'));
  assert.match(
    run(`${MAKE_NETWORK} | resist-sim -i model.tsv -V vars.txt --by-edge`).stderr,
    /warning: -V lists OTHR_KM/,
  );
});

test('two sites fit exactly, and one node or constant distances give a reason', () => {
  write('two.coords', tsv('sample lat long', 'A 0 0', 'B 0 0.2'));
  run('st-network rivers.geojson --coords two.coords -o two.geojson');
  assert.match(output('st-fit two.geojson -g gen.tsv | stree-dendro'), /^\(A:0,B:3\);/);
  fails('resist-ga two.geojson -g gen.tsv -v DAMS', 1, /too few pairs/);
  fails('st-streamdist two.geojson | st-mantel gen.tsv -', 1, /three or more/);
  write('same.coords', tsv('sample lat long', 'A 0 0', 'B 0 0.001'));
  fails('st-network rivers.geojson --coords same.coords', 1, /all the sites are on one node/);
  for (const d of [0, 1]) {
    write(
      'flat.tsv',
      tsv(
        'From To Distance',
        ...['A B', 'A C', 'A D', 'B C', 'B D', 'C D'].map((pair) => `${pair} ${d}`),
      ),
    );
    const { stdout, stderr } = run(`${MAKE_NETWORK} | st-fit -g flat.tsv -w FM67`);
    assert.match(stderr, /R² = NA \(the distances do not vary\)/);
    assert.doesNotMatch(stdout, /"fittedD":null/);
    fails(`${MAKE_NETWORK} | resist-ga -g flat.tsv -v DAMS`, 1, /all the distances are equal/);
  }
  fails('st-mantel flat.tsv gen.tsv', 1, /constant/);
});
