// Genetic distances: against PLINK, against the plain code, and as the data grow.
import assert from 'node:assert/strict';
import { SILENT } from '@thalweg/cli/errors';
import { openInput } from '@thalweg/cli/io';
import { batchesOf, openGenotypes } from '@thalweg/genotypes';
import { geneticDistances } from '@thalweg/popgen';
import { readPopulationMap } from '@thalweg/tables';
import { accumulate } from '../../packages/popgen/dist/accumulate.js';
import { alleleSharing } from '../../packages/popgen/dist/comparisons.js';
import { fst } from '../../packages/popgen/dist/estimators.js';
import { blockwiseSums, populationSums } from '../../packages/popgen/dist/pair-sums.js';
import { matchPopulations } from '../../packages/popgen/dist/populations.js';
import { assertAllClose, cellsOf, matrixOf } from '../support/results.js';
import { workspace } from '../support/shell.js';
import { USUAL_SNPS, writePopulationMap, writeSeededVcf } from './inputs.js';
import { command, compare, heading, inProcess, succeeds } from './measure.js';

const THREADS = 2;
const MILLION_TARGET_MIB = 2048;
const FST = '-p pops.tsv -d FST --keep-negative';

const ours = (space, file, flags) =>
  command(space, `st-gendist ${file} ${flags} -t ${THREADS} -o ours.tsv`);

function assertSameFst(space) {
  const { names, values } = matrixOf(space.read('ours.tsv'));
  const [, ...pairs] = cellsOf(space.read('plink2.fst.summary'));
  assert.equal(pairs.length, (names.length * (names.length - 1)) / 2);
  assertAllClose(
    pairs.map(([a, b]) => values[names.indexOf(a) * names.length + names.indexOf(b)]),
    pairs.map((row) => Number(row[2])),
    1e-6,
  );
}

function assertSameDps(space) {
  const theirs = matrixOf(space.output('st-gendist --plink plink.mdist'));
  assertAllClose(matrixOf(space.read('ours.tsv')).values, theirs.values, 1e-6);
}

const AGAINST_PLINK2 = {
  flags: FST,
  program: 'plink2',
  name: '--fst method=wc',
  call: '--pheno pheno.tsv --fst POP method=wc',
  check: assertSameFst,
};
const AGAINST_PLINK1 = {
  flags: '-d DPS',
  program: 'plink1.9',
  name: '--distance',
  call: '--distance square 1-ibs flat-missing',
  check: assertSameDps,
};

/** Each kernel on one thread, with the loci already in the form that it takes. */
async function benchKernels(space) {
  const open = () => openGenotypes(openInput(space.path('small.vcf.gz')), SILENT);
  async function readAll(packs) {
    const sites = [];
    for await (const batch of batchesOf((await open()).variants, packs)) sites.push(...batch);
    return sites;
  }
  const [packed, plain] = [true, false].map((packs) => () => readAll(packs));
  await compare('Reading 500 × 10,000', inProcess(packed), 'the plain parser', inProcess(plain));

  const [{ samples }, snps, variants] = [await open(), await packed(), await plain()];
  const map = await readPopulationMap(openInput(space.path('pops.tsv')), SILENT);
  const groups = matchPopulations(samples, map, 'the genotypes', SILENT);
  for (const [options, names, plainSums] of [
    [
      { metric: 'FST', populations: map },
      groups.names,
      () => populationSums(samples, groups, fst(false)),
    ],
    [{ metric: 'DPS' }, samples, () => blockwiseSums(samples.length, alleleSharing)],
  ]) {
    let fast, slow;
    await compare(
      `${options.metric} sums, 500 × 10,000`,
      inProcess(
        async () => (fast = await geneticDistances({ samples, variants: snps }, options, SILENT)),
      ),
      'the JavaScript sums',
      inProcess(async () => (slow = await accumulate(variants, names, plainSums(), {}, SILENT))),
    );
    assertAllClose(fast.values, slow.values, 1e-12);
  }
}

export async function benchDistances() {
  heading(`Genetic distances: 500 samples, 50 populations, bgzip VCF, ${THREADS} threads`);
  const space = workspace();
  const small = { ...USUAL_SNPS, loci: 10_000 };
  await writeSeededVcf(space.path('large.vcf.gz'), USUAL_SNPS);
  await writeSeededVcf(space.path('small.vcf.gz'), small);
  await writeSeededVcf(space.path('depths.vcf.gz'), { ...small, depths: true });
  writePopulationMap(space.path('pops.tsv'), USUAL_SNPS);
  space.write('pheno.tsv', `#IID\tPOP\n${space.read('pops.tsv')}`);

  const verdicts = [];
  for (const [job, file, { flags, program, name, call, check }, target] of [
    ['FST, 100,000 SNPs', 'large.vcf.gz', AGAINST_PLINK2, 0.7],
    ['DPS, 100,000 SNPs', 'large.vcf.gz', AGAINST_PLINK1, 1.2],
    ['FST, 10,000 SNPs with GT:DP:AD:GQ:PL', 'depths.vcf.gz', AGAINST_PLINK2],
  ]) {
    const peer =
      succeeds(`${program} --version`) &&
      command(space, `${program} --vcf ${file} ${call} --threads ${THREADS} --memory 2000`);
    const { time, peerTime } = await compare(
      job,
      ours(space, file, flags),
      `${program} ${name}`,
      peer,
    );
    if (peer) check(space);
    if (peer && target)
      verdicts.push(`${job}, at most ${target}: ${time <= target * peerTime ? 'met' : 'MISSED'}`);
  }
  await benchKernels(space);
  console.log(['', ...verdicts].join('\n'));
}

export async function benchDistanceGrowth() {
  console.log(`\nGenetic distances as the data grow: bgzip VCF, ${THREADS} threads\n`);
  console.log('| Metric | Samples | Populations | SNPs | Seconds | Peak MiB |');
  console.log('|---|--:|--:|--:|--:|--:|');
  const space = workspace();
  const FLAGS = { FST, DPS: '-d DPS' };
  let peak;
  // Each file, and the jobs on it.
  for (const [samples, loci, jobs] of [
    [500, 100_000, [['FST', 50], ['DPS']]],
    [500, 1_000_000, [['FST', 50], ['DPS']]],
    [5000, 100_000, [['FST', 50], ['FST', 500], ['DPS']]],
    [1000, 1_000_000, [['FST', 50]]],
  ]) {
    await writeSeededVcf(space.path('x.vcf.gz'), { ...USUAL_SNPS, samples, loci, level: 1 });
    for (const [metric, populations] of jobs) {
      if (populations) writePopulationMap(space.path('pops.tsv'), { samples, populations });
      const { time, mib } = await ours(space, 'x.vcf.gz', FLAGS[metric])();
      const sizes = [samples, populations ?? '', loci].map((size) => size.toLocaleString('en'));
      console.log(`| ${[metric, ...sizes, time.toFixed(1), mib.toFixed(0)].join(' | ')} |`);
      peak = mib;
    }
  }
  const verdict = peak <= MILLION_TARGET_MIB ? 'met' : 'MISSED';
  console.log(`\nFST of 1,000 × 1,000,000 within ${MILLION_TARGET_MIB} MiB: ${verdict}`);
}
