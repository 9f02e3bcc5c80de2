// Conversion of 500 samples × 100,000 SNPs, and the small solver beneath sNMF.
import { writeToPath } from '@thalweg/cli/io';
import { createRandom, dot, SmallNnls, solveNonNegative } from '@thalweg/numerics';
import { formatVcf, simulateAdmixture } from '@thalweg/simulate';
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
  const { mib } = await compare(
    'VCF to lfmm',
    command(space, 'geno-convert x.vcf.gz -t 1 -o x.lfmm'),
    'plink2 --export A',
    succeeds('plink2 --version') && command(space, `plink2 ${PLINK_FLAGS} --export A`),
  );
  await benchSmallSolver();
  console.log(`\nUnder ${MEMORY_TARGET_MIB} MiB: ${mib < MEMORY_TARGET_MIB ? 'met' : 'MISSED'}`);
}
