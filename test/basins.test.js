// Sites that no river joins: each basin must come out as it would by itself.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { surveyFiles } from './support/fish.js';
import { workspace } from './support/shell.js';
import { collection, line, tsv } from './support/toy.js';
import { plainMlpe } from './support/plain-resistance.js';
import { assertClose } from './support/results.js';

const survey = surveyFiles({ sites: 11, fishPerSite: 4 });
const rowsOf = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((row) => row.split('\t'));
const siteOf = new Map(rowsOf(survey['fish.popmap']));
const sites = [...new Set(siteOf.values())].sort();
const basinOf = (site) => Math.floor(sites.indexOf(site) / 5);

// Three copies of one river, side by side. The third has a single site.
const shifted = ([long, lat], basin) => [Number(long) + 3 * basin, Number(lat)];
const rivers = [0, 1, 2].flatMap((basin) =>
  survey['rivers.geojson'].features.map(({ properties, geometry }) =>
    line(
      { ...properties, HYRIV_ID: properties.HYRIV_ID + 1e4 * basin },
      ...geometry.coordinates.map((each) => shifted(each, basin)),
    ),
  ),
);
const coordinates = (isKept) =>
  tsv(
    'sample long lat',
    ...rowsOf(survey['fish.coords'])
      .slice(1)
      .filter(([name]) => isKept(basinOf(siteOf.get(name))))
      .map(([name, ...place]) => `${name} ${shifted(place, basinOf(siteOf.get(name))).join(' ')}`),
  );
const popmap = (basin) =>
  tsv(...[...siteOf].filter(([, site]) => basinOf(site) === basin).map((row) => row.join(' ')));
const { run, output, read, fails } = workspace({
  ...survey,
  'rivers.geojson': collection(rivers),
  'fish.coords': coordinates(() => true),
  '0.popmap': popmap(0),
  '1.popmap': popmap(1),
  'model.tsv': tsv('LENGTH_KM 1 0 0'),
});
const NETWORK = 'st-network rivers.geojson --coords fish.coords';
run(
  `${NETWORK} -p fish.popmap --split-basins -o net.geojson && st-gendist snps.vcf -p fish.popmap -o gen.tsv`,
);
for (const basin of [0, 1]) run(`${NETWORK} -p ${basin}.popmap -o ${basin}.geojson`);

const pairsIn = (text, column = 2) =>
  new Map(
    rowsOf(text)
      .slice(1)
      .map((row) => [`${row[0]} ${row[1]}`, Number(row[column])]),
  );
const isApart = (pair) => new Set(pair.split(' ').map(basinOf)).size > 1;

function assertAsAlone(call, column) {
  const together = pairsIn(output(call('net.geojson')), column);
  const alone = new Map(
    [0, 1].flatMap((basin) => [...pairsIn(output(call(`${basin}.geojson`)), column)]),
  );
  assert.equal(alone.size, 20);
  for (const [pair, value] of alone) assertClose(together.get(pair), value, 1e-9);
  for (const [pair, value] of together) assert.equal(Number.isNaN(value), isApart(pair));
}

test('without --split-basins the groups are named', () => {
  fails(`${NETWORK} -p fish.popmap`, 1, /3 groups/, /--split-basins/, /narrowest gap is [\d.]+ km/);
});

test('river distances and fits are those of each basin alone', () => {
  assertAsAlone((network) => `st-streamdist ${network} --long`);
  for (const source of ['-g gen.tsv', '--genotypes snps.vcf --per-locus --bootstrap 5']) {
    assertAsAlone((network) => `st-fit ${network} ${source} -o /dev/null --pairs -`, 3);
  }
  const edges = (name) => Number(rowsOf(output(`network-dims ${name}.geojson`))[1][2]);
  assert.equal(edges('net'), edges(0) + edges(1));
});

test('each basin has its own tree', () => {
  const trees = (name) =>
    output(`st-fit ${name}.geojson -g gen.tsv | stree-dendro`).replace(/(\.\d{6})\d+/g, '$1');
  assert.equal(trees('net'), `${trees(0)}${trees(1)}(${sites[10]}:0);\n`);
  const figure = output('st-fit net.geojson -g gen.tsv | stree-dendro | st-plot dendrogram');
  for (const site of sites) assert.match(figure, new RegExp(`>${site}<`));
});

test('a resistance model is fitted to the pairs within basins', () => {
  run('resist-ga net.geojson -g gen.tsv --model model.tsv -o one');
  const [resistance, genetic] = ['one.Model-Average.ResistanceMatrix.tsv', 'gen.tsv'].map((file) =>
    pairsIn(output(`st-gendist -G ${file} --long`)),
  );
  for (const [pair, value] of resistance) assert.equal(Number.isNaN(value), isApart(pair));
  const within = [...resistance.keys()].filter((pair) => !isApart(pair));
  const [header, row] = rowsOf(read('one.HallOfFame.tsv'));
  const pairs = within.map((pair) => {
    const [i, j] = pair.split(' ');
    return { i, j, x: resistance.get(pair), y: genetic.get(pair) };
  });
  assertClose(Number(row[header.indexOf('loglik')]), plainMlpe(pairs).loglik, 1e-6);
  assert.equal(
    rowsOf(read('one.incidenceMatrix.txt')).filter(([first]) => first === 'NA').length,
    resistance.size - within.length,
  );
  assert.equal(output('resist-ensemble net.geojson -L one -g gen.tsv'), read('one.HallOfFame.tsv'));
  for (const [pair, value] of pairsIn(output('resist-sim net.geojson -i model.tsv --long')))
    assert.equal(Number.isNaN(value), isApart(pair));
});

test('st-run takes basins from its flag or from a network', () => {
  run(
    'st-run -s rivers.geojson -i fish.coords -p fish.popmap -v snps.vcf --split-basins -O GPKG --perm 9 -o a',
  );
  run('st-run -n a.streamTree.gpkg -r STREAMDIST -o b');
  assert.equal(read('a.streamDistMat.txt'), output('st-streamdist net.geojson'));
  assert.equal(read('b.streamDistMat.txt'), read('a.streamDistMat.txt'));
  assert.doesNotMatch(
    read('a.report.html').replace(/<script[^]*<\/script>|base64,[^"]*/g, ''),
    /NaN/,
  );
});
