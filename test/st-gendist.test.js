import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertClose, matrixOf } from './support/results.js';
import { workspace } from './support/shell.js';
import { MAKE_NETWORK, TOY_FILES, tsv, vcf } from './support/toy.js';

const { run, output, write, fails } = workspace({
  ...TOY_FILES,
  'x.vcf': vcf(
    'b1 a1 a2 b2 c1 d1',
    'one 1 1|1 0|0 0|1 1|1 0|0 0|1',
    'one 2 0|1 0|0 0|0 1|2 0|1 0|0',
    'two 1 0|1 0|1 0|1 ./. 1|1 0|0',
  ),
});
const POPULATIONS = 'st-gendist x.vcf --popmap fish.popmap';
const between = (command, a = 'A', b = 'B') => matrixOf(output(command)).get(a, b);

test('individuals come in file order, by PDIST; populations sorted, by LINFST', () => {
  const individuals = matrixOf(output('st-gendist x.vcf'));
  assert.equal(individuals.names.join(), 'b1,a1,a2,b2,c1,d1');
  assertClose(individuals.get('a1', 'b1'), 2 / 3);
  assert.equal(matrixOf(output(POPULATIONS)).names.join(), 'A,B,C,D');
  const theta = between(`${POPULATIONS} -d fst`);
  assertClose(between(POPULATIONS), theta / (1 - theta));
});

test('--network takes the populations, or the individuals, from its sites', () => {
  assert.equal(output(`${MAKE_NETWORK} | st-gendist x.vcf --network -`), output(POPULATIONS));
  const individuals =
    'st-network rivers.geojson --coords fish.coords | st-gendist x.vcf --network -';
  assertClose(between(individuals, 'a1', 'b1'), 2 / 3);
});

test('--het, --concat, --loc-agg and --pop-agg on PDIST', () => {
  assertClose(between('st-gendist x.vcf --het', 'a1', 'b1'), 1.5 / 3);
  assertClose(between('st-gendist x.vcf --concat loc --loc_agg arith', 'a1', 'b1'), 1 / 2);
  assertClose(between('st-gendist x.vcf -C all -L MAX', 'a1', 'b1'), 2 / 3);
  assertClose(between('st-gendist x.vcf -L MEDIAN', 'a1', 'b1'), 1);
  assertClose(between(`${POPULATIONS} -d PDIST`), (2 / 3 + 1 + 2 / 3 + 1) / 4);
  assertClose(between(`${POPULATIONS} -d PDIST --pop_agg MIN`), 2 / 3);
});

test('--concat, --global-het and --keep-negative on population metrics', () => {
  // At the first locus A and B share one haplotype, at ¼ in each; at the second they are alike.
  assertClose(
    between(`${POPULATIONS} -d CHORD --concat loc`),
    ((2 / Math.PI) * Math.sqrt(2 * (1 - 1 / 4))) / 2,
  );
  const jost = `${POPULATIONS} -d JOST --region one:1`;
  // Two fish of B and one of C are fixed for different alleles.
  assertClose(between(jost, 'B', 'C'), 1);
  const pooled = between(`${jost} --global_het`, 'B', 'C');
  assertClose(pooled, 2 * (1 - (2 / 3) ** 2 - (1 / 3) ** 2));
  assert.equal(between(`${POPULATIONS} -d FST --region one:1`, 'A', 'D'), 0);
  assert.ok(between(`${POPULATIONS} -d FST --region one:1 --keep-negative`, 'A', 'D') < 0);
});

test('plain, gzip and bgzip are told by content, from a file or a pipe', () => {
  run('cp "$FIXTURES"/indexed/csi.vcf.gz* . && touch *.csi && gzip -dc csi.vcf.gz > plain.vcf.gz');
  const expected = output('st-gendist csi.vcf.gz --long');
  assert.match(expected, /^From\tTo\tDistance\na1\ta2\t0\.\d+\n/);
  for (const command of [
    'plain.vcf.gz',
    '<(gzip -c < plain.vcf.gz)',
    '- < csi.vcf.gz',
    '< plain.vcf.gz',
  ]) {
    assert.equal(output(`st-gendist --long ${command}`), expected);
  }
  const region = output('st-gendist csi.vcf.gz --long --region giant');
  assert.notEqual(region, expected);
  assert.equal(output("grep -E '^(#|giant)' plain.vcf.gz | st-gendist --long"), region);
});

test('--genmat passes, coerces, pools or selects a ready matrix', () => {
  write('m.tsv', tsv(' a1 a2 b1', 'a1 0', 'a2 9 0', 'b1 -1 5 0'));
  assert.equal(between('st-gendist --genmat m.tsv', 'a1', 'b1'), -1);
  assert.equal(between('st-gendist -G m.tsv --coercemat', 'a1', 'b1'), 0);
  assert.equal(between('st-gendist -G m.tsv --popmap fish.popmap'), 2);
  assert.equal(between('st-gendist -G m.tsv --popmap fish.popmap --coercemat -P SUM'), 5);
  write('two.popmap', tsv('a1 A', 'c1 C'));
  assert.equal(output('st-gendist -G gen.tsv --popmap two.popmap'), tsv(' A C', 'A 0 6', 'C 6 0'));
});

test('samples on one side only, and flags with no effect, are reported', () => {
  write('odd.popmap', tsv('a1 A', 'a2 A', 'b1 B', 'ghost G'));
  const { stdout, stderr } = run('st-gendist x.vcf --popmap odd.popmap --het');
  assert.equal(matrixOf(stdout).names.join(), 'A,B');
  assert.match(stderr, /left out 3 samples in no population: b2, c1, d1/);
  assert.match(stderr, /warning: 1 listed sample not in the genotypes: ghost.*: G/);
  assert.match(stderr, /warning: --het has no effect with LINFST/);
});

test('bad data and bad calls', () => {
  write('other.popmap', tsv('x1 X'));
  fails(
    'st-gendist x.vcf --popmap other.popmap',
    1,
    /x.vcf: no name/,
    /x1; in the genotypes: b1, a1/,
  );
  fails('gzip -c x.vcf | head -c 150 > cut.gz; st-gendist cut.gz', 1, /cut.gz: .*cut off/);
  fails('st-gendist x.vcf --region nine', 1, /x.vcf: no records on contig "nine".*one, two/);
  fails('st-gendist x.vcf --region one:50-60', 1, /no records with genotypes .* in the region/);
  fails('head -n 2 fish.popmap | st-gendist x.vcf -p -', 1, /nothing to compare A with/);
  fails('st-gendist x.vcf -d FST', 2, /give --popmap or --network/);
  fails('st-gendist x.vcf -d NEI', 2, /choose FST, LINFST/);
  fails('st-gendist x.vcf --pop-agg MIN', 2, /--pop-agg needs/);
  fails('st-gendist x.vcf --coercemat', 2, /needs --genmat/);
  fails('st-gendist x.vcf --genmat gen.tsv', 2, /not both/);
});
