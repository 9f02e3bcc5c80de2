import { assertPartWritable, runTool } from '@thalweg/cli';
import { blame } from '@thalweg/cli/errors';
import { assertVectorWritable, readVector, writeVector } from '@thalweg/geo';
import { findRoutes, networkFromFeatures, networkToFeatures } from '@thalweg/network';
import { edgesTable, lociTable, pairsTable } from '@thalweg/streamtree';
import { mergeFits } from '@thalweg/streamtree-files';
import { assertTablesWritable, writeTable } from '@thalweg/tables';
import { fitInput } from './fit-input.js';
import { checkCall, flags } from './flags.js';

await runTool({
  name: 'st-fit',
  summary: 'Share genetic distances out over the edges of a river network, as fittedD.',
  usage: 'NETWORK (-g MATRIX | --genotypes FILE | --merge PART...) [options]',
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
    [
      'st-fit net.gpkg --genotypes snps.vcf.gz --per-locus --shard 2/8 -o fits2.part',
      'An eighth of the loci',
    ],
    ['st-fit net.gpkg --merge fits*.part --loci loci.tsv -o fit.gpkg', 'All eight together'],
  ],
  async run(args, run) {
    const { open, outputs, log, step } = run;
    checkCall(args);
    const source = open(args.operands[0]);
    const dataPath = args.genmat ?? args.genotypes;
    const data = dataPath === undefined ? undefined : open(dataPath);
    if (args.shard) assertPartWritable(run, args.output);
    else assertVectorWritable(outputs, args.output);
    assertTablesWritable(outputs, [args.pairs, args.edges, args.loci]);
    const features = await readVector(source, log);
    const network = await blame(source.name, () => networkFromFeatures(features, log));
    const routes = await blame(source.name, () => findRoutes(network));

    const job = { network, routes, args, worker: new URL('./st-fit.worker.js', import.meta.url) };
    const fit = data
      ? await blame(data.name, () => fitInput(data, job, args, run))
      : await mergeFits(args.merge, { locAgg: args['loc-agg'] }, job, run);
    if (!fit) return;
    await writeVector(outputs, args.output, networkToFeatures(fit.network, step), log);
    if (args.pairs) await writeTable(outputs, args.pairs, pairsTable(fit));
    if (args.edges) await writeTable(outputs, args.edges, edgesTable(fit.network, routes));
    if (args.loci && fit.loci) await writeTable(outputs, args.loci, lociTable(fit.loci));
  },
});
