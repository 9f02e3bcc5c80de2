// The kernels against the plain estimators, and shards against the single run.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { SILENT } from '@thalweg/cli/errors';
import { openInput } from '@thalweg/cli/io';
import { openGenotypes } from '@thalweg/genotypes';
import { createRandom } from '@thalweg/numerics';
import { geneticDistances, sumDistances } from '@thalweg/popgen';
import { accumulate } from '../packages/popgen/dist/accumulate.js';
import { estimatorOf } from '../packages/popgen/dist/distances.js';
import { callComparison } from '../packages/popgen/dist/individuals.js';
import { populationSums, stepwiseSums } from '../packages/popgen/dist/pair-sums.js';
import { matchPopulations } from '../packages/popgen/dist/populations.js';
import { bgzip, bgzipBlocks } from './support/bgzip.js';
import { readingOf } from './support/both-parsers.js';
import { dosageRows, vcfOfDosages } from './support/genotypes.js';
import { randomVcf, vcfHeader } from './support/random-vcf.js';
import { inputOf } from './support/results.js';
import { workspace } from './support/shell.js';

const { write, path, run, output, fails } = workspace();

const METRICS = [
  { metric: 'FST', keepNegative: true },
  { metric: 'JOST' },
  { metric: 'JOST', globalHet: true },
  { metric: 'CHORD' },
  { metric: 'DPS' },
  { metric: 'PDIST' },
];
const isBetweenSamples = ({ metric }) => metric === 'DPS' || metric === 'PDIST';
const dealtInto = (samples, groups) => new Map(samples.map((name, i) => [name, `p${i % groups}`]));

/** Every seventh locus has a third allele, and some calls are haploid. */
function seededVcf(samples, loci, seed = 1) {
  const random = createRandom(seed);
  const line = (_, locus) => {
    const [p, isWide] = [random.uniform(), locus % 7 === 3];
    const allele = () => (random.uniform() < p ? 1 + (isWide && random.uniform() < 0.5) : 0);
    const call = (_, sample) =>
      random.uniform() < 0.1 ? './.' : locus % 50 === sample ? allele() : `${allele()}/${allele()}`;
    const calls = Array.from({ length: samples }, call).join('\t');
    return `c${locus >> 6}\t${locus + 1}\t.\tA\t${isWide ? 'C,G' : 'C'}\t.\t.\t.\tGT\t${calls}\n`;
  };
  return vcfHeader(samples) + Array.from({ length: loci }, line).join('');
}

async function assertAsPlain(vcf, options, groups) {
  const open = () => openGenotypes(inputOf(vcf), SILENT);
  const { samples, variants } = await open();
  const map = dealtInto(samples, groups);
  const populations = matchPopulations(samples, map, 'x', SILENT);
  const [names, sums] = isBetweenSamples(options)
    ? [samples, stepwiseSums(samples.length, callComparison(options.metric, options))]
    : [
        populations.names,
        populationSums(samples, populations, estimatorOf(options.metric, options)),
      ];
  const plain = await accumulate(variants, names, sums, {}, SILENT);
  const settings = { ...options, populations: isBetweenSamples(options) ? undefined : map };
  const { values } = await geneticDistances(await open(), settings, SILENT);
  if (isBetweenSamples(options)) return assert.deepEqual(values, plain.values);
  plain.values.forEach((wanted, i) =>
    assert.ok(
      Object.is(values[i], wanted) || Math.abs(values[i] - wanted) < 1e-12,
      `${values[i]} for ${wanted}`,
    ),
  );
}

test('the kernels give what the plain estimators do, however few the calls', async () => {
  const settings = [fc.constantFrom(...METRICS), fc.integer({ min: 2, max: 5 })];
  await fc.assert(
    fc.asyncProperty(dosageRows(), ...settings, (rows, options, groups) =>
      assertAsPlain(vcfOfDosages(rows), options, groups),
    ),
    { seed: 1, numRuns: 300 },
  );
});

test('and over several blocks, among loci that they do not take', async () => {
  const vcf = seededVcf(19, 5000);
  for (const options of METRICS) await assertAsPlain(vcf, options, 3);
});

const opener = (name, options) => (log) => openGenotypes(openInput(path(name)), log, options);
const shardsOf = (count) => Array.from({ length: count }, (_, i) => ({ index: i + 1, count }));

test('each record of a bgzip file is in one shard, wherever the blocks cut it', async () => {
  const cuts = [fc.integer({ min: 10, max: 400 }), fc.integer({ min: 1, max: 9 }), fc.boolean()];
  await fc.assert(
    fc.asyncProperty(
      randomVcf({ isSound: true }),
      ...cuts,
      async (vcf, bytes, count, isUnended) => {
        write('x.vcf.gz', bgzip(isUnended ? vcf.slice(0, -1) : vcf, bytes));
        const loci = [];
        for (const shard of shardsOf(count))
          loci.push(...(await readingOf(opener('x.vcf.gz', { shard }), true)).seen.loci);
        assert.deepEqual(loci, (await readingOf(opener('x.vcf.gz'), false)).seen.loci);
      },
    ),
    { seed: 1, numRuns: 80 },
  );
});

const VCF = seededVcf(12, 700);
write('a.vcf.gz', bgzip(VCF, 1500));
write('plain.vcf.gz', gzipSync(VCF));
const SAMPLES = Array.from({ length: 12 }, (_, i) => `s${i}`);
write('pops', [...dealtInto(SAMPLES, 3)].map((row) => `${row.join('\t')}\n`).join(''));

test('the sums of any shards add up to the last bit', async () => {
  for (const options of METRICS) {
    const settings = { ...options, populations: dealtInto(SAMPLES, 3) };
    const sumsOf = async (name, shard) =>
      (await sumDistances(await opener(name, { shard })(SILENT), settings, SILENT)).sums;
    // An exact sum may be divided between its two parts in more than one way.
    const joined = (sums) =>
      isBetweenSamples(options) ? sums : sums.map((part, i) => (i % 2 ? 0 : part + sums[i + 1]));
    const whole = joined(await sumsOf('a.vcf.gz'));
    for (const [name, count] of [
      ['a.vcf.gz', 7],
      ['plain.vcf.gz', 3],
    ]) {
      const total = new Float64Array(whole.length);
      for (const shard of shardsOf(count).reverse())
        (await sumsOf(name, shard)).forEach((part, i) => (total[i] += part));
      assert.deepEqual(joined(total), whole);
    }
  }
});

test('a shard reads only its stretch, and finds damage there', async () => {
  const blocks = bgzipBlocks(seededVcf(30, 12_000), 20_000, 0);
  blocks.at(-5)[100] ^= 1;
  write('damaged.vcf.gz', Buffer.concat(blocks));
  const [first, last] = await Promise.all(
    shardsOf(2).map((shard) => readingOf(opener('damaged.vcf.gz', { shard }), true)),
  );
  assert.equal(first.seen.error, undefined);
  assert.ok(Math.abs(first.seen.loci.length - 6000) < 300);
  assert.match(last.seen.error, /damaged.vcf.gz: the bgzip data is damaged/);
});

const FST = '-p pops -d FST --keep-negative --maf 0.1';

test('merged parts are the single run, and must be all of one run', () => {
  run(`for i in 1 2; do st-gendist a.vcf.gz ${FST} --shard $i/2 -o $i.part; done`);
  assert.equal(
    output('st-gendist --merge 2.part 1.part --long'),
    output(`st-gendist a.vcf.gz ${FST} --long`),
  );
  fails('st-gendist --merge 1.part', 1, /shard 2\/2 is missing/);
  fails('st-gendist --merge 1.part 2.part 1.part', 1, /given twice/);
  write('b.vcf.gz', bgzip(seededVcf(12, 700, 2), 1500));
  fails(
    `st-gendist b.vcf.gz -p pops -d JOST --shard 2/2 -o b.part -q && st-gendist --merge 1.part b.part`,
    1,
    /b.part: it differs from 1.part in genotypes, --dist, --keep-negative, --maf/,
  );
  fails('st-gendist --merge 1.part 2.part -d JOST', 2, /--dist needs genotypes, not --merge/);
});

test('files of one size that differ in one call are told apart', () => {
  const vcf = seededVcf(30, 12_000);
  const at = vcf.indexOf('0/1', 700_000);
  const changed = `${vcf.slice(0, at)}1/1${vcf.slice(at + 3)}`;
  [vcf, changed].forEach((text, i) => {
    write(`near${i}.vcf.gz`, Buffer.concat(bgzipBlocks(text, 20_000, 0)));
    run(`st-gendist near${i}.vcf.gz --shard ${i + 1}/2 -o near${i}.part`);
  });
  fails('st-gendist --merge near0.part near1.part', 1, /differs from near0.part in genotypes/);
});

test('the merge judges --min-depth by all the shards, as the single run does', () => {
  const merged = (name, least) =>
    `for i in 1 2; do st-gendist ${name} --min-depth ${least} --shard $i/2 -o m$i.part 2> /dev/null; done; st-gendist --merge m1.part m2.part`;
  fails(merged('a.vcf.gz', 5), 1, /no call has a depth/);
  const withDepths = (line) => line.replace('GT', 'GT:DP').replace(/\t\d\/\d/g, '$&:9');
  write('deep.vcf.gz', bgzip(VCF.replace(/^c1\t.*/gm, withDepths), 1500));
  const unknown = ({ stderr }) => /--min-depth kept \d+ calls with no depth/.exec(stderr)[0];
  assert.equal(
    unknown(run(merged('deep.vcf.gz', 5))),
    unknown(run('st-gendist deep.vcf.gz --min-depth 5')),
  );
});

test('loci from a pipe are dealt out, and a shard may have none', () => {
  const call = 'st-gendist -p pops -d DPS -P MEDIAN --region c0:5';
  run(`for i in 1 2; do cat plain.vcf.gz | ${call} --maf 0.01 --shard $i/2 -o d$i.part; done`);
  assert.equal(output('st-gendist --merge d1.part d2.part'), output(`${call} a.vcf.gz`));
  const none = `${call} a.vcf.gz --maf 0.5 --max-missing 0 --shard 1/1 -o none.part -q`;
  fails(`${none} && st-gendist --merge none.part`, 1, /no shard has a locus/);
});

test('what does not add up is refused', () => {
  for (const flags of [
    '-d PC',
    '--loc-agg MEDIAN',
    '--concat loc',
    '--one-per-locus',
    '--max-missing-sample 0.5',
  ])
    fails(
      `st-gendist a.vcf.gz ${flags} --shard 1/2 -o x.part`,
      2,
      RegExp(`cannot go with ${flags.split(' ')[0]}`),
    );
});
