// PCA, sNMF and LFMM: against PLINK, against plainer code, and as the data grow.
import assert from 'node:assert/strict';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { SILENT } from '@thalweg/cli/errors';
import { createRandom, dot, ofLengthOne, symmetricSpectrum } from '@thalweg/numerics';
import {
  centredColumn,
  centreGenotypes,
  createLocusProducts,
  sampleProducts,
} from '@thalweg/popgen';
import { columnsOf, matchedCorrelation, matrixOfDosages } from '../support/genotypes.js';
import { assertAllClose } from '../support/results.js';
import { workspace } from '../support/shell.js';
import { sampleName, USUAL_SNPS, writeSeededVcf } from './inputs.js';
import { command, compare, heading, inProcess, succeeds } from './measure.js';

const THREADS = 2;
/** In the seeded files. Sample i is of lineage i mod 5. */
const LINEAGES = 5;
const MILLION_TARGET_MIB = 2048;

const range = (n) => [...Array(n).keys()];
const verdict = (isMet) => (isMet ? 'met' : 'MISSED');

/** The axes between the lineages have like variance, and so only the space that they span is fixed. */
function assertSameAxes(scores, eigenvectors) {
  const [ours, theirs] = [scores, eigenvectors].map((table) =>
    columnsOf(table)
      .slice(0, LINEAGES - 1)
      .map((axis) => ofLengthOne(Float64Array.from(axis))),
  );
  for (const axis of theirs) {
    const share = ours.reduce((sum, other) => sum + dot(axis, other) ** 2, 0);
    assert.ok(share > 0.999, `only ${share} of one of PLINK's axes lies along ours`);
  }
}

async function benchKernels() {
  const [n, loci, random] = [500, 2000, createRandom(1)];
  const matrix = matrixOfDosages(
    range(loci).map(() => range(n).map(() => random.below(2) + random.below(2))),
  );
  const [centred, scaled] = [false, true].map((scale) => centreGenotypes(matrix, scale, SILENT));
  const columnOf = (genotypes, locus) => centredColumn(genotypes, locus, new Float64Array(n));
  async function row(job, ours, peerName, peer) {
    const results = [];
    const timed = [ours, peer].map((work, i) => inProcess(() => (results[i] = work())));
    await compare(job, timed[0], peerName, timed[1]);
    assertAllClose(...results, 1e-7);
  }

  for (const [kind, genotypes] of [
    ['bit planes', centred],
    ['scaled', scaled],
  ]) {
    const y = new Matrix(range(loci).map((locus) => columnOf(genotypes, locus)));
    await row(
      `Samples × samples, 500 × 2,000, ${kind}`,
      () => sampleProducts(genotypes, SILENT),
      'ml-matrix mmul',
      () => y.transpose().mmul(y).to1DArray(),
    );
  }
  const products = sampleProducts(centred, SILENT);
  await row(
    'Eigenvalues of 500 × 500, and 10 vectors',
    () => {
      const spectrum = symmetricSpectrum(products, n);
      spectrum.leadingVectors(10);
      return spectrum.values;
    },
    'ml-matrix, all vectors',
    () =>
      new EigenvalueDecomposition(Matrix.from1DArray(n, n, products), {
        assumeSymmetric: true,
      }).realEigenvalues.toSorted((a, b) => b - a),
  );
  const columns = range(6).map(() => new Float64Array(n).map(() => random.normal()));
  const [productsOf, y] = [createLocusProducts(centred, columns), new Float64Array(n)];
  const overLoci = (work) => () => range(25 * loci).map((i) => work(i % loci)[i % columns.length]);
  await row(
    'Sums by class, 50,000 loci × 6 columns',
    overLoci(productsOf),
    'JavaScript dot products',
    overLoci(
      (locus) => (centredColumn(centred, locus, y), columns.map((column) => dot(y, column))),
    ),
  );
}

export async function benchStructure() {
  heading(`Population structure: 500 samples, bgzip VCF, ${THREADS} threads`);
  const space = workspace();
  await writeSeededVcf(space.path('large.vcf.gz'), USUAL_SNPS);
  await writeSeededVcf(space.path('small.vcf.gz'), { ...USUAL_SNPS, loci: 20_000 });
  const hasPlink = succeeds('plink2 --version');
  const verdicts = [];
  for (const [job, call, file, target] of [
    ['PCA, 100,000 SNPs', 'geno-pca', 'large', 1.2],
    ['PCA with --scale, 100,000 SNPs', 'geno-pca --scale', 'large', 1.2],
    ['sNMF, one run at K = 5, 20,000 SNPs', 'geno-snmf -K 5 --seed 1', 'small', 6],
  ]) {
    const { time, peerTime } = await compare(
      job,
      command(space, `${call} ${file}.vcf.gz -t ${THREADS} -o ours.tsv`),
      'plink2 --pca',
      hasPlink &&
        command(space, `plink2 --vcf ${file}.vcf.gz --pca --threads ${THREADS} --memory 2000`),
    );
    if (call.startsWith('geno-snmf')) {
      const lineages = range(LINEAGES).map((a) =>
        range(USUAL_SNPS.samples).map((i) => +(i % LINEAGES === a)),
      );
      assert.ok(matchedCorrelation(columnsOf(space.read('ours.tsv')), lineages) > 0.98);
    } else if (hasPlink) assertSameAxes(space.read('ours.tsv'), space.read('plink2.eigenvec'));
    if (hasPlink) verdicts.push(`${job}, at most ${target}: ${verdict(time <= target * peerTime)}`);
  }
  await benchKernels();
  console.log(['', ...verdicts].join('\n'));
}

const STUDY = 'x.vcf.gz --env now.tsv --impute simple -K 4';
const CALLS = {
  'geno-convert': 'x.vcf.gz --to geno',
  'geno-pca': 'x.vcf.gz',
  'geno-snmf': 'x.vcf.gz -K 5 --seed 1',
  'gea-lfmm': STUDY,
  'gea-offset': `${STUDY} --future future.tsv`,
};

/** One run of each tool, on a file that is made for the purpose. */
async function measureAt(space, samples, loci, tools = Object.keys(CALLS)) {
  await writeSeededVcf(space.path('x.vcf.gz'), { ...USUAL_SNPS, samples, loci, level: 1 });
  for (const [file, rise] of [
    ['now.tsv', 0],
    ['future.tsv', 0.3],
  ]) {
    const random = createRandom(1);
    const rows = range(samples).map((i) => [
      sampleName(i),
      ...range(3).map(() => rise + random.normal()),
    ]);
    space.write(
      file,
      [['sample', 'a', 'b', 'c'], ...rows].map((row) => `${row.join('\t')}\n`).join(''),
    );
  }
  const results = {};
  for (const tool of tools)
    results[tool] = await command(space, `${tool} ${CALLS[tool]} -t ${THREADS} > /dev/null`)();
  return results;
}

export async function benchStructureGrowth() {
  const space = workspace();
  console.log(
    '\nGrowth of population structure and association\n\n' +
      '| Tool | Samples × SNPs | Seconds | Peak MiB | Time ÷ usual | Memory ÷ usual |\n|---|---|--:|--:|--:|--:|',
  );
  let [usual, results] = [];
  for (const [samples, loci, tools] of [
    [500, 20_000],
    [500, 200_000],
    [5000, 20_000],
    [1000, 1_000_000, ['geno-pca', 'gea-lfmm']],
  ]) {
    results = await measureAt(space, samples, loci, tools);
    usual ??= results;
    for (const [tool, { time, mib }] of Object.entries(results)) {
      const size = [samples, loci].map((count) => count.toLocaleString('en')).join(' × ');
      const ratios = [time / usual[tool].time, mib / usual[tool].mib].map((ratio) =>
        ratio.toFixed(1),
      );
      console.log(
        `| ${[tool, size, time.toPrecision(2), mib.toFixed(0), ...ratios].join(' | ')} |`,
      );
    }
  }
  const isMet = Object.values(results).every(({ mib }) => mib <= MILLION_TARGET_MIB);
  console.log(`\nA million SNPs within ${MILLION_TARGET_MIB} MiB: ${verdict(isMet)}`);
}
