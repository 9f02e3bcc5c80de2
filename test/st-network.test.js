import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAllClose, assertClose, matrixOf, networkOf, recordsOf } from './support/results.js';
import { workspace } from './support/shell.js';
import { collection, line, MAKE_NETWORK, RIVERS, TOY_FILES, tsv } from './support/toy.js';

const KM_PER_DEGREE = (6371.0088 * Math.PI) / 180;
const { run, output, read, write, fails } = workspace(TOY_FILES);
const BY_FISH = 'st-network rivers.geojson --coords fish.coords';
const network = (command) => networkOf(output(command));
const samplesBySite = (command) =>
  Object.fromEntries(network(command).sites.map(({ site, samples }) => [site, samples.join()]));
const withProperties = (change) =>
  collection(RIVERS.features.map((f) => ({ ...f, properties: change(f.properties) })));

test('keeps the reaches that join the sites, with their attributes', () => {
  const { reaches, sites, thalweg } = network(`${MAKE_NETWORK} --sites s.tsv --reach-table r.tsv`);
  assert.deepEqual(reaches[1], { ...RIVERS.features[1].properties, EDGE_ID: 1 });
  assert.equal(read('r.tsv'), tsv('HYRIV_ID EDGE_ID', '1 0', '2 1', '3 2', '5 2', '6 3'));
  assert.deepEqual(sites[0], { site: 'A', samples: ['a1', 'a2'], snap_km: 0 });
  const { snap_km, ...position } = recordsOf(read('s.tsv'))[1];
  assert.deepEqual(position, { sample: 'B', lat: '0', long: '0.2' });
  assertClose(+snap_km, Math.hypot(0.01, 0.0005) * KM_PER_DEGREE, 1e-6);
  const { history, ...rest } = thalweg;
  assert.deepEqual(rest, { version: 1, id_column: 'HYRIV_ID', length_column: 'LENGTH_KM' });
  assert.deepEqual([history[0].tool, history[0].args[0]], ['st-network', 'rivers.geojson']);
});

test('-p and --pop mean --popmap', () => {
  for (const flag of ['-p', '--pop']) {
    assert.deepEqual(samplesBySite(`${BY_FISH} ${flag} fish.popmap`), samplesBySite(MAKE_NETWORK));
  }
});

test('keeps every reach when there are no coordinates', () => {
  const { reaches, sites } = network('st-network rivers.geojson');
  assert.deepEqual([reaches.map(({ EDGE_ID }) => EDGE_ID), sites], [[0, 1, 2, 3, 4, 5, 5], []]);
});

test('pools by individual, node or cluster', () => {
  assert.equal(Object.keys(samplesBySite(BY_FISH)).join(), 'a1,a2,b1,b2,c1,d1');
  const pooled = { 'a1.n2': 'a1,a2', 'b1.n2': 'b1,b2', c1: 'c1', d1: 'd1' };
  assert.deepEqual(samplesBySite(`${BY_FISH} --geopop`), pooled);
  assert.deepEqual(samplesBySite(`${BY_FISH} --clusterpop`), {
    'a1.n5': 'a1,a2,b1,b2,d1',
    c1: 'c1',
  });
  assert.deepEqual(samplesBySite(`${BY_FISH} --clusterpop --epsilon 3`), pooled);
  assert.deepEqual(
    samplesBySite(`${BY_FISH} --clusterpop --epsilon 3 --min_samples 3`),
    samplesBySite(BY_FISH),
  );
});

test('a population map selects samples, with a note', () => {
  write('two.popmap', tsv('a1 A', 'c1 C'));
  const { stdout, stderr } = run(`${BY_FISH} --popmap two.popmap`);
  assert.equal(networkOf(stdout).sites.length, 2);
  assert.match(stderr, /left out 4 samples not in the population map: a2, b1, b2, d1/);
});

test('--snap line splits the reach and divides its length', () => {
  const { reaches, sites } = network(`${MAKE_NETWORK} --snap LINE | tee cut.geojson`);
  const pieces = reaches.filter(({ HYRIV_ID }) => HYRIV_ID === 2);
  assertAllClose(
    pieces.flatMap((piece) => [piece.LENGTH_KM, piece.REACH_PART]),
    [18, 0.9, 2, 0.1],
    1e-9,
  );
  assertClose(sites[1].snap_km, 0.0005 * KM_PER_DEGREE, 1e-9);
  assertClose(matrixOf(output('st-streamdist cut.geojson --along DAMS')).get('A', 'C'), 1);
});

test('--reach-id and --length choose the columns, for later tools too', () => {
  for (const flags of [
    '--reach-id CODE --length OTHER_KM',
    '--reachid_col code --length_col=OTHER_KM',
  ]) {
    const km = matrixOf(output(`${MAKE_NETWORK} ${flags} --reach-table r.tsv | st-streamdist`));
    assert.equal(km.get('B', 'C'), 9);
    assert.equal(read('r.tsv'), tsv('CODE EDGE_ID', 'r1 0', 'r2 1', 'r4 2', 'r5 2', 'r6 3'));
  }
});

test("finds NHDPlus's columns, or else numbers and measures", () => {
  write(
    'nhd.json',
    withProperties((p) => ({ comid: p.HYRIV_ID, lengthkm: String(p.LENGTH_KM) })),
  );
  const { thalweg } = network('st-network nhd.json');
  assert.deepEqual([thalweg.id_column, thalweg.length_column], ['comid', 'lengthkm']);

  write(
    'bare.json',
    withProperties(() => null),
  );
  const { reaches } = network('st-network bare.json');
  assert.deepEqual(
    reaches.map(({ REACH_ID }) => REACH_ID),
    [1, 2, 3, 4, 5, 6, 7],
  );
  assertClose(reaches[0].LENGTH_KM, 0.1 * KM_PER_DEGREE, 1e-9);
});

test('drops the results of an earlier analysis, but not a column chosen as the id', () => {
  write(
    'old.json',
    withProperties((p) => ({ ...p, EDGE_ID: 90 + p.HYRIV_ID, fittedD: 1, stdevD: 2 })),
  );
  const { stdout, stderr } = run('st-network old.json');
  assert.deepEqual(networkOf(stdout).features, network('st-network rivers.geojson').features);
  assert.match(stderr, /earlier analysis: EDGE_ID, fittedD, stdevD/);
  assert.equal(network('st-network old.json --reach-id EDGE_ID').reaches[0].OLD_EDGE_ID, 91);
});

test('warns of far sites, lengths in metres, repeated ids and features that are not lines', () => {
  write('far.coords', tsv('sample lat long', 'a 0 0', 'far 1 0.4'));
  const odd = withProperties((p) => ({ HYRIV_ID: 1, LENGTH_KM: p.LENGTH_KM * 1000 }));
  write('odd.json', collection([...odd.features, { type: 'Feature', geometry: null }]));
  const { stderr } = run('st-network odd.json --coords far.coords -q');
  for (const warning of [
    /far \(111.2 km\)/,
    /in metres/,
    /share HYRIV_ID 1/,
    /no line: number 8/,
  ]) {
    assert.match(stderr, warning);
  }
});

test('warns of a sample far from the rest of its population', () => {
  write('typo.coords', TOY_FILES['fish.coords'].replace('a2\t-0.001\t0', 'a2\t-0.001\t0.4'));
  assert.match(
    run(MAKE_NETWORK.replace('fish.coords', 'typo.coords')).stderr,
    /far from.*a1 \(22.2 km\)/,
  );
});

test('another length column is divided among the pieces of a split reach', () => {
  run(
    `${MAKE_NETWORK} --snap line | st-network --coords fish.coords --length OTHER_KM > again.json`,
  );
  assertClose(matrixOf(output('st-streamdist again.json')).get('a1', 'c1'), 40);
  assertClose(matrixOf(output('st-streamdist again.json --along LENGTH_KM')).get('a1', 'c1'), 36);
});

test('bad data is named, with a remedy', () => {
  write('more.popmap', `${TOY_FILES['fish.popmap']}lost\tD\n`);
  fails(
    `${BY_FISH} --popmap more.popmap`,
    1,
    /fish.coords: no coordinates for 1 sample: lost; add/,
  );
  write('blank.coords', `${TOY_FILES['fish.coords']}blank\tNA\t\n`);
  fails('st-network rivers.geojson --coords blank.coords', 1, /no coordinates for 1 sample: blank/);
  write('other.popmap', tsv('x1 X', 'x2 X'));
  fails(
    `${BY_FISH} --popmap other.popmap`,
    1,
    /population map: x1, x2; in the coordinates: a1, a2/,
  );
  fails(
    `${BY_FISH} --length KM`,
    1,
    /rivers.geojson: no column "KM"/,
    /present: HYRIV_ID, LENGTH_KM/,
  );
  fails(`${BY_FISH} --length CODE`, 1, /feature 1 \(HYRIV_ID 1\): CODE is "r1", not a length/);

  write('gap.json', collection(RIVERS.features.toSpliced(1, 1)));
  fails(
    MAKE_NETWORK.replace('rivers.geojson', 'gap.json'),
    1,
    /gap.json: no route/,
    /{A, D}, {B, C}/,
  );
  write('metres.json', collection([line({}, [500000, 3000000], [500100, 3000000])]));
  fails('st-network metres.json', 1, /feature 1: \[500000,3000000\] is not a longitude/);
  write('same.coords', tsv('sample lat long', 'a 0 0', 'b 0 0.01'));
  fails('st-network rivers.geojson --coords same.coords', 1, /on one node.*--snap line/);
});

test('flags that clash, or would be ignored, are a bad call', () => {
  fails(`${MAKE_NETWORK} --geopop`, 2, /--popmap and --geopop exclude/);
  fails(`${BY_FISH} --epsilon 5`, 2, /--epsilon needs --clusterpop/);
  fails('st-network rivers.geojson --sites s.tsv', 2, /--sites needs --coords/);
});

test('a stem of 100,000 reaches, with 20,000 more beyond it, goes through every tool', () => {
  const at = (i) => [i / 10_000, 0];
  const stem = Array.from({ length: 120_000 }, (_, i) =>
    line({ COMID: i, LengthKM: 0.5 }, at(i), at(i + 1)),
  );
  write('stem.json', collection(stem));
  write('stem.coords', tsv('sample lat long', 'A 0 0', 'B 0 4', 'C 0 10'));
  write('stem.tsv', tsv(' A B C', 'A 0 1 3', 'B 1 0 2', 'C 3 2 0'));
  run('st-network stem.json --coords stem.coords > stem.geojson');
  assert.equal(matrixOf(output('st-streamdist stem.geojson')).get('A', 'C'), 50_000);
  assert.match(
    output('st-fit stem.geojson -g stem.tsv | stree-dendro'),
    /^\(A:0,\(B:0,C:[\d.]+\):[\d.]+\);/,
  );
  assert.equal(recordsOf(output('network-dims stem.json'))[0].total_km, '60000');
});
