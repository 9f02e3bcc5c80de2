// Data with too little in it, and data with too much.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { DataError } from '@thalweg/cli/errors';
import { assertPairsFit, openGenotypes } from '@thalweg/genotypes';
import { parseConductance } from '@thalweg/landscape';
import { geneticDistances, METRICS } from '@thalweg/popgen';
import { parsePickledGraph } from '../packages/geo/dist/pickle/networkx.js';
import { readCalls, vcfOfDosages } from './support/genotypes.js';
import { inputOf, recordingLog } from './support/results.js';
import { workspace } from './support/shell.js';
import { tsv, vcf } from './support/toy.js';

const vcfOf = (rows) =>
  vcfOfDosages(rows.map((row) => [...row].map((x) => (x === '.' ? null : +x))));
const DEGENERATE = {
  'one sample': ['0', '1'],
  'two samples': ['01', '20'],
  'a population of one': ['012', '120'],
  'no shared loci': ['01..', '..12'],
  invariant: ['0000', '2222'],
  'all heterozygous': ['1111'],
  'one locus': ['0112'],
  'theta of 1': ['0022', '2200'],
  'no calls': ['....'],
};

async function distances(rows, populationOf, options, log = recordingLog()) {
  const genotypes = await openGenotypes(inputOf(vcfOf(rows)), log);
  const { samples } = genotypes;
  const populations = populationOf && new Map(samples.map((name, i) => [name, populationOf(i)]));
  return (await geneticDistances(genotypes, { populations, ...options }, log)).values;
}
const inTwo = (i) => (i < 2 ? 'A' : 'B');

test('every metric gives degenerate data a distance, or a reason for none', async () => {
  const ways = [
    {},
    { locAgg: 'ARITH' },
    { locAgg: 'HARM' },
    { concat: 'loc' },
    { globalHet: true },
  ];
  for (const [name, rows] of Object.entries(DEGENERATE)) {
    for (const metric of METRICS) {
      for (const way of ways) {
        for (const populationOf of [inTwo, String, () => 'A']) {
          const log = recordingLog();
          const values = await distances(rows, populationOf, { metric, ...way }, log).catch(
            (error) => {
              assert.ok(error instanceof DataError, error.stack);
              return [];
            },
          );
          const what = `${name}, ${metric}, ${JSON.stringify(way)}`;
          assert.ok(!values.some((value) => value < 0 || value === Infinity), what);
          assert.equal(values.includes(NaN), /NA for/.test(log.warnings), what);
        }
      }
    }
  }
});

test('the distances of degenerate data are the plain ones', async () => {
  for (const [name, expected] of [
    ['theta of 1', { FST: 1, LINFST: NaN, JOST: 1, PDIST: 1, EUCLIDEAN: Math.sqrt(8) }],
    ['invariant', { FST: NaN, JOST: 0, CHORD: 0, DPS: 0, BRAY_CURTIS: 0 }],
    ['no shared loci', { FST: NaN, JOST: NaN, CHORD: NaN, PDIST: NaN }],
  ]) {
    for (const [metric, value] of Object.entries(expected))
      assert.equal(
        (await distances(DEGENERATE[name], inTwo, { metric }))[1],
        value,
        `${name} ${metric}`,
      );
  }
});

test('ordination, ancestry and association say why they have no answer', () => {
  const { fails, output } = workspace({
    'same.vcf': vcfOf(['00000', '22222']),
    'one.vcf': vcfOf(['0', '1']),
    'fixed.vcf': vcfOf(['00222', '22000']),
    'env.tsv': tsv('sample t', 's0 0', 's1 0', 's2 1', 's3 1', 's4 1'),
  });
  for (const tool of [
    'geno-pca',
    'geno-snmf -K 2',
    'gea-offset --env env.tsv --future env.tsv -K 1',
  ])
    fails(`${tool} same.vcf`, 1, /no locus varies/);
  fails('geno-snmf one.vcf -K 1', 1, /it takes two/);
  assert.equal(output('geno-convert one.vcf --to geno'), '0\n1\n');
  // The environment explains these loci exactly.
  assert.doesNotMatch(output('gea-lfmm fixed.vcf --env env.tsv -K 0'), /NaN|Inf|NA/);
});

test('past a limit, a file is refused within a small heap', () => {
  const block = gzipSync(Buffer.alloc(1 << 24, 'A'));
  const { fails } = workspace(
    {
      'endless.gz': Buffer.concat(Array(2000).fill(block)),
      'wide.geno': `${'0'.repeat(5_000_001)}\n`,
      'wide.dosage': `sample${',a'.repeat(5e6)}\nx,0\n`,
      'ragged.vcf': vcf('a b', `c 1 0/0 0/0${'\t'.repeat(2e7)}0`),
      'many.geno': `${'01'.repeat(40_000)}\n`,
      'lists.network': Buffer.concat([Buffer.of(0x80, 4), Buffer.alloc(1e7, '}')]),
    },
    { NODE_OPTIONS: '--max-old-space-size=100' },
  );
  fails('st-gendist endless.gz', 1, /endless.gz: a line is over 256 MB long/);
  fails('geno-convert wide.geno --to vcf', 1, /over 5000000 samples/);
  fails('geno-pca wide.dosage', 1, /columns, more than fit in memory/);
  fails('st-gendist ragged.vcf', 1, /20000011 columns where the header has 11/);
  for (const tool of ['st-gendist', 'geno-pca'])
    fails(`${tool} many.geno`, 1, /cannot compare all pairs of 80000 samples/);
  fails('network-dims lists.network', 1, /the pickle is too large/);
});

test('alleles, pairs, nesting and arithmetic have limits', async () => {
  const withAlleles = (n) =>
    vcf('a') + tsv(`c 1 . A ${Array(n - 1).fill('C')} . . . GT 0/${n - 1}`);
  assert.deepEqual((await readCalls(inputOf(withAlleles(65_535)))).calls, ['A/C']);
  await assert.rejects(readCalls(inputOf(withAlleles(65_536))), /over 65535 alleles/);
  assert.throws(() => assertPairsFit(60_000, 1e6), /GiB of memory, and there is/);
  const nested = Buffer.concat([Buffer.of(0x80, 4), Buffer.alloc(1001, '(')]);
  assert.throws(() => parsePickledGraph(nested, 'x', recordingLog()), /nests over 1000 deep/);
  const doubling = (depth) => `${'sum('.repeat(depth)}1${'*x)'.repeat(depth)}`;
  assert.equal(parseConductance(doubling(5))(1, 2), 3 ** 5);
  assert.throws(() => parseConductance(doubling(60)), /over 10000 operations/);
  assert.equal(parseConductance(`${'-'.repeat(498)}2`)(1, 1), 2);
});
