// --crs, swapped axes and misspelt names, in the tools that read coordinates.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openInput } from '@thalweg/cli/io';
import { withRasters } from '@thalweg/geo';
import { poolSamples } from '@thalweg/network';
import { pairVariables } from '../packages/association-files/dist/pair.js';
import { readPatches } from '../packages/landscape-files/dist/read-patches.js';
import { matchPopulations } from '../packages/popgen/dist/populations.js';
import { placeSamples } from '../packages/popgen-files/dist/places.js';
import { adapted, environmentTable } from './support/adaptation.js';
import { asciiGrid } from './support/rasters.js';
import { assertAllClose, cellsOf, inputOf, recordingLog } from './support/results.js';
import { workspace } from './support/shell.js';
import { tsv } from './support/toy.js';

const { individuals, environment, vcf } = adapted({
  samples: 12,
  loci: 30,
  missing: 0,
  effect: 3,
  drift: 0.3,
});
const names = individuals.map(({ name }) => name);
const places = names.map((_, i) => [20.5 + (i % 4), 2.5 - (i >> 2)]);
const mercator = ([long, lat]) =>
  [(long * Math.PI) / 180, Math.asinh(Math.tan((lat * Math.PI) / 180))].map(
    (each) => each * 6378137,
  );
const table = (header, points) =>
  tsv(header, ...points.map((point, i) => `${names[i]} ${point.join(' ')}`));
const grid = (values) =>
  asciiGrid(
    [0, 4, 8].map((at) => [...values.slice(at, at + 4)]),
    { x: 20 },
  );
const WGS_84 =
  'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]';
const costs = grid(names.map((_, i) => i + 1));

const { run, output, write, fails, path } = workspace({
  'x.vcf': vcf,
  'env.tsv': environmentTable(individuals, environment),
  'v.asc': costs,
  'v.prj': WGS_84,
  'degrees.tsv': table('sample long lat', places),
  'metres.tsv': table('sample easting northing', places.map(mercator)),
  'one-swapped.tsv': table('sample long lat', places.with(1, places[1].toReversed())),
});
const LFMM = 'gea-lfmm x.vcf --impute simple -K 1';
const numbersIn = (text) =>
  cellsOf(text)
    .slice(1)
    .flatMap((row) => row.slice(1).map(Number));

test('--crs puts projected samples where their degrees do', () => {
  for (const command of [
    `${LFMM} --env v.asc --coords FILE`,
    'geno-snmf x.vcf -K 2 --seed 1 --coords FILE',
    'cost-dist FILE --resistance v.asc',
  ]) {
    assertAllClose(
      numbersIn(output(`${command.replace('FILE', 'metres.tsv')} --crs 3857`)),
      numbersIn(output(command.replace('FILE', 'degrees.tsv'))),
      1e-6,
    );
  }
  write(
    'q.tsv',
    table(
      'sample Q1 Q2',
      names.map(() => [0.25, 0.75]),
    ),
  );
  assert.equal(
    output('st-plot ancestry q.tsv metres.tsv --crs 3857'),
    output('st-plot ancestry q.tsv degrees.tsv'),
  );
  fails(`${LFMM} --env v.asc --coords metres.tsv`, 1, /--crs/);
});

test('--crs serves patches in a vector file that names none', async () => {
  const features = places.slice(0, 2).map((place, id) => ({
    type: 'Feature',
    properties: { id },
    geometry: { type: 'Point', coordinates: mercator(place) },
  }));
  const input = inputOf(JSON.stringify({ type: 'FeatureCollection', features }));
  const { patches } = await readPatches(
    input,
    { crs: 'EPSG:4326', givenCrs: '3857' },
    recordingLog(),
  );
  assertAllClose(
    patches.flatMap(({ point }) => point),
    places.slice(0, 2).flat(),
    1e-9,
  );
});

test('a sample that would be on the raster with its axes swapped is named', async () => {
  const hint = new RegExp(`; ${names[1]} would be on the raster if lat and long were swapped`);
  assert.match(run(`${LFMM} --env v.asc --coords one-swapped.tsv --missing-env drop`).stderr, hint);
  const log = recordingLog();
  await withRasters(log, async (open) => {
    const { grid } = await open(openInput(path('v.asc')));
    await readPatches(openInput(path('one-swapped.tsv')), { crs: grid.crs, grid }, log);
  });
  assert.match(log.warnings.join(), hint);
});

test('flags for rasters are warned of beside a table', () => {
  const idle = '--env env.tsv --coords degrees.tsv --missing-env nearest';
  for (const command of [LFMM, 'gea-offset x.vcf --impute simple -K 1 --future env.tsv']) {
    assert.match(
      run(`${command} ${idle}`).stderr,
      /--coords is ignored[^]*--missing-env nearest is ignored/,
    );
  }
});

test('tess has a use for coordinates beside a table', () => {
  const tess = '--k-selection tess --k-values 1:2 --seed 1 --coords degrees.tsv';
  assert.doesNotMatch(
    run(`gea-lfmm x.vcf --impute simple --env env.tsv ${tess}`).stderr,
    /ignored/,
  );
});

test('a map needs its rasters in one CRS', () => {
  write('f.asc', costs);
  write(
    'f.prj',
    `PROJCS["WGS_1984_UTM_Zone_45N",${WGS_84},PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000],PARAMETER["False_Northing",0],PARAMETER["Central_Meridian",87],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0],UNIT["Meter",1]]`,
  );
  fails(
    'gea-offset x.vcf --impute simple -K 1 --env v.asc --future v=f.asc --coords degrees.tsv -o map.tif',
    1,
    /f\.asc: its CRS is not that of v\.asc/,
  );
});

test('bands with no names pair by position, with a warning', () => {
  const source = (...bands) => ({
    kind: 'rasters',
    name: 'f.tif',
    variables: bands.map((name) => ({ name })),
  });
  const log = recordingLog();
  pairVariables(source('a', 'b'), source('b', 'a'), false, log);
  assert.deepEqual(log.warnings, []);
  pairVariables(source('band1', 'band2'), source('band1', 'band2'), false, log);
  assert.match(log.warnings[0], /f\.tif: its bands have no names, and pair by position/);
});

test('joins say when only some names were rewritten', () => {
  const hint = /"(X63a|63a)" and "(X63a|63a)" differ only as R rewrites names/;
  const locations = ['ok', '63a'].map((sample) => ({ sample, lat: 0, long: 0 }));
  const populations = new Map(['ok', 'X63a'].map((sample) => [sample, 'P']));
  const log = recordingLog();
  assert.throws(() => poolSamples(locations, { by: 'map', populations }, log), hint);
  assert.throws(() => placeSamples(['ok', 'X63a'], locations), hint);
  matchPopulations(['ok', '63a'], populations, 'the genotypes', log);
  assert.match(log.warnings[0], hint);
  const matrix = (name) => `a\nb 1\nc 2 4\n${name} 3 5 9\n`;
  write('r.txt', matrix('X63a'));
  write('own.txt', matrix('63a'));
  assert.match(run('st-mantel r.txt own.txt').stderr, hint);
  write(
    'r.tsv',
    environmentTable(individuals, environment).replace(names[0], names[0].toUpperCase()),
  );
  assert.match(run(`${LFMM} --env r.tsv --missing-env drop`).stderr, /differ only in case/);
});
