import assert from 'node:assert/strict';
import { test } from 'node:test';
import { spec } from './support/covariates.js';
import { matrixText, resistanceWorkspace, setOf, specOf, termsOf } from './support/resistance.js';
import { assertAllClose, assertClose, matrixOf } from './support/results.js';
import { tsv } from './support/toy.js';

const { run, output, rows, table, read, write, fails } = resistanceWorkspace();
const GA = 'resist-ga net.geojson -g gen.tsv --seed 1 -t 1 --no-plot';
const POOL = 'resist-ensemble net.geojson';
const FIT = 'resist-ga net.geojson --model true.tsv --no-plot';
run(
  `mkdir runs && ${GA} -v temp,rain,slope -o runs/a && ${GA} -v soil,rain,temp --polish 0 -G 2 -o runs/a2`,
);
const [first, second] = ['a', 'a2'].map((name) => table(`runs/${name}.HallOfFame.tsv`));
const sortedSet = (row) => setOf(row).split(',').sort().join();

test('each set keeps its best model, and the weights are computed anew', () => {
  const pooled = rows(`${POOL} -i runs`);
  const best = new Map(
    [...first, ...second].sort((a, b) => b.aic - a.aic).map((row) => [sortedSet(row), row.aic]),
  );
  assert.deepEqual(new Map(pooled.map((row) => [sortedSet(row), row.aic])), best);
  const support = pooled.map(({ aic }) => Math.exp((pooled[0].aic - aic) / 2));
  const total = support.reduce((a, b) => a + b);
  assertAllClose(
    pooled.map((row) => +row.akaike_weight),
    support.map((each) => each / total),
    1e-12,
  );
  assert.equal(
    output(`${POOL} --list runs/a,runs/a2.HallOfFame.tsv,runs/a`),
    output(`${POOL} --in runs`),
  );
});

test('one run alone comes back as it was, also with the settings that it had', () => {
  write('max.txt', 'temp\tMAX\nrain\nslope\n');
  run(`${GA} -V max.txt --per-km --by-edge --penalty none -o edge`);
  for (const [prefix, flags] of [
    ['runs/a', ''],
    ['edge', ''],
    ['edge', '-g gen.tsv'],
  ]) {
    assert.doesNotMatch(
      run(`${POOL} -L ${prefix} ${flags} -X --procs 2 -o back`).stderr,
      /rescaled anew|run.json/,
    );
    for (const file of [
      'HallOfFame.tsv',
      'varImportance.tsv',
      'Model-Average.ResistanceMatrix.tsv',
    ]) {
      assert.equal(read(`back.${file}`), read(`${prefix}.${file}`));
    }
  }
  assert.match(
    run(`${POOL} -L edge --edge_agg MIN -X -o back`).stderr,
    /values of temp, rain, slope are not those/,
  );
  assert.match(
    run(`cp edge.HallOfFame.tsv bare.HallOfFame.tsv && ${POOL} -L bare`).stderr,
    /no run.json says/,
  );
  run(`${POOL} -L bare --per-km --by-edge -V max.txt -X -o back`);
  assert.equal(
    read('back.Model-Average.ResistanceMatrix.tsv'),
    read('edge.Model-Average.ResistanceMatrix.tsv'),
  );
});

test('flags select the models', () => {
  const kept = new Set([...first, ...second].filter(({ keep }) => keep === 'True').map(sortedSet));
  assert.deepEqual(new Set(rows(`${POOL} -i runs --only_keep`).map(sortedSet)), kept);
  assert.deepEqual(
    new Set(rows(`${POOL} -i runs --only_best`).map(sortedSet)),
    new Set([first[0], second[0]].map(sortedSet)),
  );
  assert.equal(rows(`${POOL} -i runs --max_keep 3`).length, 3);
  run(
    `${POOL} -i runs -m 3 -a 1 --report_all -o runs/all && ${POOL} -i runs -m 3 -a 1 --report_all -o runs/all`,
  );
  assert.equal(
    table('runs/all.Model-2.ResistanceEdges.tsv').length,
    table('runs/a.Model-Average.ResistanceEdges.tsv').length,
  );
  run('rm runs/all.*');
});

test('AICs that cannot be compared are refused, until -g refits them', () => {
  // Swapping two sites' names leaves the null model as it was.
  const genetic = matrixOf(read('gen.tsv'));
  const swap = (name) => ({ s1: 's2', s2: 's1' })[name] ?? name;
  write(
    'swapped.tsv',
    matrixText(genetic.names, (a, b) => genetic.get(swap(a), swap(b))),
  );
  write(
    'scaled.tsv',
    matrixText(genetic.names, (a, b) => genetic.get(a, b) / 1000),
  );
  run(`${FIT} -g swapped.tsv -o swapped && ${FIT} -g scaled.tsv > scaled.HallOfFame.tsv`);
  run(`${FIT} -g gen.tsv --penalty none -o free && ${FIT} -g gen.tsv --per-km -o km`);
  fails(`${POOL} -L runs/a,swapped`, 1, /different data in runs\/a.*swapped.*-g MATRIX/);
  fails(`${POOL} -L runs/a,scaled`, 1, /different data/);
  fails(`${POOL} -L runs/a,free`, 1, /--penalty none/);
  fails(`${POOL} -L runs/a,km`, 1, /without --per-km, and km.HallOfFame.tsv with it/);
  run(`${FIT} -g gen.tsv --by-edge -o mean && ${FIT} -g gen.tsv --by-edge --edge-agg SUM -o sum`);
  fails(`${POOL} -L mean,sum`, 1, /combined temp by SUM, and mean.HallOfFame.tsv by ARITH/);
  fails(`${POOL} -L runs/a --by-edge`, 1, /without --by-edge/);

  const refitted = rows(`${POOL} -L runs/a2,scaled,swapped,free -g gen.tsv`);
  assert.equal(refitted[0].aic, rows(`${FIT} -g gen.tsv`)[0].aic);
  assert.ok(rows(`${POOL} -L runs/a -g gen.tsv --penalty none`).every(({ k }) => k === '4'));
  assert.match(run(`${POOL} -L runs/a,km -g gen.tsv`).stderr, /all are refitted without it/);
});

test("ResistNet's halls pool with each other, with warnings, and with ours only by a refit", () => {
  const header =
    'fitness temp temp_weight temp_trans temp_shape rain rain_weight rain_trans rain_shape ' +
    'loglik r2m aic delta_aic_null delta_aic_best akaike_weight acc_akaike_weight keep';
  write(
    'old_1.out.HallOfFame.tsv',
    tsv(header, '4000 1 0.8 6 1 0 - - - -1996 0.2 4000 5 0 1 1 True'),
  );
  write(
    'old_2.out.HallOfFame.tsv',
    tsv(header, '4002 1 0.5 4 1 1 -1 0 0 -1997 0.2 4002 9 0 1 1 True'),
  );
  const { stderr } = run(`${POOL} -L old_1,old_2 -o theirs`);
  assert.match(stderr, /every shape as 0 or 1[^]*ResistNet's own AICs/);
  const pooled = table('theirs.HallOfFame.tsv');
  assertClose(+pooled[0].akaike_weight, 1 / (1 + Math.exp(-1)));
  assert.deepEqual(
    pooled.map((row) => termsOf(row)[0].transform),
    [5, 1],
  );
  assert.equal(rows(`${POOL} -L old --allShapes`)[0].temp_trans, '6');

  for (const theirs of ['old_1', 'theirs'])
    fails(`${POOL} -L ${theirs},runs/a`, 1, /ResistNet's AICs cannot be compared/);
  const [refitted] = rows(`${POOL} -L old_2 -g gen.tsv`);
  assert.equal(specOf(refitted), spec('temp 0.5 1 1', 'rain -1 0 0'));
  write('refitted.tsv', specOf(refitted));
  assert.equal(refitted.aic, rows('resist-ga net.geojson -g gen.tsv --model refitted.tsv')[0].aic);
  assert.equal(rows(`${POOL} -L old,runs/a -g gen.tsv`)[0].aic, first[0].aic);
});

test('the sites come from the runs, or from -C', () => {
  run('mkdir sims && resist-sim rivers.geojson -i true.tsv -s 10 -r 2 --noise 0.02 --seed 1 -o s');
  for (const i of [1, 2])
    run(
      `resist-ga rivers.geojson -c s_${i}.coords -g s_${i}.ResistanceMatrix.tsv --model true.tsv -X -o sims/${i}`,
    );
  const sitesOf = (flags) => {
    run(`resist-ensemble -s rivers.geojson ${flags} -X -o sites`);
    return table('sites.snapDistances.txt').map(({ name }) => name);
  };
  assert.deepEqual(
    sitesOf('-L sims/1'),
    table('s_1.coords').map(({ sample }) => sample),
  );
  assert.equal(
    read('sites.Model-Average.ResistanceMatrix.tsv'),
    read('sims/1.Model-Average.ResistanceMatrix.tsv'),
  );
  assert.equal(sitesOf('-L sims/1 -C sites.tsv -c temp -l UPLAND_SKM').length, 18);
  assert.ok(
    table('sites.Model-Average.ResistanceEdges.tsv').some(({ EDGE_ID }) => EDGE_ID.includes('.')),
  );
  assert.deepEqual(sitesOf('-i sims --split_samples').slice(0, 3), ['s01_1', 's01_2', 's02_1']);
  assert.deepEqual(
    table('sites.HallOfFame.tsv').map((row) => row.akaike_weight),
    ['0.5', '0.5'],
  );

  fails(
    'resist-ensemble rivers.geojson -i sims -g s_1.ResistanceMatrix.tsv',
    1,
    /"s01" is somewhere else.*--split-samples/,
  );
  fails(`${POOL} -L sims/1 -o far`, 1, /the rivers miss \d+ sites? of the runs/);
});

test('a column whose case has changed since the run is the same covariate', () => {
  write('upper.geojson', read('net.geojson').replaceAll('"rain"', '"RAIN"'));
  run('resist-ensemble upper.geojson -L runs/a -o upper');
  assert.equal(
    read('upper.Model-Average.ResistanceMatrix.tsv'),
    read('runs/a.Model-Average.ResistanceMatrix.tsv'),
  );
  assert.equal(output(`${POOL} -L upper,runs/a`), read('runs/a.HallOfFame.tsv'));
});

test('a run is neither replaced by the pool nor taken for another', () => {
  fails(`${POOL} -i runs -o runs/a`, 2, /also an input/);
  run('cp runs/a.HallOfFame.tsv run10.HallOfFame.tsv');
  fails(`${POOL} -L run1`, 1, /run1: no file named/);
});

test('a record that is of another run, damaged or too new is not believed', () => {
  run('cp runs/a.HallOfFame.tsv x.HallOfFame.tsv');
  const record = JSON.parse(read('runs/a.run.json'));
  write('x.run.json', { ...record, null_aic: 1, per_km: true });
  assert.match(run(`${POOL} -L x,runs/a`).stderr, /ignored x.run.json/);
  write('x.run.json', { ...record, per_km: undefined });
  fails(`${POOL} -L x`, 1, /x.run.json: it is damaged/);
  write('x.run.json', { ...record, version: 2 });
  fails(`${POOL} -L x`, 1, /upgrade Thalweg/);
});

test('a run stored in format 1 still opens whole', () => {
  run('cp -r "$FIXTURES"/resistance/v1 old && resist-ensemble old/run.subgraph.net -i old -o now');
  assert.equal(read('now.HallOfFame.tsv'), read('old/run.HallOfFame.tsv'));
  assert.deepEqual(JSON.parse(read('now.run.json')), {
    ...JSON.parse(read('old/run.run.json')),
    tool: 'resist-ensemble',
    seed: null,
  });
  const [now, then] = ['now', 'old/run'].map((prefix) =>
    matrixOf(read(`${prefix}.Model-Average.ResistanceMatrix.tsv`)),
  );
  assertAllClose(now.values, then.values, 1e-9);
});

test('calls that cannot work', () => {
  fails(POOL, 2, /name the runs/);
  fails(`${POOL} -i runs -L a`, 2, /exclude each other/);
  fails(`${POOL} -i runs --penalty none`, 2, /needs -g/);
  fails(`${POOL} -L runs/a,runs/b`, 1, /runs\/b: no file named/);
  fails(`${POOL} -i absent`, 1, /absent: cannot read/);
});
