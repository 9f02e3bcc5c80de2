import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { openVcf } from '@thalweg/genotypes';
import { geneticDistances } from '@thalweg/popgen';
import { check } from '../../../test/support/arbitraries.js';
import { assertClose, inputOf, recordingLog } from '../../../test/support/results.js';
import { tsv, vcf } from '../../../test/support/toy.js';
import * as plain from './plain.js';

/** The distance between the first two populations. A sample's first letter is its population. */
async function distance(text, options, log = recordingLog()) {
  const genotypes = await openVcf(inputOf(text), log);
  const populations = new Map(genotypes.samples.map((sample) => [sample, sample[0]]));
  return (await geneticDistances(genotypes, { populations, ...options }, log)).values[1];
}

function datasets(ploidy) {
  const exactly = (n, item) => fc.array(item, { minLength: n, maxLength: n });
  const call = fc.option(exactly(ploidy, fc.constantFrom(0, 0, 1, 2)), { freq: 4 });
  const size = fc.integer({ min: 1, max: 6 });
  return fc
    .tuple(size, size)
    .chain((sizes) => fc.array(fc.tuple(...sizes.map((n) => exactly(n, call))), { minLength: 1 }));
}

/** Phased, with two records to each CHROM. */
function toVcf(loci) {
  const samples = loci[0].flatMap((calls, side) => calls.map((_, i) => `${'ab'[side]}${i}`));
  const row = (pair, i) =>
    `c${i >> 1} ${i} ${pair
      .flat()
      .map((call) => call?.join('|') ?? '.')
      .join(' ')}`;
  return vcf(samples.join(' '), ...loci.map(row));
}

const floored = (loci) => Math.max(0, plain.theta(loci));
const linearised = (theta) => (theta > 1 - 1e-12 ? NaN : theta / (1 - theta));

const CASES = [
  [2, { metric: 'FST', keepNegative: true }, plain.theta],
  [1, { metric: 'FST', keepNegative: true }, plain.theta],
  [2, { metric: 'FST' }, floored],
  [2, { metric: 'LINFST' }, (loci) => linearised(floored(loci))],
  [2, { metric: 'LINFST', keepNegative: true }, (loci) => linearised(plain.theta(loci))],
  [2, { metric: 'JOST' }, (loci) => plain.jost(loci, false)],
  [2, { metric: 'JOST', globalHet: true }, (loci) => plain.jost(loci, true)],
  [2, { metric: 'PDIST', populations: undefined }, (loci) => plain.pdist(loci, false)],
  [1, { metric: 'PDIST', populations: undefined }, (loci) => plain.pdist(loci, false)],
  [2, { metric: 'PDIST', populations: undefined, het: true }, (loci) => plain.pdist(loci, true)],
  // The plain formula keeps only half its digits when the frequencies are equal.
  [2, { metric: 'CHORD' }, plain.chord, 1e-7],
];

for (const [ploidy, options, expected, tolerance = 1e-10] of CASES) {
  test(`${JSON.stringify(options)} at ploidy ${ploidy} equals its formula`, async () => {
    await check(
      fc.asyncProperty(datasets(ploidy), async (data) => {
        const isOneEach = options.metric === 'PDIST';
        const loci = isOneEach ? data.map((pair) => pair.map((calls) => calls.slice(0, 1))) : data;
        assertClose(await distance(toVcf(loci), options), expected(loci), tolerance);
      }),
    );
  });
}

test('--loc-agg aggregates the values of the loci that have one', async () => {
  await check(
    fc.asyncProperty(datasets(2), async (loci) => {
      const values = loci.map((locus) => floored([locus])).filter((value) => !Number.isNaN(value));
      const mean = values.reduce((a, b) => a + b, 0) / values.length;
      assertClose(await distance(toVcf(loci), { metric: 'FST', locAgg: 'ARITH' }), mean, 1e-10);
    }),
  );
});

for (const [concat, width] of [
  ['loc', 2],
  ['all', Infinity],
]) {
  test(`--concat ${concat} equals the formula on haplotypes`, async () => {
    await check(
      fc.asyncProperty(datasets(2), async (loci) => {
        const joined = [];
        for (let start = 0; start < loci.length; start += width) {
          const sites = loci.slice(start, start + width);
          const join = (calls) =>
            calls.every(Boolean) ? [0, 1].map((k) => calls.map((c) => c[k]).join()) : null;
          joined.push(
            loci[0].map((calls, side) =>
              calls.map((_, i) => join(sites.map((site) => site[side][i]))),
            ),
          );
        }
        const options = { metric: 'FST', keepNegative: true, concat };
        assertClose(await distance(toVcf(loci), options), plain.theta(joined), 1e-10);
      }),
    );
  });
}

test('haplotypes are refused only where the phase is needed and unknown', async () => {
  const joined = (...records) =>
    distance(vcf('a1 b1', ...records), { metric: 'CHORD', concat: 'loc' });
  assert.ok((await joined('c 1 0/1 0/0', 'c 2 1/1 0/0')) > 0);
  await assert.rejects(joined('c 1 0/1 0/0', 'c 2 0|1 0/0'), /c:2: sample a1 is not phased/);
  await assert.rejects(joined('c 1 0 0/0', 'c 2 0/0 0/0'), /changes ploidy/);
  await assert.rejects(joined('c 1 0 0', 'd 1 0 0', 'c 2 0 0'), /"c" are not together/);
  assertClose(await joined('c 1 0/1 0/0', 'c 2 0/1 0/0', 'c 3 ./. 0/0'), NaN);

  const inSets = (...sets) => {
    const records = sets.map((set) => `c 1 . A C . . . GT:PS 0|1:${set} 0|0:.`);
    return distance(vcf('a1 b1') + tsv(...records), { metric: 'CHORD', concat: 'loc' });
  };
  assert.ok((await inSets('left', 'left')) > 0);
  await assert.rejects(inSets(1, 2), /not phased/);
  await assert.rejects(inSets('left', 'right'), /not phased/);
});

test('FST of mixed ploidy equals a nested analysis of variance done by hand', async () => {
  // Sums of squares over both alleles: 4/3, 1/3 and 1, on 1, 2 and 2 degrees of freedom.
  // So c = 1/2, b = (1/6 − 1/2) / (4/3) = −1/4, and a = (4/3 − 1/2 + 5/12) / 3 = 5/12.
  const text = vcf('a1 a2 b1 b2', 'x 1 0/1 0 1/1 1');
  assertClose(await distance(text, { metric: 'FST' }), 5 / 12 / (5 / 12 - 1 / 4 + 1 / 2));
});

test('a pair with no finite distance is missing, with the reason', async () => {
  for (const [calls, options, warning] of [
    ['0/0 0/0 1/1 1/1', { metric: 'LINFST' }, /1 pair whose FST is 1.*a–b/],
    ['0/0 0/1 ./. ./1', { metric: 'JOST' }, /1 pair with no locus.*a–b/],
    ['0/0 0/0 1/1 1/1', { metric: 'LINFST', locAgg: 'ARITH' }, /left out 1 per-locus value/],
  ]) {
    const log = recordingLog();
    assertClose(await distance(vcf('a1 a2 b1 b2', `c 1 ${calls}`), options, log), NaN);
    assert.match(log.warnings[0], warning);
  }
});
