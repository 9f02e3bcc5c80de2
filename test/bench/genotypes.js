// The genotype tools on 500 samples × 100,000 SNPs, and the kernels beneath them.
import { Matrix } from 'ml-matrix';
import { writeToPath } from '@thalweg/cli/io';
import { SILENT } from '@thalweg/cli/errors';
import { createRandom, dot, SmallNnls, solveNonNegative } from '@thalweg/numerics';
import { formatVcf, simulateAdmixture } from '@thalweg/simulate';
import { centreGenotypes, sampleProducts } from '../../packages/popgen/dist/centred.js';
import { matrixOfDosages } from '../support/genotypes.js';
import { assertAllClose, matrixOf } from '../support/results.js';
import { workspace } from '../support/shell.js';
import { command, compare, heading, inProcess, succeeds } from './measure.js';

export const MEMORY_TARGET_MIB = 1024;
export const LARGE = { samples: 500, loci: 100_000, populations: 5, missing: 0.05, seed: 1 };
const PLINK_FLAGS = '--vcf x.vcf.gz --allow-extra-chr --threads 1 --memory 2000';

export async function largeWorkspace(individuals = simulateAdmixture(LARGE).individuals) {
  const space = workspace();
  // PLINK takes chr1 and the like for human chromosomes.
  function* lines() {
    for (const line of formatVcf(individuals)) yield line.replace(/^chr/, 'scaffold');
  }
  await writeToPath(space.path('x.vcf.gz'), lines(), true);
  return space;
}

async function benchProducts() {
  const { individuals } = simulateAdmixture({ ...LARGE, loci: 4000, missing: 0 });
  const rows = Array.from(individuals[0].truth, (_, locus) =>
    individuals.map(({ truth }) => truth[locus]),
  );
  const matrix = matrixOfDosages(rows);
  const dense = new Matrix(rows).center('row');
  const ours = () => sampleProducts(centreGenotypes(matrix, false, SILENT), SILENT);
  const library = () => dense.transpose().mmul(dense);
  assertAllClose(ours(), library().to1DArray(), 1e-8);
  await compare(
    'Samples × samples, 500 × 4,000',
    inProcess(ours),
    'ml-matrix mmul',
    inProcess(library),
  );
}

async function benchSmallSolver() {
  const random = createRandom(1);
  const draw = () => Float64Array.from({ length: 30 }, () => random.uniform() ** 3);
  const columns = Array.from({ length: 5 }, draw);
  const moments = Array.from({ length: 1000 }, draw).map((y) =>
    Float64Array.from(columns, (x) => dot(x, y)),
  );
  const [solver, solution] = [new SmallNnls(5), new Float64Array(5)];
  solver.gram.set(columns.flatMap((a) => columns.map((b) => dot(a, b))));
  const repeated = (solve) =>
    inProcess(() => {
      for (let round = 0; round < 100; round++) moments.forEach(solve);
    });
  await compare(
    'NNLS of 5 unknowns, 100,000 times',
    repeated((moment) => (solver.factor(), solver.solve(moment, solution))),
    "the stream tree's solver",
    repeated((moment) => solveNonNegative({ gram: solver.gram, moment })),
  );
}

export async function benchGenotypes() {
  heading('Genotypes: 500 samples × 100,000 SNPs');
  const space = await largeWorkspace();
  const peer = (program, flags) =>
    succeeds(`${program} --version`) && command(space, `${program} ${PLINK_FLAGS} ${flags}`);
  const pca = peer('plink2', '--pca');
  const distance = peer('plink1.9', '--distance square 1-ibs flat-missing');
  const peaks = [];
  for (const [job, call, peerName, theirs] of [
    ['DPS', 'st-gendist -d DPS -o dps.tsv', 'plink1.9 --distance', distance],
    ['PCA', 'geno-pca', 'plink2 --pca', pca],
    ['sNMF, one run at K = 5', 'geno-snmf -K 5 --seed 1', 'plink2 --pca', pca],
    ['VCF to lfmm', 'geno-convert -o x.lfmm', 'plink2 --export A', peer('plink2', '--export A')],
  ]) {
    peaks.push(
      (await compare(job, command(space, `${call} x.vcf.gz > /dev/null`), peerName, theirs)).mib,
    );
  }
  if (distance) {
    assertAllClose(
      matrixOf(space.read('dps.tsv')).values,
      matrixOf(space.output('st-gendist --plink plink.mdist')).values,
      1e-6,
    );
  }
  await benchProducts();
  await benchSmallSolver();
  console.log(
    `\nEach under ${MEMORY_TARGET_MIB} MiB: ${Math.max(...peaks) < MEMORY_TARGET_MIB ? 'met' : 'MISSED'}`,
  );
}
