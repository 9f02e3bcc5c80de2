// st-streamdist, st-fit, stree-dendro and network-dims, on the toy river.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readTree, tipDistances } from './support/newick.js';
import { assertAllClose, assertClose, matrixOf, networkOf, recordsOf } from './support/results.js';
import { workspace } from './support/shell.js';
import { MAKE_NETWORK, TOY_FILES, tsv } from './support/toy.js';

const { run, output, read, write, fails } = workspace(TOY_FILES);
run(`${MAKE_NETWORK} | tee net.geojson | st-fit -g gen.tsv > fit.geojson`);
const GENETIC = matrixOf(TOY_FILES['gen.tsv']).values;

function fittedByEdge(text) {
  const byEdge = [];
  for (const { EDGE_ID, fittedD } of networkOf(text).reaches) byEdge[EDGE_ID] = fittedD ?? NaN;
  return byEdge;
}

function edited(source, target, edit) {
  const network = JSON.parse(read(source));
  edit(network);
  write(target, network);
}

test('st-streamdist gives river km, square or long', () => {
  const square = tsv(' A B C D', 'A 0 30 36 17', 'B 30 0 6 27', 'C 36 6 0 33', 'D 17 27 33 0');
  assert.equal(output('st-streamdist net.geojson'), square);
  const long = tsv('From To Distance', 'A B 30', 'A C 36', 'A D 17', 'B C 6', 'B D 27', 'C D 33');
  assert.equal(output('st-streamdist net.geojson --long'), long);
});

test('st-streamdist --along sums an attribute, and fittedD once for each edge', () => {
  const dams = matrixOf(output('st-streamdist net.geojson --along DAMS'));
  assert.deepEqual([dams.get('A', 'C'), dams.get('A', 'D'), dams.get('B', 'C')], [1, 0, 0]);
  assertAllClose(matrixOf(output('st-streamdist fit.geojson --along fittedD')).values, GENETIC);
  fails('st-streamdist net.geojson --along SLOPE', 1, /no column "SLOPE"/, /DAMS/);
  fails('st-streamdist net.geojson --along CODE', 1, /reach 1: CODE is "r1", not a number/);
});

test('st-streamdist --along never sums a mark for no data', () => {
  for (const mark of [null, -9999, '']) {
    edited('net.geojson', 'gappy.geojson', ({ features }) => (features[0].properties.DAMS = mark));
    const { stdout, stderr } = run('st-streamdist gappy.geojson --along DAMS -q');
    assert.deepEqual([matrixOf(stdout).get('A', 'B'), matrixOf(stdout).get('B', 'D')], [NaN, 1]);
    assert.match(stderr, /NA for 3 pairs whose route has no DAMS on reach 1/);
  }
});

test('st-fit puts each edge its value, reports R², and passes the rest through', () => {
  edited('net.geojson', 'noted.geojson', (network) => {
    network.title = 'mine';
    network.thalweg.extra = 1;
    network.features.at(-1).properties.habitat = 'pool';
  });
  const { stdout, stderr } = run('st-fit noted.geojson -g gen.tsv');
  assertAllClose(fittedByEdge(stdout), [1, 2, 3, 4]);
  assert.match(stderr, /R² = 1.0000 for 6 pairs on 4 edges/);
  const { thalweg, sites, reaches } = networkOf(stdout);
  assertClose(thalweg.fit.r2, 1);
  assert.deepEqual(
    thalweg.history.map(({ tool }) => tool),
    ['st-network', 'st-fit'],
  );
  assert.deepEqual(
    [JSON.parse(stdout).title, thalweg.extra, sites[3].habitat, reaches[0].CODE],
    ['mine', 1, 'pool', 'r1'],
  );
});

test('st-fit: the weighting, --allow-negative and --pairs', () => {
  // With B left out, the other three fix their star exactly: A −1, C 5, D 3.
  write('star.tsv', tsv('From To Distance', 'A C 4', 'A D 2', 'C D 8'));
  const ends = (flags) => {
    const [a, toB, toC, d] = fittedByEdge(output(`st-fit net.geojson -g star.tsv ${flags}`));
    return [a, toB + toC, d];
  };
  assertAllClose(ends('--allow-negative'), [-1, 5, 3]);
  // With A held at 0 the misfit of 2 is shared in proportion to 1/weight.
  assertAllClose(ends('-w beyer74'), [0, 4 + (2 * 4) / 14, 2 + (2 * 2) / 14]);
  assertAllClose(ends('--weight FM67'), [0, 4 + (2 * 16) / 84, 2 + (2 * 4) / 84]);
  assertAllClose(ends('--pairs p.tsv'), [0, 4 + 2 / 3, 2 + 2 / 3]);

  const pairs = recordsOf(read('p.tsv'));
  assert.deepEqual(Object.keys(pairs[2]), ['from', 'to', 'observed_D', 'predicted_D', 'abs_diff']);
  assertAllClose(Object.values(pairs[2]).slice(2).map(Number), [8, 8 - 2 / 3, 2 / 3]);
  const { thalweg } = networkOf(output('st-fit net.geojson -g star.tsv'));
  assertClose(thalweg.fit.r2, 1 - (3 * (2 / 3) ** 2) / (84 - 14 ** 2 / 3));
});

test('st-fit reports what it left out and what it cannot tell apart', () => {
  write('few.tsv', tsv('From To Distance', 'A C 3.6', 'A Z 1'));
  const { stdout, stderr } = run('st-fit net.geojson -g few.tsv -q | tee few.geojson');
  assertAllClose(fittedByEdge(stdout), [1, 2, 0.6, NaN]);
  assert.deepEqual(
    networkOf(stdout).reaches.map(({ unresolved }) => unresolved),
    [1, 1, 1, 1, null],
  );
  for (const warning of [
    /not in the matrix: B, D/,
    /not in the network: Z/,
    /crosses EDGE_ID 3/,
    /apart EDGE_ID {0, 1, 2}/,
  ]) {
    assert.match(stderr, warning);
  }
  assert.deepEqual(
    networkOf(output('st-fit few.geojson -g gen.tsv')).features,
    networkOf(read('fit.geojson')).features,
  );
  assert.match(run('stree-dendro few.geojson').stderr, /no fittedD on 1 edge/);
});

test('bad networks and matrices are named', () => {
  write('other.tsv', tsv('From To Distance', 'x y 1'));
  fails(
    'st-fit net.geojson -g other.tsv',
    1,
    /other.tsv: no name/,
    /x, y; in the network: A, B, C/,
  );
  write('blank.tsv', tsv('From To Distance', 'A B NA'));
  fails('st-fit net.geojson -g blank.tsv', 1, /nothing to fit/);
  fails('st-fit net.geojson', 2, /--genmat is required/);
  fails('st-streamdist rivers.geojson', 1, /rivers.geojson: the network has no sites/);
  fails('stree-dendro net.geojson', 1, /no column "fittedD"; run st-fit first/);
  for (const [edit, message] of [
    [(network) => (network.thalweg.version = 2), /format version 2.*upgrade/],
    [
      (network) => (network.features.at(-1).geometry.coordinates = [5, 5]),
      /"D" is not at a reach's end/,
    ],
    [(network) => network.features.push(network.features.at(-1)), /duplicate site "D"/],
    [(network) => network.features.shift(), /"A" is not at a reach's end/],
  ]) {
    edited('net.geojson', 'bad.geojson', edit);
    fails('st-streamdist bad.geojson', 1, message);
  }
});

test('stree-dendro makes every site a tip, with lengths from any attribute', () => {
  assertAllClose(tipDistances(readTree(output('stree-dendro fit.geojson'))), GENETIC);
  assert.equal(
    output('stree-dendro fit.geojson --dist LENGTH_KM'),
    '(A:0,((B:0,C:6):20,D:7):10);\n',
  );
  assert.equal(readTree(output('stree-dendro fit.geojson --dist OTHER_KM')).between('B', 'C'), 10);
});

test("fittedD is an edge's value in any letter case, and must not vary along it", () => {
  write(
    'lower.geojson',
    read('fit.geojson').replace(/"(fittedD|EDGE_ID)"/g, (name) => name.toLowerCase()),
  );
  assertAllClose(matrixOf(output('st-streamdist lower.geojson --along fittedD')).values, GENETIC);
  fails('st-network lower.geojson --coords fish.coords | stree-dendro', 1, /run st-fit first/);
  edited(
    'fit.geojson',
    'uneven.geojson',
    ({ features }) => (features[2].properties.fittedD += 1e-6),
  );
  fails('stree-dendro uneven.geojson', 1, /differs between the reaches of EDGE_ID 2/);
});

test('stree-dendro sums a count over reaches and their pieces', () => {
  write('mid.coords', tsv('sample lat long', 'a 0 0.1', 'm 0 0.15', 'z 0 0.2'));
  const split =
    'st-network rivers.geojson --coords mid.coords --snap line | stree-dendro --dist DAMS';
  assertClose(readTree(output(split)).between('a', 'z'), 1);
  edited('net.geojson', 'ones.geojson', ({ features }) =>
    features.forEach((f) => (f.properties.N = 1)),
  );
  assert.equal(readTree(output('stree-dendro ones.geojson --dist N')).between('A', 'C'), 4);
});

test("stree-dendro takes streeToDendrogram's flags", () => {
  const foreign = networkOf(read('fit.geojson'))
    .features.slice(0, 5)
    .map(({ properties: p, geometry }) => ({
      type: 'Feature',
      properties: { seg: p.EDGE_ID, D: p.fittedD },
      geometry,
    }));
  write('foreign.geojson', { type: 'FeatureCollection', features: foreign });
  const command = 'stree-dendro --shp foreign.geojson --points fish.coords --edge_id seg --dist D';
  const text = output(`${command} --pop fish.popmap --out prefix`);
  assertAllClose(tipDistances(readTree(text)), GENETIC);
  assert.equal(read('prefix.tre'), text);
  assert.equal(readTree(output(command)).names.join(), 'a1,a2,b1,b2,c1,d1');

  // A new site half-way along an edge gets half of its value.
  write('half.coords', tsv('sample lat long', 'b 0 0.2', 'half 0 0.3'));
  assertClose(readTree(output(command.replace('fish', 'half'))).between('b', 'half'), 1.5, 1e-9);
  const metres = (degrees) => (degrees * Math.PI * 6378137) / 180;
  write('flat.coords', tsv('sample y x', `b 0 ${metres(0.2)}`, `half 0 ${metres(0.3)}`));
  const projected = output(`${command.replace('fish', 'flat')} --crs 3857`);
  assertClose(readTree(projected).between('b', 'half'), 1.5, 1e-9);
});

test('network-dims describes a network, or a plain river file', () => {
  const [{ bbox_km2, hull_km2, ...counts }] = recordsOf(output('network-dims fit.geojson'));
  assert.deepEqual(counts, { total_km: '43', reaches: '5', edges: '4', sites: '4' });
  const box = 0.4 * 0.1 * ((6371.0088 * Math.PI) / 180) ** 2;
  assertAllClose([+bbox_km2, +hull_km2], [box, box / 2], 0.01);
  assert.match(output('network-dims rivers.geojson'), /\n54\t7\t6\t0\t/);
});
