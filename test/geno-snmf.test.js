import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  admixed,
  columnsOf,
  correlation,
  matchColumns,
  matchedCorrelation,
  medianFilled,
} from './support/genotypes.js';
import { assertAllClose, assertClose, cellsOf, recordsOf } from './support/results.js';
import { ROOT, workspace } from './support/shell.js';
import { tsv } from './support/toy.js';

const truth = admixed({ samples: 120, loci: 1000, populations: 3, drift: 0.3, missing: 0.1 });
const { run, output, read, write, fails, path, folder } = workspace({
  'x.vcf': truth.vcf,
  'small.vcf': admixed({ samples: 20, loci: 100, populations: 2, missing: 0.1 }).vcf,
});
const best = output(
  'geno-snmf x.vcf -K 2:4 --repetitions 2 --seed 1 --entropy ce.tsv --frequencies f.tsv --runs runs.tsv --impute full.lfmm',
);
const SMALL = 'geno-snmf small.vcf --seed 1';
const runsIn = (command) =>
  recordsOf(output(`${command} --entropy - -o /dev/null`))
    .map(({ K, run }) => `${K}.${run}`)
    .join(' ');

test('cross-entropy picks the true K, and Q and the frequencies are near the truth', () => {
  const q = columnsOf(best);
  assert.equal(q.length, 3);
  assert.ok(matchedCorrelation(q, truth.q) >= 0.98);
  q[0].forEach((_, i) => assertClose(q[0][i] + q[1][i] + q[2][i], 1));
  const frequencies = columnsOf(read('f.tsv'), 4);
  matchColumns(q, truth.q).forEach((column, a) =>
    assert.ok(correlation(frequencies[column], [...truth.frequencies[a]]) > 0.95),
  );
});

test('the result is the run of lowest cross-entropy, and all runs have its columns', () => {
  const [first, second] = recordsOf(read('ce.tsv'))
    .filter(({ K }) => K === '3')
    .sort((a, b) => a.cross_entropy - b.cross_entropy);
  const qOf = ({ run }) =>
    cellsOf(read('runs.tsv'))
      .filter((row) => row[0] === '3' && row[1] === run)
      .map((row) => row.slice(3, 6));
  assert.deepEqual(
    qOf(first),
    cellsOf(best)
      .slice(1)
      .map((row) => row.slice(1)),
  );
  assertAllClose(qOf(second).flat().map(Number), qOf(first).flat().map(Number), 0.1);
  assertAllClose(
    columnsOf(output('geno-snmf x.vcf -K 3 --seed 2')).flat(),
    columnsOf(best).flat(),
    0.1,
  );
});

test('imputation keeps the calls, and fills the gaps better than the median', () => {
  const filled = read('full.lfmm')
    .trim()
    .split('\n')
    .map((line) => line.split(' ').map(Number));
  const errors = { ours: 0, median: 0 };
  for (const locus of filled[0].keys()) {
    const calls = truth.individuals.map(({ dosages }) =>
      dosages[locus] < 0 ? null : dosages[locus],
    );
    medianFilled(calls).forEach((median, i) => {
      assert.ok(calls[i] === null ? filled[i][locus] <= 2 : filled[i][locus] === calls[i]);
      errors.ours += Math.abs(filled[i][locus] - truth.individuals[i].truth[locus]);
      errors.median += Math.abs(median - truth.individuals[i].truth[locus]);
    });
  }
  assert.ok(errors.ours < errors.median, JSON.stringify(errors));

  const imputed = (flags) => output(`${SMALL} -K 2 -o /dev/null --impute - ${flags}`);
  const drawn = imputed('--to geno --impute-method random');
  assert.match(drawn, /^([012]{20}\n){100}$/);
  assert.notEqual(drawn, imputed('--to geno'));
  assert.match(imputed(''), /^##fileformat/);
});

test('haploids', () => {
  const { vcf, q } = admixed({
    samples: 60,
    loci: 1000,
    populations: 2,
    drift: 0.3,
    missing: 0.1,
    ploidy: 1,
  });
  write('h.vcf', vcf.replaceAll('\t0/', '\t'));
  const found = output('geno-snmf h.vcf -K 1:3 --seed 1 --impute h.geno');
  assert.ok(columnsOf(found).length === 2 && matchedCorrelation(columnsOf(found), q) >= 0.98);
  assert.match(read('h.geno'), /^[01\n]+$/);
  assert.equal(
    output('geno-convert h.vcf --to lfmm | geno-snmf --ploidy 1 -K 1:3 --seed 1'),
    found.replaceAll('ind', ''),
  );
});

test('with coordinates, neighbours lend each other what few loci cannot tell', () => {
  const { vcf, q } = admixed({ samples: 60, loci: 100, populations: 2, drift: 0.1 });
  write('few.vcf', vcf);
  write(
    'coords',
    tsv('sample lat long', ...q[0].map((share, i) => `ind${i + 1} 45 ${share}`).reverse()),
  );
  const fit = (flags) => output(`geno-snmf few.vcf -K 2 --seed 1 ${flags}`);
  const [plain, spatial] = ['', '--coords coords'].map(fit);
  assert.ok(
    matchedCorrelation(columnsOf(spatial), q) > matchedCorrelation(columnsOf(plain), q) + 0.02,
  );
  assert.equal(fit('--coords coords --lambda 0'), plain);
  fails(
    'head -n 60 coords | geno-snmf few.vcf -K 2 --coords -',
    1,
    /stdin: no coordinates for 1 sample: ind1/,
  );
});

test('each setting changes the result', () => {
  const results = ['', '--alpha 100', '--tolerance 0.1', '--iterations 1', '--mask 0.2'].map(
    (flags) => run(`${SMALL} -K 2 ${flags}`),
  );
  assert.equal(new Set(results.map(({ stdout }) => stdout)).size, 5);
  assert.match(results[3].stderr, /warning: that run had not settled after 1 iteration/);
});

test('a project adds runs, and gives what one call would have', () => {
  assert.equal(runsIn(`${SMALL} -K 2 --project p`), '2.1');
  assert.equal(
    runsIn('geno-convert small.vcf --to dosage | geno-snmf -K 2,3 --project p'),
    '2.1 2.2 3.1',
  );
  assert.equal(
    output(`${SMALL} -K 2 --project p --repetitions 0`),
    output(`${SMALL} -K 2 --repetitions 2`),
  );
  fails(`${SMALL} -K 4 --project p --repetitions 0`, 1, /no run for K = 4/);

  fails(
    `${SMALL} -K 2 --project p --maf 0.2`,
    1,
    /p: the project was made from other data.*then 20 samples and 100 loci/,
  );
  fails("sed '$s,0/0,1/1,' small.vcf | geno-snmf -K 2 --project p", 1, /other data/);
  assert.equal(
    runsIn(`${SMALL} -K 1 --project p --maf 0.2 --project-mode force`),
    '1.1 2.1 2.2 3.1',
  );
  assert.equal(runsIn(`${SMALL} -K 2 --project p --samples ind1,ind2 --project-mode force`), '2.3');

  write('p/notes.txt', 'mine');
  fails(`${SMALL} -K 21 --project p --project-mode new`, 2, /more than the 20 samples/);
  assert.equal(readdirSync(path('p')).length, 7);
  assert.equal(runsIn(`${SMALL} -K 3 --project p --project-mode new`), '3.1');
  assert.deepEqual(readdirSync(path('p')), ['K3.run1.json', 'notes.txt', 'project.json']);
  assert.match(
    run(`${SMALL} -K 3 --project p --alpha 1`).stderr,
    /warning: p has 1 run with other settings/,
  );

  write('p/K3.run1.json', read('p/K3.run1.json').replace('"Q":[[', '"Q":[[0,'));
  fails(`${SMALL} -K 3 --project p`, 1, /K3.run1.json: it is damaged/);
  write('p/project.json', read('p/project.json').replace('"version":1', '"version":2'));
  fails(`${SMALL} -K 3 --project p`, 1, /upgrade Thalweg/);
});

test('a killed call keeps its finished runs, and threads change nothing', async () => {
  write('long.vcf', admixed({ samples: 120, loci: 9000, populations: 2 }).vcf);
  const words = 'long.vcf -K 2 --repetitions 500 --seed 1 --project killed -t 2'.split(' ');
  const child = spawn(`${ROOT}/dist/bin/geno-snmf`, words, { cwd: folder, stdio: 'ignore' });
  const exit = once(child, 'exit');
  while (
    child.exitCode === null &&
    ![1, 2].every((n) => existsSync(path(`killed/K2.run${n}.json`)))
  )
    await sleep(10);
  child.kill('SIGKILL');
  assert.deepEqual(await exit, [null, 'SIGKILL']);
  const entropies = (flags) =>
    recordsOf(output(`geno-snmf long.vcf -K 2 ${flags} --entropy - -o /dev/null`)).slice(0, 2);
  assert.deepEqual(
    entropies('--project killed --repetitions 0'),
    entropies('--repetitions 2 --seed 1 -t 1'),
  );
});

test('a project in the first format still opens, whole', () => {
  run('cp -r "$FIXTURES"/ancestry/v1 v1');
  run(
    'geno-snmf v1/snps.geno -K 1:3 --project v1/project --repetitions 0 --runs r.tsv --entropy e.tsv',
  );
  assert.deepEqual([read('r.tsv'), read('e.tsv')], [read('v1/runs.tsv'), read('v1/entropy.tsv')]);
  assert.equal(
    runsIn('geno-snmf v1/snps.geno -K 3 --project v1/project'),
    '1.1 1.2 2.1 2.2 3.1 3.2 3.3',
  );
});

test('bad calls', () => {
  fails('geno-snmf small.vcf', 2, /-K is required/);
  for (const k of ['0', '3:2', 'two', '1.5'])
    fails(`${SMALL} -K ${k}`, 2, /-K takes whole numbers/);
  fails(`${SMALL} -K 2 --lambda 2`, 2, /needs --coords/);
  fails(`${SMALL} -K 2 --repetitions 0`, 2, /needs a --project/);
  fails(`${SMALL} -K 2 --project small.vcf`, 1, /small.vcf: cannot read/);
});
