// The search, and the flags that steer it.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { matrixText, resistanceWorkspace, setOf, specOf, termsOf } from './support/resistance.js';
import { assertClose, matrixOf, recordsOf } from './support/results.js';
import { ROOT } from './support/shell.js';

const { run, output, rows, table, read, write, fails, path, folder } = resistanceWorkspace();
const GA = 'resist-ga net.geojson -g gen.tsv -v temp,slope,rain';
// Searches this small end sooner without threads.
const SEEDED = `${GA} -t 1 --seed 1`;
const hall = rows(SEEDED);
const allTerms = (flags) => rows(`${SEEDED} ${flags}`).flatMap(termsOf);

test('the true model comes first, and each set of covariates once', () => {
  const [temp, rain] = termsOf(hall[0]);
  assert.deepEqual([temp.name, temp.weight, rain.name, rain.transform], ['temp', 1, 'rain', 0]);
  assertClose(rain.weight, -0.6, 0.1);
  assert.deepEqual([hall.length, new Set(hall.map(setOf)).size], [7, 7]);
});

test('the columns follow from each other, and from the model in their row', () => {
  const total = hall.reduce((sum, row) => sum + Math.exp(-row.delta_aic_best / 2), 0);
  let before = 0;
  hall.forEach((row, i) => {
    const terms = termsOf(row);
    assert.equal(+row.k, 3 + terms.length + terms.filter(({ transform }) => transform).length);
    assertClose(+row.aic, 2 * row.k - 2 * row.loglik, 1e-9);
    assertClose(+row.delta_aic_best, row.aic - hall[0].aic, 1e-9);
    assertClose(+row.akaike_weight, Math.exp(-row.delta_aic_best / 2) / total);
    assertClose(+row.acc_akaike_weight, before + +row.akaike_weight);
    assert.deepEqual([row.fitness, row.keep], [row.aic, before < 0.95 ? 'True' : 'False']);
    assert.ok(i === 0 || +row.aic >= +hall[i - 1].aic);
    before = +row.acc_akaike_weight;
  });
  write('second.tsv', specOf(hall[1]));
  assert.equal(
    rows('resist-ga net.geojson -g gen.tsv --model second.tsv')[0].loglik,
    hall[1].loglik,
  );
});

test('one seed gives one result at any thread count, and a drawn seed is printed', () => {
  // Large enough that generations, polish and bootstrap all reach the threads.
  const call = `resist-ga net.geojson -g gen.tsv -v temp,slope,rain,soil --size 9000 -G 6 --bootstrap 30`;
  const { stderr } = run(`${call} --procs 1 -X -o t1`);
  run(`${call} -t 3 -X -o t3 ${/--seed \d+/.exec(stderr)[0]}`);
  for (const file of ['HallOfFame.tsv', 'FitnessLog.tsv', 'Bootstrap.tsv', 'run.json']) {
    assert.equal(read(`t3.${file}`), read(`t1.${file}`));
  }
});

test("weights and shapes keep to their flags, in ResistNet's spellings", () => {
  const usual = hall.flatMap(termsOf);
  assert.ok(usual.some(({ weight }) => weight < 0) && usual.some(({ shape }) => shape > 2));
  assert.ok(usual.every(({ transform }) => [0, 1, 4, 5, 8].includes(transform)));
  assert.ok(allTerms('--posWeight').every(({ weight }) => weight > 0 && weight <= 1));
  assert.ok(allTerms('--minWeight 0.7').every(({ weight }) => weight >= 0.7 && weight <= 1));
  assert.ok(allTerms('--fixWeight').every(({ weight }) => weight === 1));
  assert.ok(allTerms('--fixShape').every(({ transform, shape }) => transform === 0 && shape === 0));
  assert.ok(allTerms('--maxShape 2').every(({ shape }) => shape <= 2));
  const curves = allTerms('--allShapes').filter(({ transform }) => transform > 0);
  assert.ok(curves.some(({ transform }) => [2, 3, 6, 7].includes(transform)));
  assert.ok(curves.every(({ weight }) => weight > 0));
});

test('--fit picks what ranks the models, and --penalty what they cost', () => {
  for (const [fit, column] of [
    ['loglik', 'loglik'],
    ['R2M', 'r2m'],
    ['delta', 'delta_aic_null'],
  ]) {
    const ranked = rows(`${SEEDED} -f ${fit}`);
    assert.ok(
      ranked.every(
        (row, i) =>
          row.fitness === row[column] && (i === 0 || +row.fitness <= +ranked[i - 1].fitness),
      ),
    );
    assert.ok(+ranked[0][column] >= hall[0][column] - 1e-6);
  }
  assert.match(run(`${SEEDED} -f loglik`).stderr, /by AIC that model is 2.7 behind/);
  const free = rows(`${SEEDED} --penalty none`);
  assert.ok(free.every(({ k }) => k === '4'));
  assert.equal(setOf(free[0]), 'temp,slope,rain');
});

test('--max_hof_size, --awsum and --polish', () => {
  assert.deepEqual(
    rows(`${SEEDED} --max_hof_size 2`).map(({ aic }) => aic),
    [hall[0].aic, hall[1].aic],
  );
  const kept = (sum) => rows(`${SEEDED} -a ${sum}`).filter(({ keep }) => keep === 'True').length;
  assert.deepEqual([kept(0.1), kept(1)], [1, 7]);
  assert.ok(+rows(`${SEEDED} -G 1 --polish 0`)[0].aic > +hall[0].aic + 1);
  assertClose(+rows(`${SEEDED} -G 1`)[0].aic, +hall[0].aic, 0.01);
});

test('each flag of the genetic algorithm changes its course', () => {
  const course = (flags) => output(`${GA} -t 1 --polish 0 ${flags}`);
  const courses = [
    course('-G 4 --seed 2'),
    ...['', '--size 20', '-P 30', '-m 0.6', '--indpb 0.2', '--cxpb 0', '-T 10'].map((flags) =>
      course(`-G 4 --seed 1 ${flags}`),
    ),
  ];
  assert.equal(new Set(courses).size, courses.length);
  assert.equal(
    course('--maxGen 4 --seed 1 --size 500 --maxPop 30 --tSize 3 --mutpb 0.15'),
    courses[3],
  );
});

test('the search says when and why it stopped', () => {
  const stop = (flags) =>
    /stopped after (\d+) generations?: .*\((.*)\)/
      .exec(run(`${SEEDED} --polish 0 ${flags}`).stderr)
      .slice(1);
  assert.deepEqual(stop('-G 3'), ['3', '--max-gen']);
  assert.deepEqual(stop('-F 2 -d 1e6'), ['3', '--nfail']);
  assert.deepEqual(stop('--nfail 2 --deltP 10 -b 7'), ['9', '--nfail']);
  assert.ok(+stop('-F 2')[0] > 3);
});

test('replicates are pooled, and say whether they agree', () => {
  assert.match(
    run(`${GA} --seed 1 --replicates 3 -X -o agree`).stderr,
    /ga: 3 of 3 replicate searches agree/,
  );
  assert.deepEqual(
    [...new Set(table('agree.FitnessLog.tsv').map((row) => row.Replicate))],
    ['1', '2', '3'],
  );

  const { stderr } = run(`${SEEDED} --replicates 4 --size 5 -G 1 --polish 0 -X -o differ`);
  assert.match(stderr, /warning: 1 of 4 replicate searches agree/);
  const bests = table('differ.Replicates.tsv').map(({ fitness }) => +fitness);
  assert.equal(+table('differ.HallOfFame.tsv')[0].aic, Math.min(...bests));
});

test('the bootstrap counts which kept model ranks first', () => {
  assert.match(run(`${SEEDED} --bootstrap 40 -a 1 -o boot`).stderr, /in 40 draws of 14 sites/);
  const models = table('boot.Bootstrap.tsv');
  const share = (name) =>
    models.reduce((sum, row) => sum + row.covariates.includes(name) * row.ranked_first, 0);
  assertClose(share(''), 1);
  assert.ok(models[0].ranked_first > 0.5 && models[0].ranked_first < 1);
  for (const { variable, in_first_model } of table('boot.BootstrapImportance.tsv')) {
    assertClose(+in_first_model, variable === 'slope' ? share(variable) : 1);
  }
  assert.match(run(`${SEEDED} --bootstrap 2 -a 0`).stderr, /only one model is kept/);
});

test('it warns where distance alone does as well, or the slope is negative', () => {
  assert.doesNotMatch(run(SEEDED).stderr, /warning/);
  const km = matrixOf(output('st-streamdist net.geojson'));
  write(
    'km.tsv',
    matrixText(km.names, (a, b) => km.get(a, b) + Math.sin(1000 * km.get(a, b))),
  );
  assert.match(
    run(SEEDED.replace('gen.tsv', 'km.tsv')).stderr,
    /warning: the best model does not beat distance alone/,
  );

  const genetic = matrixOf(read('gen.tsv'));
  write(
    'alike.tsv',
    matrixText(genetic.names, (a, b) => 2 - genetic.get(a, b)),
  );
  assert.match(
    run('resist-ga net.geojson -g alike.tsv --model true.tsv').stderr,
    /warning: genetic distance falls as resistance rises/,
  );
  assert.match(
    run(`${GA},HYRIV_ID,NEXT_DOWN -G 1 --polish 0`).stderr,
    /nearly collinear: HYRIV_ID and NEXT_DOWN/,
  );
});

test('a killed search goes on to the result that it would have reached', async () => {
  const long = `${GA} -G 900 -F 900 -X`;
  const child = spawn(`${ROOT}/dist/bin/resist-ga`, `${long} --seed 5 -o cut`.split(' ').slice(1), {
    cwd: folder,
    stdio: 'ignore',
  });
  const exited = once(child, 'exit');
  while (!existsSync(path('cut.checkpoint.json')) && child.exitCode === null) await sleep(5);
  child.kill('SIGKILL');
  await exited;
  assert.ok(!existsSync(path('cut.HallOfFame.tsv')));

  fails(`${long} -o cut --resume --seed 6`, 1, /cut.checkpoint.json: .*--seed \(then 5, now 6\)/);
  fails(`${long} -o cut --resume --cxpb 1`, 1, /--cxpb \(then 0.5, now 1\)/);
  fails(`${long} -o cut --resume --per-km`, 1, /other data or covariates/);
  const stored = read('cut.checkpoint.json');
  for (const [text, message] of [
    [stored.slice(0, -9), /damaged/],
    [stored.replace('"stalls":', '"stalls":1'), /damaged/],
    [stored.replace('"version":1', '"version":2'), /upgrade Thalweg/],
  ]) {
    write('bad.json', text);
    fails(`${long} --checkpoint bad.json --resume`, 1, message);
  }

  assert.match(
    run(`${long} -o cut --resume -t 1`).stderr,
    /resuming search 1 after generation \d+, with seed 5/,
  );
  assert.match(run(`${long} -o whole --resume --seed 5`).stderr, /starts afresh/);
  for (const file of ['HallOfFame.tsv', 'FitnessLog.tsv'])
    assert.equal(read(`cut.${file}`), read(`whole.${file}`));
  assert.ok(!existsSync(path('cut.checkpoint.json')));

  write('old.json', stored);
  assert.match(run(`${SEEDED} -G 1 --checkpoint old.json`).stderr, /warning: replacing old.json/);
});

test('a checkpoint replaces no other file', () => {
  const before = read('gen.tsv');
  fails(`${SEEDED} --checkpoint gen.tsv`, 1, /gen.tsv: it is damaged, or not a thalweg checkpoint/);
  assert.equal(read('gen.tsv'), before);
  fails(`${SEEDED} -o c --checkpoint c.HallOfFame.tsv`, 2, /also an input/);
});

test('a checkpoint in format 1 still resumes', () => {
  run('cp "$FIXTURES"/resistance/v1/* .');
  const call = 'resist-ga run.subgraph.net -g distances.tsv -v temp,slope,rain --size 20 -G 40';
  const { stdout, stderr } = run(`${call} --checkpoint stopped.checkpoint.json --resume`);
  assert.match(stderr, /resuming search 1 after generation \d+, with seed 1/);
  assertClose(+recordsOf(stdout)[0].aic, +table('run.HallOfFame.tsv')[0].aic, 0.01);
});

test('a bad call is refused before any search', () => {
  for (const [command, status, message] of [
    ['resist-ga net.geojson -g gen.tsv', 2, /name the covariates/],
    [`${GA},tmep`, 1, /net.geojson: no covariate "tmep".*\n.*columns: temp,/],
    [`${GA} -V true.tsv`, 2, /--vars and --varfile exclude/],
    [`${GA} -s rivers.geojson`, 2, /both name the network/],
    [`${GA} --cxpb 2`, 2, /from 0 to 1/],
    [`${GA} --resume`, 2, /--resume needs -o/],
    [`${GA} --report_all`, 2, /--report-all needs -o/],
    [`${GA} -o out/`, 2, /such as out\/run/],
    [`${GA} -o absent/run`, 1, /cannot write: no such file or folder/],
    [GA.replace('net.geojson', 'rivers.geojson'), 1, /it has no sites; give them with -c/],
  ]) {
    fails(command, status, message);
  }
});
