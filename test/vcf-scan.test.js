// The packing reader against the plain one: the same loci, messages and errors.
import assert from 'node:assert/strict';
import { createHook } from 'node:async_hooks';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { openInput } from '@thalweg/cli/io';
import {
  dropSparseSamples,
  filterLoci,
  namingEmpties,
  openGenotypes,
  parseRegion,
  selectSamples,
} from '@thalweg/genotypes';
import { bgzip, bgzipBlocks } from './support/bgzip.js';
import { assertParsersAgree, readingOf } from './support/both-parsers.js';
import { randomVcf, vcfHeader } from './support/random-vcf.js';
import { inputOf, recordingLog } from './support/results.js';
import { workspace } from './support/shell.js';

const { write, path, output } = workspace();

function fileOpener(bytes, options) {
  write('x.vcf.gz', bytes);
  return (log) => openGenotypes(openInput(path('x.vcf.gz')), log, options);
}

const CALLS = ['0/0', '0/1', '1/1', './.', '0|0'];
const snpLines = (loci, samples, rest = '') =>
  Array.from({ length: loci }, (_, locus) => {
    const calls = Array.from({ length: samples }, (_, i) => CALLS[(locus * i + (locus >> 3)) % 5]);
    return `c\t${locus + 1}\t.\tA\tG\t.\t.\t${rest || '.'}\tGT\t${calls.join('\t')}\n`;
  });

test('both parsers read any records alike, under any filters', async () => {
  const settings = fc.record(
    {
      minDepth: fc.constantFrom(0, 1, 5),
      regions: fc.constant([parseRegion('c1:3-15')]),
      ploidy: fc.constantFrom(2, 2, 2, 1),
      maf: fc.constantFrom(0.1, 0.4),
      maxMissing: fc.constantFrom(0.25, 0.5),
      dropped: fc.constantFrom('s0', 's3'),
      isUnended: fc.constant(true),
    },
    { requiredKeys: [] },
  );
  const outcomes = { packed: 0, declined: 0, errors: 0 };
  await fc.assert(
    fc.asyncProperty(randomVcf(), settings, fc.constantFrom(7, 200, 1e5), async (vcf, set, cut) => {
      const { loci, packed, error } = await assertParsersAgree(async (log) => {
        const file = await openGenotypes(
          inputOf(set.isUnended ? vcf.trimEnd() : vcf, cut),
          log,
          set,
        );
        const kept = selectSamples(file, (sample) => sample !== set.dropped);
        return namingEmpties(filterLoci(kept, set, log), log);
      });
      outcomes.packed += packed;
      outcomes.declined += loci.length - packed;
      outcomes.errors += +!!error;
    }),
    { seed: 1, numRuns: 500 },
  );
  for (const times of Object.values(outcomes)) assert.ok(times > 30, JSON.stringify(outcomes));
});

test('loci that are held for --max-missing-sample keep their calls and their phase', async () => {
  const log = recordingLog();
  const vcfs = randomVcf({ isSound: true }).chain((vcf) =>
    fc.constantFrom(vcf, vcf.replaceAll('|', '/')),
  );
  async function held(vcf, packs, hideBatches) {
    const { samples, variants } = await openGenotypes(inputOf(vcf), log);
    // A bare iterator offers no batches, and so gets the plain parser.
    const source = hideBatches ? variants[Symbol.asyncIterator]() : variants;
    const kept = await dropSparseSamples({ samples, variants: source }, 0.4, log);
    if (packs) return [kept.samples, (await readingOf(() => kept, hideBatches)).seen];
    const all = [];
    for await (const variant of kept.variants) all.push(variant);
    return [kept.samples, all];
  }
  await fc.assert(
    fc.asyncProperty(vcfs, fc.boolean(), async (vcf, packs) => {
      const outcome = (hides) => held(vcf, packs, hides).catch(({ message }) => message);
      assert.deepEqual(await outcome(false), await outcome(true));
    }),
    { seed: 3, numRuns: 150 },
  );
});

test('bgzip blocks may cut a file anywhere', async () => {
  await fc.assert(
    fc.asyncProperty(randomVcf(), fc.integer({ min: 20, max: 300 }), async (vcf, blockBytes) => {
      await assertParsersAgree(fileOpener(bgzip(vcf, blockBytes)));
    }),
    { seed: 2, numRuns: 60 },
  );
});

// Long enough that the header is read before any fault is met.
const SAMPLES = 40;
const LINES = snpLines(4500, SAMPLES, 'x'.repeat(1000));
const LARGE = vcfHeader(SAMPLES) + LINES.join('');

async function withWorkersCounted(work) {
  let workers = 0;
  const hook = createHook({ init: (_, type) => (workers += +(type === 'WORKER')) }).enable();
  const result = await work().finally(() => hook.disable());
  return { ...result, workers };
}

test('workers read a large file as one thread does, and name the line of a fault', async () => {
  const lines = LINES.with(2000, LINES[2000].replace('\tG\t', '\tG,T\t'));
  lines[4400] = lines[4400].replace('0/0', '0/x');
  const bytes = bgzip(vcfHeader(SAMPLES) + lines.join(''), 0xff00, 0);
  const { seen } = await readingOf(fileOpener(bytes), false);
  assert.match(seen.error, /x.vcf.gz: line 4403 \(c:4401\): sample s\d+ has the call "0\/x"/);
  for (const threads of [1, 2, 3]) {
    const reading = await withWorkersCounted(() => readingOf(fileOpener(bytes, { threads }), true));
    assert.deepEqual(reading, { seen, packed: 4399, workers: threads - 1 });
  }
});

test('a small file starts no worker', async () => {
  const open = fileOpener(bgzip(LARGE), { threads: 8 });
  const { packed, workers } = await withWorkersCounted(() => readingOf(open, true));
  assert.deepEqual([packed, workers], [LINES.length, 0]);
});

test('a wrong checksum, length or end is an error on any thread', async () => {
  const blocks = bgzipBlocks(LARGE, 0xff00, 0);
  const flipped = (at) => {
    const block = Buffer.from(blocks[60]);
    block[(at + block.length) % block.length] ^= 1;
    return blocks.with(60, block);
  };
  for (const [damaged, fault] of [
    [flipped(-8), /gzip data is damaged/],
    [flipped(-4), /gzip data is damaged/],
    [flipped(0), /damaged|cut off/],
    [blocks.slice(0, -1), /no end marker/],
  ]) {
    const open = fileOpener(Buffer.concat(damaged), { threads: 2 });
    assert.match((await readingOf(open, true)).seen.error ?? '', fault);
  }
});

test('a plain gzip member among the blocks is read, and nothing twice', async () => {
  const [first, second] = [LARGE.slice(0, 3e6), LARGE.slice(3e6)];
  const bytes = Buffer.concat([bgzip(first), gzipSync(second), bgzip('')]);
  const { packed, error } = await assertParsersAgree(fileOpener(bytes));
  assert.deepEqual([packed, error], [LINES.length, undefined]);
});

test('a bgzip file in UTF-16 or with bare returns is not read by its blocks', async () => {
  const vcf = vcfHeader(3) + snpLines(5, 3).join('');
  for (const text of [Buffer.from(`\uFEFF${vcf}`, 'utf16le'), vcf.replaceAll('\n', '\r')])
    assert.equal((await assertParsersAgree(fileOpener(bgzip(text)))).packed, 5);
});

test('the tools find the worker, and write the same with it', () => {
  write('large.vcf.gz', bgzip(LARGE, 0xff00, 0));
  const [one, two] = [1, 2].map((t) => output(`geno-convert large.vcf.gz --to geno -t ${t}`));
  assert.equal(one.split('\n').length, LINES.length + 1);
  assert.equal(two, one);
});
