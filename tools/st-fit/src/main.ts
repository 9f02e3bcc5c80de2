import { allowOnlyIf, runTool, type Run } from '@thalweg/cli';
import { blame } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { assertVectorWritable, readVector, writeVector } from '@thalweg/geo';
import {
  findRoutes,
  networkFromFeatures,
  networkToFeatures,
  populationsOf,
} from '@thalweg/network';
import { distanceOptions, loadForDistances, warnOfIdleFlags } from '@thalweg/popgen-files';
import { edgesTable, fitNetwork, lociTable, pairsTable } from '@thalweg/streamtree';
import {
  fitEachLocus,
  fitGenotypes,
  fitOptionsOf,
  type FitJob,
  type LociFit,
} from '@thalweg/streamtree-files';
import {
  assertTablesWritable,
  isLocusHeader,
  peekHeader,
  readLocusMatrices,
  readMatrix,
  writeTable,
} from '@thalweg/tables';
import { checkCall, flags, type Args } from './flags.js';

async function fitInput(data: Input, job: FitJob, args: Args, run: Run): Promise<LociFit> {
  const { network, routes } = job;
  if (args.genotypes) {
    const wanted = distanceOptions(args, populationsOf(network));
    warnOfIdleFlags(args, wanted.metric, run.log);
    const [genotypes, options] = await loadForDistances(data, args, wanted, run);
    return fitGenotypes(genotypes, { ...options, perLocus: args['per-locus'] }, job, run);
  }
  const { header, input } = await peekHeader(data);
  if (isLocusHeader(header))
    return fitEachLocus(readLocusMatrices(input, run.log), job, args['loc-agg'], run);
  allowOnlyIf(
    false,
    args,
    ['per-locus', 'loci', 'loc-agg', 'bootstrap'],
    '--genotypes, or the output of st-gendist --per-locus',
  );
  return fitNetwork(network, routes, await readMatrix(input, run.log), fitOptionsOf(args), run.log);
}

await runTool({
  name: 'st-fit',
  summary: 'Share genetic distances out over the edges of a river network, as fittedD.',
  usage: 'NETWORK (-g MATRIX | --genotypes FILE) [options]',
  operands: 1,
  flags,
  examples: [
    ['st-fit net.geojson -g gen.tsv > fit.geojson', 'Non-negative least squares'],
    [
      'st-fit net.gpkg --genotypes snps.vcf.gz --bootstrap 200 --edges edges.tsv -o fit.gpkg',
      'With intervals',
    ],
    [
      'st-fit net.gpkg --genotypes snps.vcf.gz -d FST --per-locus --loci loci.tsv -o fit.gpkg',
      'Each locus',
    ],
  ],
  async run(args, run) {
    const { open, outputs, log, step } = run;
    checkCall(args);
    const [source, data] = [args.operands[0], args.genmat ?? args.genotypes].map(open);
    assertVectorWritable(outputs, args.output);
    assertTablesWritable(outputs, [args.pairs, args.edges, args.loci]);
    const features = await readVector(source, log);
    const network = await blame(source.name, () => networkFromFeatures(features, log));
    const routes = await blame(source.name, () => findRoutes(network));

    const job = { network, routes, args, worker: new URL('./st-fit.worker.js', import.meta.url) };
    const fit = await blame(data.name, () => fitInput(data, job, args, run));
    await writeVector(outputs, args.output, networkToFeatures(fit.network, step), log);
    if (args.pairs) await writeTable(outputs, args.pairs, pairsTable(fit));
    if (args.edges) await writeTable(outputs, args.edges, edgesTable(fit.network, routes));
    if (args.loci && fit.loci) await writeTable(outputs, args.loci, lociTable(fit.loci));
  },
});
