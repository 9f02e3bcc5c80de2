import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { BUILDS, needsOgrinfo } from './support/gdal.js';
import { asciiGrid, readWholeRaster } from './support/rasters.js';
import {
  assertAllClose,
  assertClose,
  assertRelativelyClose,
  matrixOf,
  recordsOf,
} from './support/results.js';
import { needsShared, SHARED, workspace } from './support/shell.js';
import { tsv } from './support/toy.js';

const _ = null;
// The cells are 10 wide, and the raster's corner is at 1000, 1000.
const land = (rows) => asciiGrid(rows, { x: 1000, y: 1000, cell: 10 });
const ring = (...corners) =>
  [...corners, corners[0]].map((corner) => corner.map((at) => 1000 + at));
const box = (left, bottom, right, top) =>
  ring([left, bottom], [right, bottom], [right, top], [left, top]);
const shapes = (...items) => ({
  type: 'FeatureCollection',
  features: items.map(([id, type, coordinates]) => ({
    type: 'Feature',
    properties: { id },
    geometry: { type, coordinates },
  })),
});

const { run, output, fails, read, write, path } = workspace(
  {
    'land.asc': land([
      [1, 1, 1, 1, 1],
      [1, 9, 9, 9, 3],
      [2, 2, 2, 2, 2],
    ]),
    'cut.asc': land([
      [1, 1, _, 1, 1],
      [1, 9, _, 9, 3],
      [2, 2, _, 2, 2],
    ]),
    'ab.tsv': tsv('id x y', 'a 1005 1015', 'b 1045 1015'),
    'abc.tsv': tsv('id x y', 'a 1005 1015', 'b 1045 1015', 'c 1005 1005'),
  },
  { H: `${SHARED}/data/habitat` },
);
const AB = 'cost-dist ab.tsv --resistance land.asc';
const between = (command) => matrixOf(output(command)).values[1];
const ROOT_2 = Math.SQRT2;

for (const [build, needsBuild] of BUILDS) {
  test(
    `${build}: the habitat references are met`,
    { skip: needsShared.skip || needsBuild.skip },
    () => {
      for (const [name, flags] of [
        ['least-cost.mean.8', ''],
        ['least-cost.mean.4', '--ngh 4'],
        ['least-cost.destination.8', '--cost destination'],
        ['makurhini-default.8', '--cost makurhini'],
        ['commute-time.mean.8', '--method commute-time'],
        ['effective-resistance.mean.8', '--method effective-resistance'],
      ]) {
        const expected = matrixOf(readFileSync(`${SHARED}/reference/habitat/${name}.tsv`, 'utf8'));
        const found = matrixOf(
          output(
            `THALWEG_GDAL=${build} cost-dist $H/points.tsv --id id --resistance $H/resistance.tif ${flags}`,
          ),
        );
        assert.deepEqual(found.names, expected.names);
        assertRelativelyClose(found.values, expected.values, 1e-6);
      }
    },
  );
}

test('all 404 patches run, on threads or not, and pipe into st-mantel', needsShared, () => {
  const call = 'cost-dist $H/patches.gpkg --id Id --resistance $H/resistance.tif';
  const { stdout, stderr } = run(`${call} --threshold 3e6 -t 2 | tee near.tsv`);
  assert.match(stderr, /share the patches'[^]*2 patches on no-data: 150, 294/);
  assert.equal(matrixOf(stdout).names.length, 404);
  assert.equal(output(`${call} --threshold 3e6 -t 1`), stdout);
  const [{ r }] = recordsOf(
    output(`${call} --method commute-time | st-mantel near.tsv - --perm 0 --seed 1`),
  );
  assert.ok(r > 0.3, r);
});

test('neighbours, costs and methods', () => {
  assertClose(between(AB), 10 * (ROOT_2 + 2 + 2 * ROOT_2));
  assertClose(between(`${AB} --ngh 4`), 70);
  assertClose(between(`${AB} --ngh 16 --cost MIN`), 20 * Math.sqrt(5));
  assertClose(between(`${AB} --cost 'function(x) 2/max(x)'`), between(`${AB} --cost max`) / 2);
  write(
    'row.asc',
    land([
      [1, 3, 5, 7, 9],
      [_, _, _, _, _],
    ]),
  );
  const row = 'cost-dist ab.tsv --resistance row.asc --method';
  assertClose(between(`${row} effective-resistance`), 200);
  assertClose(between(`${row} commute-time`), 200 * 2 * (1 / 20 + 1 / 40 + 1 / 60 + 1 / 80));
  const directed = run(`${row} least-cost --cost destination --long`);
  assert.equal(directed.stdout, tsv('From To Distance', 'a b 240', 'b a 160'));
  assert.match(directed.stderr, /not symmetric/);
  assert.equal(output(`${row} least-cost --long`), tsv('From To Distance', 'a b 200'));
  fails(`${row} commute-time --cost '1/x[2]'`, 2, /same both ways/);
  fails(`${AB} --cost 'x[2] - x[1]'`, 1, /land.asc: .*conductance of -.*x\[1\] = /);
  fails(`${AB} --cost 'require("fs").writeFileSync("ran", "")'`, 2, /--cost cannot hold/);
  assert.ok(!existsSync(path('ran')));
});

test('pairs with no route are named, and NA unless a flag says what to do', () => {
  const call = 'cost-dist abc.tsv --resistance cut.asc --long';
  for (const method of ['least-cost', 'commute-time']) {
    const { stdout, stderr } = run(`${call} --method ${method} -q`);
    assert.match(stdout, /a\tb\tNA\na\tc\t[\d.]+\nb\tc\tNA/);
    assert.match(stderr, /NA for 2 pairs with no route: a to b, b to c.*\n.*\{b\}, \{a, c\}/);
  }
  const straight = run(`${call} --fallback euclidean`);
  assert.match(straight.stdout, /a\tb\t40\na\tc\t15\n/);
  assert.match(straight.stderr, /warning: straight .* a to b/);
  assert.match(output(`${call} --geometry-out 0.5 --ngh 4`), /a\tb\t65\n/);
});

test('--threshold keeps a pair at it, and a pair beyond it does not fall back', () => {
  const call = 'cost-dist abc.tsv --resistance land.asc --long --fallback euclidean --threshold';
  assert.equal(output(`${call} 15`), tsv('From To Distance', 'a b NA', 'a c 15', 'b c NA'));
  assert.match(output(`${call} 50`), /a\tb\tNA/);
  assert.match(output(`${call} 10 --method effective-resistance`), /a\tb\tNA\na\tc\t9\./);
});

test('patches off the raster are named, or reached by --geometry-out', () => {
  write('off.tsv', tsv('id x y', 'a 1005 1015', 'far 975 1015', 'hole 1025 1015', 'lost NA NA'));
  const call = 'cost-dist off.tsv --resistance cut.asc';
  assert.match(
    run(call).stderr,
    /outside the raster: far[^]*on no-data: hole[^]*without coordinates: lost/,
  );
  assertClose(between(`${call} --geometry-out 5`), 130);
  write('none.tsv', tsv('id x y', 'a 5 5', 'b 6 6'));
  fails('cost-dist none.tsv --resistance land.asc', 1, /none.tsv: no patch is on a cell/, /a, b/);
});

test('--mask and --bounding-circles bar cells', () => {
  write('mask.json', shapes([1, 'Polygon', [box(-50, -50, 99, 20)]]));
  assertClose(between(`${AB} --mask mask.json`), 10 * (1.5 * ROOT_2 + 4 + 2.5 * ROOT_2));
  write('holed.json', shapes([1, 'Polygon', [box(0, 0, 50, 30), box(20, 0, 30, 30)]]));
  assert.ok(Number.isNaN(between(`${AB} --mask holed.json`)));
  assertClose(
    between(`${AB} --bounding-circles 21`),
    10 * (ROOT_2 + (10 * ROOT_2) / 2 + 5 * ROOT_2 + 2 * ROOT_2),
  );
  assert.equal(output(`${AB} --bounding-circles 1e6`), output(AB));
  write('away.json', shapes([1, 'Polygon', [box(500, 0, 550, 30)]]));
  fails(`${AB} --mask away.json`, 1, /no cell of it is in the mask/);
});

test('a polygon stands at its centroid or inside itself, or counts whole', () => {
  const hook = ring([0, 0], [30, 0], [30, 4], [10, 4], [10, 26], [30, 26], [30, 30], [0, 30]);
  write('flat.asc', land(Array(3).fill([1, 1, 1, 1, 1])));
  write(
    'patches.json',
    shapes(
      ['block', 'Polygon', [box(0, 0, 30, 30)]],
      ['speck', 'MultiPolygon', [[box(41, 11, 42, 12)]]],
      ['hook', 'Polygon', [hook]],
    ),
  );
  const call = 'cost-dist patches.json --resistance flat.asc --ngh 4';
  const centres = matrixOf(output(call));
  assert.equal(centres.get('block', 'speck'), 30);
  assert.ok(centres.get('hook', 'speck') >= 40);
  assert.deepEqual(matrixOf(output(`${call} --from edge`)).values.slice(0, 3), [0, 20, 0]);
});

test('--paths and --current', async () => {
  run(`${AB} --paths routes.geojson --current flow.tif`);
  const [{ properties, geometry }] = JSON.parse(read('routes.geojson')).features;
  assert.deepEqual(properties, { From: 'a', To: 'b', Distance: between(AB) });
  assert.deepEqual(geometry.coordinates, [
    [1005, 1015],
    [1015, 1025],
    [1035, 1025],
    [1045, 1015],
  ]);
  const { cells, transform } = await readWholeRaster(path('flow.tif'));
  assert.deepEqual(transform, [1000, 10, 0, 1030, 0, -10]);
  assertAllClose([cells[5], cells[9]], [1, 1], 1e-6);
  assert.ok(cells[2] > cells[12] && cells[2] + cells[7] + cells[12] > 0.999);
  fails(`${AB} --method commute-time --paths p.geojson`, 2, /--paths needs/);
});

test('bad input is named', () => {
  write(
    'zero.asc',
    land([
      [1, 0, -2, 1, 1],
      [1, 1, 1, 1, 1],
    ]),
  );
  fails(
    'cost-dist ab.tsv --resistance zero.asc',
    1,
    /zero.asc: .*negative in 2 cells, first 0 in the cell at x 1015, y 1015/,
  );
  fails(
    `(cat ab.tsv; tail -1 ab.tsv) | cost-dist --resistance land.asc`,
    1,
    /line 4: duplicate id "b"/,
  );
  write('twice.json', shapes([7, 'Point', [1005, 1005]], ['7', 'Point', [1015, 1005]]));
  fails('cost-dist twice.json --resistance land.asc', 1, /feature 2: duplicate id "7"/);
  write('line.json', shapes([1, 'Point', [1005, 1005]], [2, 'LineString', box(0, 0, 9, 9)]));
  fails('cost-dist line.json --resistance land.asc', 1, /patch "2" is a "LineString"/);
  fails(`${AB} --id name`, 1, /no column "name"[^]*id, x, y/);
  assert.match(output(`${AB} --id x`), /^\t1005\t1045\n/);
  fails(`${AB} --max-memory 0.1`, 1, /need about 0.4\d* GiB[^]*--mask/);
  write('stray.tsv', tsv('id x y', 'a 1005 1015', 'b 9e6 9e6'));
  fails(
    'cost-dist stray.tsv --resistance land.asc --geometry-out 1',
    1,
    /need about[^]*stray patches/,
  );
});

test('on a lon/lat raster lengths are metres, across the antimeridian too', () => {
  write('globe.asc', asciiGrid([Array(36).fill(2)], { x: -180, y: -5, cell: 10 }));
  write('fish.coords', tsv('sample lat long', 'a 0 175', 'b 0 -165'));
  assertClose(
    between('cost-dist fish.coords --resistance globe.asc'),
    (2 * 6371008.8 * Math.PI) / 9,
    1e-6,
  );
  fails('cost-dist fish.coords --resistance land.asc', 1, /not in degrees/);
});

for (const [build, needsBuild] of BUILDS) {
  test(
    `${build}: patches in any format and CRS, and rasters of any type`,
    { skip: needsOgrinfo.skip || needsBuild.skip },
    () => {
      write(
        'two.json',
        shapes([11, 'Polygon', [box(1, 11, 9, 19)]], [12, 'Polygon', [box(41, 11, 49, 19)]]),
      );
      run(`rm -f two.gpkg; set -e
      gdal_translate -q -a_srs EPSG:32631 -ot Byte -scale 1 2 0 2 -a_scale 0.5 -a_offset 1 -a_nodata 255 -b 1 -b 1 land.asc utm.tif
      ogr2ogr -s_srs EPSG:32631 -t_srs EPSG:3857 two.gpkg two.json -nln forest
      ogr2ogr -update two.gpkg two.json -nln other
      ogr2ogr -t_srs EPSG:4326 two.fgb two.json -s_srs EPSG:32631 -lco SPATIAL_INDEX=NO`);
      const call = (patches) => `THALWEG_GDAL=${build} cost-dist ${patches} --resistance utm.tif`;
      const expected = output(AB).replace(/a/g, '11').replace(/b/g, '12');
      assert.equal(
        output(`${call('two.gpkg --layer forest')} --band 2 --paths ${build}.gpkg`),
        expected,
      );
      assert.equal(output(`${call('<(cat two.fgb)')} --band 1`), expected);
      assert.match(
        output(`ogrinfo -al ${build}.gpkg`),
        /paths[^]*From \(String\) = 11[^]*LINESTRING \(-1\.47\d+ 0\.009/,
      );
      fails(`${call('two.gpkg')} --band 1`, 1, /several layers.*--layer/);
      fails(call('two.fgb'), 1, /2 bands; choose one with --band/);
    },
  );
}

for (const [build, options] of BUILDS) {
  test(
    `${build}: words and long integers in an ASCII grid are read for what they are`,
    options,
    () => {
      write('row.tsv', tsv('id x y', 'a 1005 1005', 'b 1025 1005'));
      const call = `THALWEG_GDAL=${build} cost-dist row.tsv --resistance row.asc`;
      const across = (cell) => {
        write('row.asc', land([[1, cell, 1, _]]));
        return matrixOf(output(call)).get('a', 'b');
      };
      assert.deepEqual(['NA', 'nan', 2 ** 32 + 1].map(across), [NaN, NaN, 10 * (2 ** 32 + 2)]);
      write('row.asc', land([[1, 'sea', 1]]));
      fails(call, 1, /row.asc: line 7: "sea"/);
    },
  );
}

test('doubtful settings are pointed out', () => {
  write(
    'north.asc',
    asciiGrid(
      [
        [1, 1],
        [1, 1],
      ],
      { x: 10, y: 60, cell: 0.5 },
    ),
  );
  write('north.tsv', tsv('id long lat', 'a 10.2 60.2', 'b 10.7 60.7', 'c 10.8 60.8'));
  const said = (flags, edit = '') =>
    run(`sed '${edit}' north.tsv | cost-dist --resistance north.asc ${flags}`).stderr;
  assert.doesNotMatch(said(''), /warning/);
  assert.match(said(''), /0 apart: {b, c}/);
  assert.match(said('--method commute-time'), /warning: cells are 2.0 times as long/);
  assert.match(said('--cost "mean(x)"'), /warning: .* is a conductance/);
  assert.match(said('', 's/long/x/; s/lat/y/'), /warning: .* measured as flat/);
});

test("routes as a Shapefile keep no old .prj file, and take no raster's", () => {
  write('ends.tsv', tsv('id x y', 'a 1005 1005', 'b 1025 1005'));
  write('routes.prj', 'old');
  run('cost-dist ends.tsv --resistance land.asc --paths routes.shp');
  assert.ok(!existsSync(path('routes.prj')));
  fails(
    'cost-dist ends.tsv --resistance land.asc --paths land.shp',
    1,
    /share its .prj file with land.asc/,
  );
});

test('the help says that --crs is that of the patches', () => {
  assert.match(output('cost-dist --help'), /--crs\s+CRS of the patches/);
});
