// Principal components, and st-gendist's distances between individuals.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { admixed, columnsOf } from './support/genotypes.js';
import { assertAllClose, assertClose, cellsOf, matrixOf, recordsOf } from './support/results.js';
import { needs, workspace } from './support/shell.js';
import { tsv } from './support/toy.js';

const { vcf, individuals } = admixed({
  samples: 24,
  loci: 500,
  populations: 3,
  drift: 0.5,
  missing: 0.2,
});
const { run, output, read, write, fails } = workspace({
  'x.vcf': vcf,
  'full.lfmm': individuals.map(({ truth }) => `${truth.join(' ')}\n`).join(''),
  'gaps.tsv': tsv('sample k l m n', 'a 0 NA 2 1', 'b NA NA NA NA', 'c 2 NA 1 1', 'd 1 NA 0 NA'),
});
const scores = output('geno-pca x.vcf --eigenvalues e.tsv --loadings l.tsv');

test('scores, eigenvalues and loadings fit each other', () => {
  const [columns, axes] = [columnsOf(scores), recordsOf(read('e.tsv'))];
  assert.deepEqual(
    [columns.length, axes.length, Object.keys(axes[0]).join()],
    [10, 23, 'axis,eigenvalue,proportion,tracy_widom,p'],
  );
  assertClose(columns[0].reduce((sum, x) => sum + x * x, 0) / 23, +axes[0].eigenvalue, 1e-9);
  assertClose(
    axes.reduce((sum, { proportion }) => sum + +proportion, 0),
    1,
  );
  assert.deepEqual(
    axes.slice(0, 3).map(({ p }) => p < 0.01),
    [true, true, false],
  );
  assert.match(
    read('l.tsv'),
    /^locus\tchrom\tpos\tallele\tPC1\t.*\tPC10\nchr1:1000\tchr1\t1000\tG\t/,
  );
  assert.deepEqual(columnsOf(output('geno-pca x.vcf --axes 2')), columns.slice(0, 2));
});

test('signs do not hang on the counted allele or the order of the samples', () => {
  const flipped = output('geno-convert x.vcf --to lfmm | tr 02 20 | tac | geno-pca');
  assertAllClose(
    columnsOf(flipped).flatMap((column) => column.reverse()),
    columnsOf(scores).flat(),
    1e-9,
  );
});

test('--scale gives each locus that varies the variance 1', () => {
  run('geno-pca gaps.tsv --scale --eigenvalues s.tsv');
  assertClose(
    columnsOf(read('s.tsv'))[0].reduce((sum, value) => sum + value),
    2,
  );
});

test('PC takes the axes that pass the test, or as many as asked', () => {
  const onAxes = (count) =>
    Math.hypot(
      ...columnsOf(scores)
        .slice(0, count)
        .map(([a, b]) => a - b),
    );
  const [first] = recordsOf(read('e.tsv')).map(({ tracy_widom }) => +tracy_widom);
  for (const [flags, axes] of [
    ['', 2],
    ['--axes 5', 5],
    [`--critical-point ${first + 1}`, 1],
  ]) {
    assertClose(
      matrixOf(output(`st-gendist x.vcf -d PC ${flags}`)).get('ind1', 'ind2'),
      onAxes(axes),
      1e-9,
    );
  }
  fails('st-gendist x.vcf -d PC --axes 25', 2, /more than the 24 samples/);
  fails('st-gendist x.vcf -d PC -L SUM', 2, /--loc-agg needs/);
});

test('--impute structure comes nearer to the complete data than the median', () => {
  const truth = matrixOf(output('st-gendist full.lfmm -d PC --axes 2')).values;
  const errorOf = (flags) =>
    Math.hypot(
      ...matrixOf(output(`st-gendist x.vcf -d PC --axes 2 ${flags}`)).values.map(
        (x, i) => x - truth[i],
      ),
    );
  const structure = '--impute structure --seed 1 --k-impute';
  assert.ok(errorOf(`${structure} 3`) < errorOf('--impute simple') / 2);

  run('geno-snmf x.vcf -K 2 --repetitions 2 --seed 1 --impute filled.vcf');
  const flags = `${structure} 2 --repetitions 2`;
  assert.equal(
    output(`st-gendist x.vcf -d EUCLIDEAN ${flags} --project p`),
    output('st-gendist filled.vcf -d EUCLIDEAN'),
  );
  assert.equal(
    output(`geno-pca x.vcf ${structure} 2 --repetitions 0 --project p`),
    output('geno-pca filled.vcf'),
  );
  fails('geno-pca x.vcf --k-impute 3', 2, /needs --impute structure/);
});

test('a population map selects before anything is imputed or filtered, and pools', () => {
  write('pops', tsv('ind1 A', 'ind4 A', 'ind2 B'));
  for (const metric of ['BRAY_CURTIS', 'DPS', 'PC --axes 1']) {
    const alone = matrixOf(output(`st-gendist x.vcf -d ${metric} --maf 0.2 --samples pops`));
    const pooled = matrixOf(output(`st-gendist x.vcf -d ${metric} --maf 0.2 -p pops -P MAX`));
    assert.equal(
      pooled.get('A', 'B'),
      Math.max(alone.get('ind1', 'ind2'), alone.get('ind4', 'ind2')),
    );
  }
});

test('a sample or a locus with no calls is named, and spoils nothing', () => {
  for (const command of [
    'geno-pca',
    'geno-snmf -K 2',
    'st-gendist -d EUCLIDEAN',
    'st-gendist -d PC --impute structure',
  ]) {
    const { stdout, stderr } = run(`${command} gaps.tsv --seed 1`);
    assert.match(stderr, /1 sample with no calls: b\n.*1 locus with no calls: l\n/);
    assert.deepEqual(
      cellsOf(stdout)
        .slice(1)
        .map(([name]) => name),
      ['a', 'c', 'd'],
    );
    assert.equal(stdout, output(`grep -v ^b gaps.tsv | cut -f 1,2,4,5 | ${command} --seed 1`));
  }
  assert.ok(Number.isNaN(matrixOf(output('st-gendist gaps.tsv -d DPS')).get('a', 'b')));
  fails('cut -f 1,5 gaps.tsv | geno-pca', 1, /stdin: no locus varies/);
  fails('geno-pca gaps.tsv --samples a,b', 1, /1 sample has any call/);
});

test("PLINK's distances are read in each shape, with their names", () => {
  write('p.dist.id', tsv('f a', 'f b', 'g c'));
  const expected = tsv(' a b c', 'a 0 1 2', 'b 1 0 3', 'c 2 3 0');
  for (const rows of [
    ['0 1 2', '1 0 3', '2 3 0'],
    ['0 0 0', '1 0 0', '2 3 0'],
    ['1', '2 3'],
  ]) {
    write('p.dist', tsv(...rows));
    assert.equal(output('st-gendist --plink p.dist'), expected);
  }
  write('other.id', tsv('f a', 'g a', 'g c'));
  assert.match(
    output('cat p.dist | st-gendist --plink - --plink-id other.id'),
    /^\tf_a\tg_a\tg_c\n/,
  );
  fails(
    'head -n 1 p.dist.id | st-gendist --plink p.dist --plink-id -',
    1,
    /p.dist: it has 2 rows, but stdin has 1 sample/,
  );
  fails('st-gendist --plink p.dist --maf 0.1', 2, /--maf needs genotypes/);
});

test(
  'under a limit on addresses, the error names an option that helps',
  needs(process.platform === 'linux' && process.arch === 'x64', 'Linux on x64'),
  () => {
    const limited = 'ulimit -v 6000000; ';
    fails(`${limited} geno-pca x.vcf`, 1, /set NODE_OPTIONS=--disable-wasm-trap-handler/);
    assert.equal(
      output(`${limited} NODE_OPTIONS=--disable-wasm-trap-handler geno-pca x.vcf`),
      scores,
    );
  },
);
