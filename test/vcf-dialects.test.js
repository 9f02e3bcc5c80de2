// VCFs as callers write them, through the shared reader and the tools.
import assert from 'node:assert/strict';
import { copyFileSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { deflateRawSync, gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { openInput } from '@thalweg/cli/io';
import { openGenotypes, parseRegion } from '@thalweg/genotypes';
import { check, randoms, shuffled } from './support/arbitraries.js';
import { exactly, readCalls } from './support/genotypes.js';
import { assertAllClose, matrixOf, recordingLog } from './support/results.js';
import { ROOT, workspace } from './support/shell.js';
import { tsv, vcf } from './support/toy.js';

const withHeader = (...records) => vcf('a b c') + tsv(...records);
const record = (format, calls) => `c 1 . A C . . . ${format} ${calls}`;

test('each dialect gives the calls that it means', async () => {
  for (const [dialect, text, expected] of [
    ['ipyrad', record('GT:DP:CATG', '0/1:9:4,5,0,0 ./.:0:0,0,0,0 1/1:7:7,0,0,0'), 'A/C . C/C'],
    ['Stacks', record('GT:DP:AD:GQ:GL', '0/0:8:8,0:30:-0.0,-3,-9 ./. ./.:.:.:.:.'), 'A/A . .'],
    ['GATK', record('GT:AD:DP:PGT:PS', '0|1:2,2:4:0|1:1 1/1:0,3 ./1'), 'A/C C/C .'],
    ['freebayes', record('GT:DP:AD:RO', '. .:.:.:. 1/0:2:1,1:1'), '. . A/C'],
    ['mixed ploidy', record('GT', '1 0/1 ./././.'), 'C A/C .'],
    ['invariant', 'c 1 . A . . . . GT 0/0 0 ./.', 'A/A A .'],
    ['symbolic', 'c 1 . AT A,*,<DEL> . . . GT 0/1 2/2 3|0', 'A/AT */* <DEL>/AT'],
    ['many alleles', `c 1 . A ${[...'bcdefghijkl']} . . . GT 10/11 9/1 0/10`, 'k/l b/j A/k'],
  ]) {
    const twice = withHeader(text, 'c 1 . A C . . . DP 1 2 3', text);
    for (const spelt of [twice, twice.replaceAll('\n', '\r\n'), twice.trimEnd()])
      assert.deepEqual((await readCalls(spelt)).calls, [expected, expected], dialect);
  }
});

test('a depth is DP wherever it is, or else the sum of AD; a call with neither stands', async () => {
  const depth = fc.constantFrom('0', '0', '1', '2', '12', '.', '', '2.5', '-1');
  const call = fc.record({
    GT: fc.constantFrom('0/1', '1|1', '0', './.', './1'),
    DP: depth,
    AD: fc.constantFrom('0,0', '1,0', '0,12', '.', '.,.', '2,.'),
    GQ: depth,
    kept: fc.integer({ min: 1, max: 5 }),
  });
  const fields = fc.shuffledSubarray(['DP', 'AD', 'GQ']).map((keys) => ['GT', ...keys]);
  const least = fc.constantFrom(undefined, 0, 1, 2, 3);
  await check(
    fc.asyncProperty(fields, exactly(3, call), least, async (keys, calls, minDepth) => {
      const cells = calls.map((each) => keys.slice(0, each.kept).map((key) => each[key]));
      const depths = cells.map((cell) => {
        const [dp, ad] = ['DP', 'AD'].map((key) =>
          cell[keys.indexOf(key)]?.match(/^\d[\d.]*|,\d+/g),
        );
        return (dp ?? ad)?.reduce((sum, text) => sum + Number(text.replace(',', '')), 0);
      });
      const named = calls.map(({ GT }) => ({ '0/1': 'A/C', '1|1': 'C/C', 0: 'A' })[GT] ?? '.');
      const text = withHeader(
        record(keys.join(':'), cells.map((cell) => cell.join(':')).join(' ')),
        record('GT:DP', '0:9 0:9 0:9'),
      );
      const log = recordingLog();
      const [found] = (await readCalls(text, { minDepth }, log)).calls;
      assert.equal(found, named.map((name, i) => (depths[i] < minDepth ? '.' : name)).join(' '));
      const zeros = named.filter((name, i) => name !== '.' && depths[i] === 0).length;
      const warned = /used (\d+) calls? at depth 0.*--min-depth 1/.exec(log.warnings)?.[1] ?? 0;
      assert.equal(Number(warned), minDepth === undefined ? zeros : 0);
    }),
    500,
  );
});

const GATK = withHeader(
  ...['0/0:0 0/1:5 1/1:6', '0/1:4 0/0:0 1/1:2', '0/0:3 1/1:3 0/1:3', '1/1:9 0/0:9 0/0:1'].map(
    (calls) => record('GT:DP', calls),
  ),
);

test('--min-depth 1 gives what the same file gives with those calls missing', () => {
  const { run, output, fails } = workspace({
    'gatk.vcf': GATK,
    'mended.vcf': GATK.replaceAll('0/0:0', './.'),
    'bare.vcf': vcf('a b', 'c 1 0/1 0/0'),
    'x.geno': '012\n',
  });
  for (const tool of ['st-gendist', 'geno-pca', 'geno-convert --to geno']) {
    const asWritten = run(`${tool} gatk.vcf`);
    assert.match(asWritten.stderr, /warning: gatk.vcf: used 2 calls at depth 0.*--min-depth 1/);
    const filtered = run(`${tool} gatk.vcf --min-depth 1`);
    assert.match(filtered.stderr, /--min-depth 1 removed 2 of 12 calls/);
    assert.equal(filtered.stdout, output(`${tool} mended.vcf`));
    assert.notEqual(filtered.stdout, asWritten.stdout);
  }
  fails('st-gendist bare.vcf --min-depth 1', 1, /bare.vcf: no call has a depth/);
  fails('st-gendist gatk.vcf --min-depth 10', 1, /removed 12 of 12 calls; none is left/);
  fails('st-gendist x.geno --min-depth 1', 2, /geno format holds no depths/);
  run('geno-snmf gatk.vcf -K 1 --project p');
  fails('geno-snmf gatk.vcf -K 1 --project p --min-depth 1', 1, /--project-mode/);
});

const PHASED = ['0|0 0|1 1|1 1|0', '0|1 0|0 1|0 1|1', '1|1 0|1 0|0 .|.', '1|0 0|0 0|2 1|1'];
const SORTED = ['x 1', 'x 2', 'x 10', 'y 3', 'y 4', 'z 1'].map((at, i) => `${at} ${PHASED[i % 4]}`);

test('records in any order are read as sorted ones', async () => {
  const { path, write } = workspace();
  const read = async (records) => {
    write('x.vcf', vcf('a b c d', ...records));
    const file = await openGenotypes(openInput(path('x.vcf')), recordingLog(), { order: 'sorted' });
    const all = [];
    for await (const { chrom, pos, alleles, phaseSets } of file.variants)
      all.push({ chrom, pos, alleles, phaseSets });
    return all;
  };
  const expected = await read(SORTED);
  await check(
    fc.asyncProperty(randoms, async (random) => {
      const records = shuffled(SORTED, random);
      const chroms = [...new Set(records.map(([chrom]) => chrom))];
      const byChrom = chroms.flatMap((name) => expected.filter(({ chrom }) => chrom === name));
      assert.deepEqual(await read(records), byChrom);
    }),
    30,
  );
});

test('--concat loc and --one-per-locus take an unsorted file, and say so of an unsorted pipe', () => {
  const { run, output, fails } = workspace({
    'sorted.vcf': vcf('a b c d', ...SORTED),
    'mixed.vcf.gz': gzipSync(vcf('a b c d', ...[2, 4, 0, 5, 3, 1].map((i) => SORTED[i]))),
    pops: tsv('a A', 'b A', 'c B', 'd B'),
  });
  const joined = 'st-gendist -p pops -d CHORD --concat loc';
  const values = (file) => matrixOf(output(`${joined} ${file}`)).values;
  assertAllClose(values('mixed.vcf.gz'), values('sorted.vcf'), 1e-14);
  fails(`cat mixed.vcf.gz | ${joined}`, 1, /"x" are not together.*file and not a pipe/);
  const thinned = 'geno-convert --one-per-locus --to vcf';
  assert.equal(output(`${thinned} mixed.vcf.gz`), output(`${thinned} sorted.vcf`));
  assert.match(run(`cat mixed.vcf.gz | ${thinned}`).stderr, /warning: at x:1: .* not sorted/);
});

function bgzipBlock(bytes) {
  const body = deflateRawSync(bytes);
  const head = Buffer.from('1f8b08040000000000ff0600424302000000', 'hex');
  head.writeUInt16LE(body.length + 25, 16);
  return Buffer.concat([head, body, gzipSync(bytes).subarray(-8)]);
}

for (const kind of ['tbi', 'csi']) {
  test(`the .${kind} index of another file never changes what a region holds`, async () => {
    const fixture = `${ROOT}/fixtures/indexed/${kind}.vcf.gz`;
    const text = gunzipSync(readFileSync(fixture)).toString();
    const last = text.trimEnd().split('\n').at(-1);
    const { path, write } = workspace();
    for (const [other, isNoticed] of [
      [text.replace(/^chr1\t.*\n/m, ''), true],
      [text.replaceAll('chr2', 'chr7'), true],
      [text + last.replace(/^\S+/, 'chr7') + '\n', true],
      [text.replace('##', '##source=x\n##'), true],
      // Every record starts where it did, but the index has it in the wrong bin.
      [text.replace(/^(chr2\t)(\d+)/gm, (_, start, pos) => start + '9'.repeat(pos.length)), false],
    ]) {
      write('x.vcf.gz', Buffer.concat([other, ''].map((part) => bgzipBlock(Buffer.from(part)))));
      copyFileSync(`${fixture}.${kind}`, path(`x.vcf.gz.${kind}`));
      const contig = other.includes('chr7') ? 'chr7' : 'chr2';
      const regions = ['chr1:1-60000', `${contig}:90000-`].map(parseRegion);
      const log = recordingLog();
      assert.deepEqual(
        await readCalls(openInput(path('x.vcf.gz')), { regions }, log),
        await readCalls(other, { regions }),
      );
      assert.equal(/of another file/.test(log.warnings), isNoticed);
    }
  });
}

test('a bgzip file cut at the end of a block is an error', () => {
  const { fails } = workspace({ 'cut.vcf.gz': bgzipBlock(Buffer.from(GATK)) });
  fails('st-gendist cut.vcf.gz', 1, /cut.vcf.gz: the bgzip data is cut off/);
});

test('a record that was commented out is not read as data', () => {
  const { fails } = workspace({ 'x.vcf': vcf('a b c d', ...SORTED).replace(/\n(?=.*\n$)/, '\n#') });
  for (const call of ['st-gendist x.vcf', 'geno-convert x.vcf --to vcf -o y.vcf'])
    fails(call, 1, /x.vcf: line \d+ \(#.*only the header may start with #/);
});
