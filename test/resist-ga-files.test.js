// What resist-ga reads, and the set of files that it writes.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { riverFiles, spec } from './support/covariates.js';
import { pairsOf, plainMlpe, plainResistances } from './support/plain-resistance.js';
import { matrixText, resistanceWorkspace, termsOf } from './support/resistance.js';
import { assertAllClose, assertClose, cellsOf, matrixOf, networkOf } from './support/results.js';
import { workspace } from './support/shell.js';
import { tsv } from './support/toy.js';

const { run, output, rows, table, read, write, fails, folder } = resistanceWorkspace();
const FIT = 'resist-ga net.geojson -g gen.tsv --model true.tsv';
const loglikOf = (command) => +rows(command)[0].loglik;
const genetic = matrixOf(read('gen.tsv'));
const upperTriangle = (matrix) => pairsOf(matrix).map(({ y }) => y);
run(
  'resist-ga net.geojson -g gen.tsv -v temp,slope,rain --seed 1 -a 0.99 --report_all -X --noPlot --out run',
);

/** Writes the network with each reach's attributes changed. */
function editNetwork(file, edit) {
  const network = JSON.parse(read('net.geojson'));
  network.features
    .filter(({ properties }) => 'temp' in properties)
    .forEach(({ properties }, i) => edit(properties, i));
  write(file, network);
}

test('the averages are those of the kept models, worked out plainly', () => {
  const kept = table('run.HallOfFame.tsv').filter(({ keep }) => keep === 'True');
  assert.equal(kept.length, 2);
  const average = (of) =>
    kept.reduce((sum, row, i) => sum + row.akaike_weight * of(row, i), 0) /
    kept.at(-1).acc_akaike_weight;
  for (const { variable, RVI } of table('run.varImportance.tsv'))
    assertClose(
      +RVI,
      average((row) => +row[variable]),
    );
  for (const { variable, MAW } of table('run.modavgWeights.tsv')) {
    assertClose(
      +MAW,
      average((row) => +row[`${variable}_weight`] || 0),
    );
  }

  const { reaches } = networkOf(read('run.Model-Average.geojson'));
  const plain = kept.map(termsOf).map((terms) =>
    plainResistances(
      terms.map(({ name }) => reaches.map((reach) => reach[name])),
      terms.map((term, covariate) => ({ ...term, covariate })),
    ),
  );
  const expected = reaches.map((_, reach) => average((_, i) => plain[i][reach]));
  const listed = table('run.Model-Average.ResistanceEdges.tsv');
  assertAllClose(
    reaches.map(({ Resistance }) => Resistance),
    expected,
    1e-10,
  );
  assertAllClose(
    listed.map(({ Resistance }) => +Resistance),
    expected,
    1e-10,
  );
  assert.deepEqual(
    listed.map(({ EDGE_ID }) => +EDGE_ID),
    reaches.map(({ HYRIV_ID }) => HYRIV_ID),
  );
  assertAllClose(
    table('run.Model-1.ResistanceEdges.tsv').map(({ Resistance }) => +Resistance),
    plain[1],
    1e-10,
  );
  assert.equal(
    loglikOf('resist-ga net.geojson -g gen.tsv --model run.Model-1.Spec.tsv'),
    +kept[1].loglik,
  );
});

for (const [network, flags] of [
  ['net', ''],
  ['net', '--by-edge'],
  ['split', ''],
  ['split', '--per-km'],
  ['split', '--by-edge --per-km'],
]) {
  test(`the matrix, the incidence, the map and the fit agree: ${network} ${flags}`, () => {
    write(
      'off.tsv',
      read('sites.tsv').replace(/\t(3\d\.\d+)/g, (_, lat) => `\t${+lat + 0.004}`),
    );
    if (network === 'split') {
      assert.match(
        output('st-network rivers.geojson --coords off.tsv --snap line | tee split.geojson'),
        /REACH_PART/,
      );
    }
    const loglik = loglikOf(`${FIT.replace('net', network)} ${flags} -X -o m`);
    const matrix = matrixOf(read('m.Model-Average.ResistanceMatrix.tsv'));
    const values = table('m.Model-Average.ResistanceEdges.tsv').map(
      ({ Resistance }) => +Resistance,
    );
    const products = cellsOf(read('m.incidenceMatrix.txt')).map((row) =>
      row.reduce((sum, cell, i) => sum + cell * values[i], 0),
    );
    assertAllClose(products, upperTriangle(matrix), 1e-9);
    const along = matrixOf(output('st-streamdist m.Model-Average.geojson --along Resistance'));
    assertAllClose(along.values, matrix.values, 1e-9);
    assertClose(loglik, plainMlpe(pairsOf(genetic, matrix)).loglik, 1e-6);
  });
}

test('the stored networks can be used again', () => {
  const again = (network, flags = '') =>
    loglikOf(`resist-ga -n ${network} -g gen.tsv --model true.tsv ${flags}`);
  assert.equal(again('run.subgraph.net'), loglikOf(FIT));
  assertClose(
    again('run.minimalSubgraph.net', '--per-km'),
    loglikOf(`${FIT} --by-edge --per-km`),
    1e-9,
  );
  assert.match(
    run(FIT.replace('net.geojson', 'run.minimalSubgraph.net')).stderr,
    /as with --by-edge/,
  );
  const [minimal, whole] = ['run.minimalSubgraph.net', 'net.geojson'].map(
    (file) => matrixOf(output(`st-streamdist ${file}`)).values,
  );
  assertAllClose(minimal, whole, 1e-9);
});

test('a river file and coordinates do for a network, with other columns if named', () => {
  const direct = 'resist-ga -s rivers.geojson -c sites.tsv -g gen.tsv --model true.tsv';
  assert.equal(loglikOf(direct), loglikOf(FIT));
  assert.notEqual(
    loglikOf(`${direct} --per-km --length_col UPLAND_SKM --reachid_col temp -X -o other`),
    loglikOf(`${FIT} --per-km`),
  );
  assert.ok(
    table('other.Model-Average.ResistanceEdges.tsv').some(({ EDGE_ID }) => EDGE_ID.includes('.')),
  );
});

test('an aggregator comes from the list, or else from --edge_agg', () => {
  write('max.txt', 'temp\tMAX\nrain\tMAX\n');
  write('mixed.txt', 'temp\tMAX\nrain\n');
  const by = (flags) => loglikOf(`${FIT} --by-edge ${flags}`);
  assert.match(
    run(`${FIT} --by-edge -V max.txt --edge_agg MIN`).stderr,
    /--edge-agg changes nothing/,
  );
  assert.equal(by('-V max.txt --edge_agg MIN'), by('--edge_agg max'));
  assert.equal(
    new Set(['', '--varFile mixed.txt', '-V mixed.txt --edge_agg MIN', '-V max.txt'].map(by)).size,
    4,
  );
  assert.match(
    run(`${FIT} --edge_agg MAX -G 5`).stderr,
    /ignores --max-gen[^]*change no model without --by-edge/,
  );
});

test('NA pairs and absent sites are left out, as a dense fit does', () => {
  const names = genetic.names.slice(1);
  const isMissing = (a, b) =>
    (names.indexOf(a) * names.indexOf(b)) % 7 === 3 || [a, b].includes(names[0]);
  write(
    'gaps.tsv',
    matrixText([...names, 'stray'], (a, b) =>
      isMissing(a, b) || [a, b].includes('stray') ? 'NA' : genetic.get(a, b),
    ),
  );
  const { stderr } = run(`${FIT.replace('gen.tsv', 'gaps.tsv')} -o gaps`);
  assert.match(
    stderr,
    /1 name not in the network: stray[^]*2 sites with no distance[^]*left out \d+ NA pairs/,
  );
  const present = matrixOf(
    matrixText(genetic.names, (a, b) =>
      isMissing(a, b) || ![a, b].every((name) => names.includes(name)) ? NaN : genetic.get(a, b),
    ),
  );
  const plain = plainMlpe(pairsOf(present, matrixOf(output('resist-sim net.geojson -i true.tsv'))));
  assertClose(+table('gaps.HallOfFame.tsv')[0].loglik, plain.loglik, 1e-6);
  assertClose(+table('gaps.Null-Model.tsv')[1].loglik, plainMlpe(pairsOf(present)).loglik, 1e-6);
});

test('sites on one node, and the samples of a site, are combined by --pop_agg', () => {
  const [, first] = read('sites.tsv').split('\n');
  write('twins.tsv', `${read('sites.tsv')}${first.replace('s0', 'twin')}\n`);
  const withTwin = (a, b) =>
    [a, b].includes('twin')
      ? genetic.get(...[a, b].map((name) => (name === 'twin' ? 's0' : name))) + 0.5
      : genetic.get(a, b);
  write('twin-gen.tsv', matrixText([...genetic.names, 'twin'], withTwin));
  const twins = 'resist-ga -g twin-gen.tsv --model true.tsv';
  assert.equal(
    loglikOf(`${twins} rivers.geojson -c twins.tsv --pop_agg MIN -o twins`),
    loglikOf(FIT),
  );
  assert.equal(table('twins.pointsTable.txt')[0].Names, 's0,twin');
  assert.equal(table('twins.snapDistances.txt').length, 19);
  assert.match(
    run(`${twins} rivers.geojson -c twins.tsv --pop_agg SUM`).stderr,
    /SUM of several distances/,
  );
  const mean = loglikOf(`${twins} rivers.geojson -c twins.tsv`);
  assert.ok(mean < loglikOf(FIT) - 1);

  write('popmap.tsv', tsv(...genetic.names.map((name) => `${name} P${name}`), 'twin Ps0'));
  assert.equal(
    loglikOf(`st-network rivers.geojson --coords twins.tsv -p popmap.tsv | ${twins}`),
    mean,
  );
});

test('marks of no data never count as values', () => {
  const fits = [-9999, -999, null, ''].map((mark) => {
    editNetwork('holes.geojson', (reach, i) => i % 9 === 0 && (reach.temp = mark));
    const { stdout, stderr } = run(FIT.replace('net', 'holes'));
    assert.match(stderr, /warning: temp has no data on \d+ of \d+ reaches/);
    return stdout;
  });
  assert.equal(new Set(fits).size, 1);
  editNetwork('holes.geojson', (reach, i) => i % 3 > 0 && (reach.temp = -9999));
  fails(FIT.replace('net', 'holes'), 1, /holes.geojson: temp has no data on/);
});

test('constant, textual and awkwardly named covariates', () => {
  editNetwork('odd.geojson', (reach) =>
    Object.assign(reach, { one: 1, kind: 'cold', k: reach.temp }),
  );
  const odd = 'resist-ga odd.geojson -g gen.tsv --seed 1';
  const { stdout, stderr } = run(`${odd} -v one,TEMP,temp`);
  assert.match(stderr, /warning: dropped, as constant .*: one/);
  assert.match(stdout, /^fitness\ttemp\ttemp_weight\ttemp_trans\ttemp_shape\tloglik\t/);
  fails(`${odd} -v kind`, 1, /kind is "cold", not a number/);
  fails(`${odd} -v k`, 1, /two columns "k"/);
  write('flat.tsv', spec('temp 0 0 0'));
  fails(`${odd} --model flat.tsv`, 1, /flat.tsv: .*same resistance/);
  write('twice.tsv', spec('temp 1 0 0', 'TEMP 1 1 1'));
  fails(`${odd} --model twice.tsv`, 1, /temp is in the model twice/);
});

test('files that an earlier run left under the prefix are named', () => {
  run('cp run.Model-1.Spec.tsv again.Model-1.Spec.tsv');
  assert.match(
    run(`${FIT} -o again`).stderr,
    /left from an earlier run.*: again.Model-1.Spec.tsv\n/,
  );
  assert.ok(!readdirSync(folder).some((file) => /^\.thalweg|checkpoint/.test(file)));
});

test('a huge incidence matrix is written only on request', () => {
  const large = workspace({ ...riverFiles(4000, 320), 'true.tsv': spec('temp 1 0 0') });
  const fit = 'resist-ga net.geojson -g gen.tsv --model true.tsv -o big';
  large.run(
    'st-network rivers.geojson --coords sites.tsv | tee net.geojson | ' +
      'resist-sim -i true.tsv --noise 0.01 --seed 1 > gen.tsv',
  );
  assert.match(large.run(fit).stderr, /left out the incidence matrix, which would take 1\d\d MB/);
  assert.ok(!readdirSync(large.folder).includes('big.incidenceMatrix.txt'));
  large.run(`${fit} --incidence`);
  assert.equal(+large.output('wc -l < big.incidenceMatrix.txt'), (320 * 319) / 2);
});

test("ResistNet's figures are drawn unless -X", () => {
  const figuresOf = (prefix) =>
    readdirSync(folder)
      .filter((name) => name.startsWith(`${prefix}.`) && name.endsWith('.pdf'))
      .map((name) => name.slice(prefix.length + 1, -4))
      .sort();
  const all = [
    'Model-Average.PairwiseRegplot',
    'Model-Average.streamsByResistance',
    'minimalSubgraph',
    'pairPlot',
    'varImportance',
  ];
  run(
    `${FIT} -o drawn && resist-ensemble net.geojson -L drawn -o pooled && resist-ensemble net.geojson -L drawn -g gen.tsv -o refit`,
  );
  assert.deepEqual(['run', 'drawn', 'pooled', 'refit'].map(figuresOf), [
    [],
    all,
    all.slice(1),
    all,
  ]);
  assert.match(read('drawn.pairPlot.pdf'), /^%PDF-[^]*%%EOF\n$/);
  assert.match(run(`${FIT} -o drawn -X`).stderr, /left from an earlier run.*\.pdf/);
});
