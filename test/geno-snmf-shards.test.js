import assert from 'node:assert/strict';
import { test } from 'node:test';
import { admixed } from './support/genotypes.js';
import { workspace } from './support/shell.js';
import { tsv } from './support/toy.js';

const { vcf } = admixed({ samples: 20, loci: 100, populations: 2, missing: 0.1 });
const samples = /^#CHROM.*/m.exec(vcf)[0].split('\t').slice(9);
const { run, output, read, fails } = workspace({
  'x.vcf': vcf,
  'other.vcf': vcf.replace('\t0/0', '\t0/1'),
  'x.coords': tsv('sample lat long', ...samples.map((name, i) => `${name} 27 ${90 + i / 9}`)),
});
const CALL = 'geno-snmf x.vcf -K 1:3 --repetitions 2 --seed 7';
for (const shard of [1, 2]) run(`${CALL} --shard ${shard}/2 -o ${shard}.part`);

test('merged shards give every file of the single run, byte for byte', () => {
  const [single, merged] = ['', '--merge 2.part 1.part'].map((more) => [
    output(
      `${CALL} ${more} --entropy e.tsv --runs r.tsv --frequencies f.tsv --impute i.lfmm --impute-method random`,
    ),
    ...['e.tsv', 'r.tsv', 'f.tsv', 'i.lfmm'].map(read),
  ]);
  assert.deepEqual(merged, single);
});

test('a shard may have no run, and the spatial model is scattered too', () => {
  const call = 'geno-snmf x.vcf -K 2 --seed 7 --coords x.coords';
  run(`${call} --shard 1/2 -o a.part`);
  assert.match(run(`${call} --shard 2/2 > b.part`).stderr, /made 0 of 1 run/);
  assert.equal(output(`${call} --merge a.part b.part`), output(call));
  fails('geno-snmf x.vcf -K 2 --seed 7 --merge a.part b.part', 1, /a\.part.* in --coords;/);
});

test('a shard that is missing, doubled, or of another job is refused', () => {
  fails(`${CALL} --merge 1.part`, 1, /shard 2\/2 is missing/);
  fails(`${CALL} --merge 1.part 2.part 1.part`, 1, /shard 1\/2 is given twice/);
  fails(
    'geno-snmf other.vcf -K 1:2 --seed 8 --alpha 1 --merge 1.part 2.part',
    1,
    /1\.part: it differs from this call in genotypes, -K, --alpha, --repetitions, --seed;/,
  );
});

test('shards need a seed, and take neither a project nor the outputs of the whole', () => {
  fails('geno-snmf x.vcf -K 2 --shard 1/2', 2, /--shard needs --seed/);
  fails(`${CALL} --merge 1.part 2.part --project p`, 2, /--merge and --project exclude/);
  fails(`${CALL} --shard 1/2 --entropy e.tsv`, 2, /--entropy needs all the runs/);
});
