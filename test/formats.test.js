import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { describe, test } from 'node:test';
import { BUILDS, needsOgrinfo } from './support/gdal.js';
import { assertAllClose, matrixOf, networkOf } from './support/results.js';
import { workspace } from './support/shell.js';
import { MAKE_NETWORK, TOY_FILES } from './support/toy.js';

const EXTENSIONS = ['geojson', 'gpkg', 'gdb', 'shp'];
const propertiesOf = ({ features }) => features.map(({ properties }) => properties);

for (const [build, options] of BUILDS) {
  describe(`networks through the ${build} build of GDAL`, options, () => {
    const { run, output, write, path, fails } = workspace(TOY_FILES, { THALWEG_GDAL: build });

    for (const extension of EXTENSIONS) {
      test(`.${extension} carries a network from tool to tool`, () => {
        run(`${MAKE_NETWORK} --snap line -o net.${extension}`);
        const fit = networkOf(output(`st-fit net.${extension} -g gen.tsv`));
        const direct = networkOf(output(`${MAKE_NETWORK} --snap line | st-fit -g gen.tsv`));
        assert.deepEqual([fit.sites.length, fit.thalweg.history.length], [4, 2]);
        const rounded = (_, value) => (typeof value === 'number' ? +value.toPrecision(12) : value);
        const [actual, expected] = [fit, direct].map((each) =>
          JSON.parse(JSON.stringify(propertiesOf(each)), rounded),
        );
        assert.deepEqual(actual, expected);
      });

      test(`ogrinfo opens .${extension} without complaint`, needsOgrinfo, () => {
        run(`${MAKE_NETWORK} | st-fit -g gen.tsv -o fit.${extension}`);
        run(`st-network rivers.geojson -o whole.${extension}`);
        const { stdout, stderr } = run(
          `for f in fit.${extension} fit_*.${extension}; do test ! -e $f || ogrinfo -al $f; done`,
        );
        assert.equal(stderr, '');
        assert.equal(stdout.match(/^ {2}(MULTI)?LINESTRING/gm).length, 5);
        assert.equal(stdout.match(/^ {2}fittedD \((Real|Integer)\) = /gm).length, 5);
        assert.equal(stdout.match(/^ {2}POINT/gm).length, 4);
        assert.match(stdout, /ID\["EPSG",4326\]/);
        assert.match(output(`ogrinfo -so -al whole.${extension}`), /Feature Count: 7/);
      });

      test(`a .${extension} network stored in format 1 still opens whole`, () => {
        const stored = `"$FIXTURES"/networks/v1/fit.${extension}`;
        const fitted = matrixOf(output(`st-streamdist ${stored} --along fittedD`));
        assertAllClose(fitted.values, matrixOf(TOY_FILES['gen.tsv']).values);
        const { sites, reaches, thalweg } = networkOf(output(`st-fit ${stored} -g gen.tsv`));
        assert.deepEqual(
          sites.map(({ samples }) => samples.join()),
          ['a1,a2', 'b1,b2', 'c1', 'd1'],
        );
        assertAllClose(
          reaches.map(({ LENGTH_KM }) => LENGTH_KM),
          [10, 18, 2, 5, 1, 7],
          1e-9,
        );
        assert.equal(thalweg.history.length, 3);
      });
    }

    test('a GeoPackage comes through a pipe, and --layer picks a layer', () => {
      run(`${MAKE_NETWORK} -o piped.gpkg`);
      assert.match(output('cat piped.gpkg | network-dims'), /\n43\t5\t4\t4\t/);
      assert.match(
        output('st-network piped.gpkg --layer reaches | network-dims'),
        /\n43\t5\t3\t0\t/,
      );
      assert.match(run('! st-network piped.gpkg --layer sites').stderr, /holds no lines/);
    });

    test('a GeoPackage may be named in capitals, and loses an old journal too', () => {
      run(`touch NET.GPKG-wal && ${MAKE_NETWORK} -o NET.GPKG && test ! -e NET.GPKG-wal`);
      assert.match(output('network-dims NET.GPKG'), /\n43\t5\t4\t4\t/);
    });

    test('a container with layers of its own is not replaced', () => {
      run('mkdir notes.gdb && touch notes.gdb/notes.txt');
      fails(`${MAKE_NETWORK} -o notes.gdb`, 1, /would destroy notes.txt/);
    });

    test('files that went through ogr2ogr are kept, and read', needsOgrinfo, () => {
      run(`${MAKE_NETWORK} > mine.geojson && ogr2ogr project.gpkg mine.geojson`);
      fails(`${MAKE_NETWORK} -o project.gpkg`, 1, /project.gpkg: writing it would destroy mine/);
      run('cp project.gpkg Project.GPKG');
      fails(`${MAKE_NETWORK} -o Project.GPKG`, 1, /Project.GPKG: writing it would destroy mine/);
      const { stdout, stderr } = run('st-fit project.gpkg -g gen.tsv');
      assert.deepEqual(networkOf(stdout).sites[0].samples, ['a1', 'a2']);
      assert.match(stderr, /lost its thalweg member/);
    });

    test('a Shapefile that lost its manifest says so', () => {
      const { stderr } = run(
        `${MAKE_NETWORK} -o lone.shp && rm lone.thalweg.json && network-dims lone.shp`,
      );
      assert.match(stderr, /sites are not read, because lone.thalweg.json is missing/);
    });

    test('a new Shapefile takes away the spatial index of the old one', () => {
      write('again.qix', 'stale');
      run(`${MAKE_NETWORK} -o again.shp`);
      assert.deepEqual(
        [existsSync(path('again.shp')), existsSync(path('again.qix'))],
        [true, false],
      );
    });
  });
}
