// The kernels that we wrote ourselves, against what we could have used.
import assert from 'node:assert/strict';
import VcfParser from '@gmod/vcf';
import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { openVcf } from '@thalweg/genotypes';
import { findRoutes, sumAlongRoutes, sumOverPairs } from '@thalweg/network';
import { pairValues, solveNonNegative } from '@thalweg/numerics';
import { formatVcf, generateRiver, simulateFish } from '@thalweg/simulate';
import { fitEdges } from '../../packages/streamtree/dist/fit.js';
import { gramMatrix } from '../../packages/streamtree/dist/normal-equations.js';
import { readMatrix } from '@thalweg/tables';
import { toNetwork } from '../support/arbitraries.js';
import { assertAllClose, inputOf, recordingLog } from '../support/results.js';
import { riverWorkspace } from './large-river.js';
import { compare, heading, inProcess, succeeds } from './measure.js';

const log = recordingLog();

const R_NNLS = `
  d <- readBin("d.bin", "double", 1e6)
  a <- matrix(as.double(readBin("a.bin", "raw", file.size("a.bin"))), nrow = length(d))
  time <- system.time(fit <- nnls::nnls(a, d))[["elapsed"]]
  cat(time, sprintf("%.17g", fit$x))`;

async function fitProblem(siteCount) {
  const space = riverWorkspace(10_000, siteCount);
  const routes = findRoutes(toNetwork(JSON.parse(space.read('net.geojson')).features));
  return { space, routes, distances: await readMatrix(inputOf(space.read('gen.tsv')), log) };
}

async function benchFit() {
  const { space, routes, distances } = await fitProblem(200);
  const column = (edge) =>
    pairValues(
      sumAlongRoutes(
        routes,
        routes.edges.map((e) => +(e === edge)),
      ),
    );
  space.write('a.bin', Uint8Array.from(routes.edges.flatMap((edge) => [...column(edge)])));
  space.write('d.bin', new Uint8Array(pairValues(distances).buffer));
  space.write('nnls.R', R_NNLS);
  const ours = () => fitEdges(routes, distances).fitted;
  function inR() {
    const [time, ...fitted] = space.output('Rscript nnls.R').split(' ').map(Number);
    assertAllClose(ours(), fitted, 1e-9);
    return { time };
  }
  const hasNnls = succeeds('Rscript -e "library(nnls)"');
  await compare('Stream-tree fit, 200 sites', inProcess(ours), 'R nnls', hasNnls && inR);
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
  await benchFit();
  await benchFactor();
  await benchVcf();
}
