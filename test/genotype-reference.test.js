// The genotype tools against R, LEA and PLINK.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { admixed, columnsOf, matchedCorrelation } from './support/genotypes.js';
import { assertAllClose, assertClose, cellsOf, matrixOf, recordsOf } from './support/results.js';
import { needs, needsShared, SHARED, workspace } from './support/shell.js';

const { run, output, read, write } = workspace(
  {},
  { L: `${SHARED}/data/lizards`, LEA: `${SHARED}/data/lea`, R: `${SHARED}/reference` },
);
const reference = (name) => output(`cat "$R"/${name}.tsv`);

test("the lizards' distances and eigenvalues", needsShared, () => {
  for (const metric of ['euclidean', 'bray_curtis', 'dps', 'pc']) {
    const [ours, theirs] = [
      output(`st-gendist "$L"/lizards.vcf -d ${metric}`),
      reference(`lizards/${metric}`),
    ].map(matrixOf);
    assert.deepEqual(ours.names, theirs.names);
    assertAllClose(ours.values, theirs.values, 1e-7);
  }
  const axes = recordsOf(output('geno-pca "$L"/lizards.vcf -o /dev/null --eigenvalues -'));
  recordsOf(reference('lizards/pca')).forEach((expected, i) => {
    for (const [column, value] of Object.entries(expected))
      assertClose(+axes[i][column], +value, 1e-7);
  });
});

test("PLINK's distances of the lizards, with their ids", needsShared, () => {
  const { names, values } = matrixOf(output('st-gendist --plink "$L"/liz_test.dist'));
  assert.deepEqual(
    names,
    cellsOf(output('cat "$L"/liz_test.dist.id')).map(([, id]) => id),
  );
  assert.deepEqual(values, cellsOf(output('cat "$L"/liz_test.dist')).flat().map(Number));
});

test('the same calls as ped and as VCF give the same distances', needsShared, () => {
  for (const metric of ['DPS', 'EUCLIDEAN']) {
    assert.equal(
      output(`st-gendist "$L"/range-wide.ped -d ${metric}`),
      output(`st-gendist "$L"/range-wide.vcf -d ${metric}`),
    );
  }
});

test("LEA's cross-entropies and Q", needsShared, () => {
  run(
    'geno-snmf "$LEA"/tutorial.lfmm -K 1:6 --repetitions 10 --seed 1 --project lea --entropy ce.tsv',
  );
  for (const { K, cross_entropy_mean } of recordsOf(reference('lea/snmf-entropy'))) {
    const runs = recordsOf(read('ce.tsv')).filter((row) => row.K === K);
    assertClose(
      runs.reduce((sum, row) => sum + +row.cross_entropy, 0) / 10,
      +cross_entropy_mean,
      0.03,
    );
  }
  const q = columnsOf(output('geno-snmf "$LEA"/tutorial.lfmm -K 3 --project lea --repetitions 0'));
  assert.ok(matchedCorrelation(q, columnsOf(reference('lea/snmf-Q-K3'), 0)) >= 0.95);
});

const hasPlink = !spawnSync('plink1.9', ['--version']).error;

test(
  'PLINK reads our VCF and ped, and we read its files',
  needs(hasPlink, 'plink1.9', process.env.THALWEG_TEST_PEERS),
  () => {
    const { individuals } = admixed({ samples: 13, loci: 60, populations: 2, missing: 0.1 });
    write(
      'x.lfmm',
      individuals.map(({ dosages }) => `${dosages.join(' ').replaceAll('-1', '9')}\n`).join(''),
    );
    const plink = 'plink1.9 --memory 100 --silent --keep-allele-order';
    run(`geno-convert x.lfmm -o x.vcf && ${plink} --vcf x.vcf --make-bed --out v`);
    assert.equal(output('geno-convert v.bed --to lfmm'), read('x.lfmm'));

    run(`geno-convert x.lfmm -o x.ped && ${plink} --file x --make-bed --out p`);
    const expected = matrixOf(output('st-gendist x.lfmm -d DPS')).values;
    for (const [flags, file] of [
      ['--recode 12', 'o.ped'],
      ['--recode A', 'o.raw'],
      ['--recode structure', 'o.recode.strct_in'],
    ]) {
      assert.deepEqual(
        matrixOf(output(`${plink} --bfile p ${flags} --out o && st-gendist ${file} -d DPS`)).values,
        expected,
        file,
      );
    }
    run(`${plink} --bfile p --distance 1-ibs flat-missing --out p`);
    assertAllClose(matrixOf(output('st-gendist --plink p.mdist')).values, expected, 1e-6);
  },
);
