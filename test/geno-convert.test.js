// Conversion, and the flags for reading and filtering that every genotype tool has.
import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { admixed } from './support/genotypes.js';
import { cellsOf, matrixOf } from './support/results.js';
import { workspace } from './support/shell.js';
import { tsv } from './support/toy.js';

const { run, output, read, write, fails, path, folder } = workspace({
  'x.vcf': tsv(
    '#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT a b c d',
    'r1 5 s1 A C . . . GT 0/0 0/1 1/1 ./.',
    'r1 9 . G T . . . GT 0/0 0/0 0/1 0/0',
    'r2 3 s3 A C,G . . . GT 0/2 1/1 0/0 ./.',
    'r3 1 s4 T A . . . GT 1/1 ./. 0/1 ./.',
  ),
  'm.str': tsv('L M', 'a 100 7', 'a 104 7', 'b 102 7', 'b 102 9', 'c -9 9', 'c -9 9'),
});
const geno = (flags) =>
  output(`geno-convert x.vcf --to geno ${flags}`).trim().split('\n').join(' ');

test("LEA's formats come with side files, and a note of the counted allele", () => {
  const { stderr } = run('geno-convert x.vcf -o x.geno');
  assert.match(
    stderr,
    /warning: left out 1 locus with over two alleles: s3[^]*counts the alternate allele/,
  );
  assert.equal(read('x.geno'), '0129\n0010\n2919\n');
  assert.equal(
    read('x.vcfsnp'),
    'r1 5 s1 A C . . . GT\nr1 9 . G T . . . GT\nr3 1 s4 T A . . . GT\n',
  );
  assert.equal(read('x.removed'), 'r2 3 s3 A C,G . . . GT REMOVED\n');
  assert.equal(read('x.geno.samples'), 'a\nb\nc\nd\n');

  run('geno-convert x.geno -o x.lfmm');
  assert.deepEqual(
    [read('x.lfmm'), read('x.removed').length > 0],
    ['0 0 2\n1 0 9\n2 1 1\n9 0 9\n', true],
  );
  assert.equal(
    output('geno-convert x.lfmm --to vcf | grep -v "^##"'),
    read('x.vcf').replace(/r2.*\n/, ''),
  );
});

test('files of one stem with different loci each keep their own names', () => {
  const lociOf = (file) =>
    cellsOf(output(`geno-convert ${file} --to dosage`))[0]
      .slice(1)
      .join();
  run('geno-convert x.vcf --region r1 -o w.geno && geno-convert x.vcf --maf 0.25 -o w.lfmm');
  assert.deepEqual([lociOf('w.geno'), lociOf('w.lfmm')], ['s1,r1:9', 's1,s4']);
  run('geno-convert w.geno --maf 0.25 -o w.lfmm');
  assert.deepEqual([lociOf('w.geno'), lociOf('w.lfmm')], ['s1,r1:9', 's1']);
});

test('alleles numbered from 0 do not become bases', () => {
  write('zero.str', tsv('L M', 'a 0 1', 'a 1 2', 'b 0 2', 'b 0 2'));
  assert.match(output('geno-convert zero.str --to vcf'), /\tM\tN\t<1>\t.*LABELS=2,1\t/);
});

test('imputed microsatellites are whole genotypes, and dropped loci are listed', () => {
  const imputed = (name) =>
    output(`geno-snmf m.str -K 1 --seed 1 --mask 0.3 -o q.tsv --impute ${name} && cat ${name}`);
  assert.match(imputed('full.str'), /^\s*L\sM\na\s.*\na\s.*\nb\s.*\nb\s.*\n(c\s10[024]\s9\n){2}$/);
  const filled = cellsOf(imputed('full.dosage'))[3].slice(1, 4);
  assert.equal(
    filled.reduce((sum, dosage) => sum + Number(dosage), 0),
    2,
  );
  run('geno-snmf x.vcf -K 1 --seed 1 --mask 0.3 --impute filled.geno');
  assert.match(read('filled.removed'), /^r2 3 s3 /);
});

test('a stream has no side files, but --removed, --map and --fam stand in', () => {
  assert.equal(geno('--removed gone.txt'), '0129 0010 2919');
  assert.equal(read('gone.txt'), read('x.removed'));
  assert.match(output('cat x.lfmm | geno-convert --to dosage'), /^sample\t1\t2\t3\n1\t0\t0\t2\n/);
  assert.match(
    output('gzip -c x.lfmm | geno-convert --to dosage --map x.vcfsnp --fam x.lfmm.samples'),
    /^sample\ts1\tr1:9\ts4\na\t/,
  );
  fails(
    'cat x.lfmm | geno-convert --to geno --region r1',
    1,
    /--region needs each locus's chromosome/,
  );
  fails('cat x.lfmm | st-gendist --concat loc', 1, /--concat loc needs each locus's chromosome/);
});

test('sample names left from an earlier file are not believed', () => {
  const { stdout, stderr } = run(
    'geno-convert x.vcf -o old.lfmm && tac x.lfmm > old.lfmm && touch -d tomorrow old.lfmm && st-gendist old.lfmm',
  );
  assert.deepEqual(matrixOf(stdout).names, ['1', '2', '3', '4']);
  assert.match(stderr, /warning: old.lfmm.samples is older/);
});

test('each filter says what it removed, and loci are judged by the samples that stay', () => {
  write('plink.txt', '#FID IID\na b\na c\n');
  write('keep.txt', 'Sample,river\nc,Aare\nb,Aare\nz,Aare\n');
  for (const [flags, expected, message] of [
    ['--maf 0.25', '0129 2919', /--maf removed 1 of 4 loci/],
    ['--max-missing 0.25', '0129 0010', /--max-missing removed 1 of 4 loci, those with over 25%/],
    ['--max-missing 0.8', '0129 0010 2919', /warning: .*vcftools.* is 0.2 here/],
    [
      '--max-missing-sample 0.25 --max-missing 0',
      '012 001',
      /removed 1 of 4 samples: d\n[^]*removed 1 of 4 loci/,
    ],
    ['--one-per-locus', '0129 2919', /--one-per-locus removed 1 of 4 loci/],
    [
      '--samples keep.txt --maf 0.25',
      '12 01 91',
      /not in the genotypes: z\n.*--samples removed 2 of 4/,
    ],
    ['--samples plink.txt', '12 01 91', /--samples removed 2 of 4/],
    ['--samples d,a', '09 00 29', /--samples removed 2 of 4/],
    ['--samples d', '9 0 9', /found 3 loci with no calls: s1, s3, s4/],
    ['--region r3 --region r1:6-9', '0010 2919', /wrote 2 loci/],
    [
      '--multiallelic split',
      '0129 0010 1029 0209 1009 2919',
      /a dosage for each allele of 1 locus/,
    ],
  ]) {
    const { stdout, stderr } = run(`geno-convert x.vcf --to geno ${flags}`);
    assert.equal(stdout.trim().replaceAll('\n', ' '), expected, flags);
    assert.match(stderr, message);
  }
  assert.equal(output('geno-convert x.lfmm --to geno --region r3'), '2919\n');
  fails('geno-convert x.vcf --to geno --region r3 --max-missing 0', 1, /x.vcf: .*none is left/);
  fails('geno-convert x.vcf --to geno --samples y,z', 1, /no name in --samples matches/);
});

test('microsatellites give a dosage for each allele, and keep them for distances', () => {
  assert.equal(
    output('geno-convert m.str --to dosage'),
    tsv('sample L_102 L_100 L_104 M', 'a 0 1 1 0', 'b 2 0 0 1', 'c NA NA NA 2'),
  );
  assert.equal(output('geno-convert m.str --to lfmm --multiallelic drop'), '0\n1\n2\n');
  assert.equal(matrixOf(output('st-gendist m.str -d DPS')).get('a', 'b'), 0.75);
  write('m.pop', tsv('a A', 'b A', 'c C'));
  const vcf = 'geno-convert m.str --to vcf | st-gendist';
  for (const metric of ['FST', 'JOST', 'CHORD']) {
    assert.equal(
      output(`st-gendist m.str -p m.pop -d ${metric}`),
      output(`${vcf} -p m.pop -d ${metric}`),
    );
  }
});

test('--from, --ploidy and the STRUCTURE flags decide how a file is read', () => {
  write('bare.txt', '9 9 9 9\n1 1 2 1\n2 1 1 1\n');
  const calls = (flags) =>
    cellsOf(output(`geno-convert bare.txt --to vcf ${flags} | grep -v "^#"`))
      .map((row) => row.slice(9).join(' '))
      .join();
  const structure = '--from structure --extra-rows 1 --rows-per-sample';
  assert.equal(calls(''), './. 0/1 1/1,./. 0/1 0/1,./. 1/1 0/1,./. 0/1 0/1');
  assert.equal(calls(`${structure} 1`), '0/0 0/1,0/1 0/0');
  assert.equal(calls(`${structure} 1 --extra-columns 2`), '0/1 0/0');
  assert.equal(calls(`${structure} 1 --ploidy 1 --missing-code 2`), '0 .,0 0,. 0,0 0');
  fails('geno-convert x.geno --to vcf --extra-rows 1', 2, /need --from structure/);
  fails('geno-convert x.vcf --to geno --from lfmm', 1, /x.vcf: line 1: .*--from vcf/);
});

test('names stay text, or change with a warning', () => {
  write('odd.csv', 'sample,"a,b",=1+1\nRío 2,0,1\n@x,2,1\n007,0,0\n');
  assert.equal(
    output('geno-convert odd.csv -o o.csv && cat o.csv'),
    'sample,"a,b",\'=1+1\nRío 2,0,1\n\'@x,2,1\n007,0,0\n',
  );
  assert.deepEqual(matrixOf(output('geno-convert o.csv -o o2.geno && st-gendist o2.geno')).names, [
    'Río 2',
    '@x',
    '007',
  ]);
  assert.match(run('geno-convert o.csv --to ped').stderr, /warning: .* now spelt Río_2/);
});

test('bad calls, and bad data that leaves nothing behind', () => {
  fails('geno-convert x.vcf', 2, /--to is required/);
  fails('geno-convert x.vcf -o y.bed', 2, /only read/);
  fails('geno-convert x.vcf --to ped -o y.geno', 2, /name for the geno format, not ped/);
  fails('geno-convert x.vcf --to geno --removed -', 2, /both go to stdout/);
  write('long.vcf', admixed({ samples: 100, loci: 3000, populations: 1 }).vcf);
  const before = readdirSync(folder);
  fails('(cat long.vcf; echo cut) | geno-convert -o y.geno', 1, /stdin: line 3004/);
  assert.deepEqual(readdirSync(folder), before);
  assert.equal(run('geno-convert long.vcf --to geno --removed part.txt | head -c 1').stderr, '');
  assert.ok(!existsSync(path('part.txt')));
});
