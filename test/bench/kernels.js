// The kernels that we wrote ourselves, against what we could have used.
import assert from 'node:assert/strict';
import VcfParser from '@gmod/vcf';
import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { openVcf } from '@thalweg/genotypes';
import { findRoutes, sumOverPairs } from '@thalweg/network';
import { solveNonNegative } from '@thalweg/numerics';
import { formatVcf, generateRiver, simulateFish } from '@thalweg/simulate';
import { gramMatrix } from '../../packages/streamtree/dist/normal-equations.js';
import { readMatrix } from '@thalweg/tables';
import { toNetwork } from '../support/arbitraries.js';
import { inputOf, recordingLog } from '../support/results.js';
import { riverWorkspace } from './large-river.js';
import { compare, heading, inProcess } from './measure.js';

const log = recordingLog();

export async function fitProblem(siteCount) {
  const space = riverWorkspace(10_000, siteCount);
  const routes = findRoutes(toNetwork(JSON.parse(space.read('net.geojson')).features));
  return { space, routes, distances: await readMatrix(inputOf(space.read('gen.tsv')), log) };
}

/** Without updating, an active-set method would need such a factorisation at each of its steps. */
async function benchFactor() {
  const { routes, distances } = await fitProblem(500);
  const size = routes.edges.length;
  const gram = gramMatrix(
    routes,
    distances.values.map(() => 1),
  );
  const equations = { gram, moment: sumOverPairs(routes, distances.values) };
  await compare(
    `All of NNLS, ${size} edges`,
    inProcess(() => solveNonNegative(equations)),
    'one ml-matrix Cholesky',
    inProcess(() => new CholeskyDecomposition(Matrix.from1DArray(size, size, gram))),
  );
}

async function benchVcf() {
  const fish = simulateFish(generateRiver(100, 1), {
    sites: 10,
    fishPerSite: 50,
    loci: 20_000,
    seed: 1,
  });
  const bytes = Buffer.from([...formatVcf(fish)].join(''));
  const totals = new Set();
  async function ours() {
    let alternates = 0;
    for await (const { alleles } of (await openVcf(inputOf(bytes), log)).variants) {
      for (let i = 0; i < alleles.length; i++) if (alleles[i] === 1) alternates++;
    }
    totals.add(alternates);
  }
  function library() {
    const lines = bytes.toString().trimEnd().split('\n');
    const parser = new VcfParser({ header: lines.slice(0, 3).join('\n') });
    let alternates = 0;
    for (const line of lines.slice(3)) {
      parser.parseLine(line).processGenotypes((text, start, end) => {
        for (const allele of text.slice(start, end).split(/[/|]/)) if (+allele === 1) alternates++;
      });
    }
    totals.add(alternates);
  }
  await compare(
    'VCF to alleles, 500 × 20,000',
    inProcess(ours),
    '@gmod/vcf and split',
    inProcess(library),
  );
  assert.equal(totals.size, 1);
}

export async function benchKernels() {
  heading('Kernels, without start-up and files');
  await benchFactor();
  await benchVcf();
}
