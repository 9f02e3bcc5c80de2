import { runTool } from '@thalweg/cli';
import { blame, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { openVcf, parseRegion } from '@thalweg/genotypes';
import { adaptMatrix, defaultMetric, geneticDistances } from '@thalweg/popgen';
import { readMatrix, readPopulationMap, writeMatrix, type PopulationMap } from '@thalweg/tables';
import { checkCall, flags, warnOfIdleFlags } from './flags.js';

async function readSitePopulations(input: Input, log: Log): Promise<PopulationMap> {
  const { readVector } = await import('@thalweg/geo');
  const { networkFromFeatures, populationsOf } = await import('@thalweg/network');
  return blame(input.name, async () =>
    populationsOf(networkFromFeatures(await readVector(input, log), log)),
  );
}

await runTool({
  name: 'st-gendist',
  summary: 'Genetic distances between populations or individuals, from a VCF.',
  usage: 'VCF [--popmap FILE | --network FILE] [-d METRIC] [options]',
  operands: 1,
  flags,
  examples: [
    ['st-gendist snps.vcf.gz --popmap fish.popmap -d LINFST > gen.tsv', 'Between populations'],
    ['st-gendist snps.vcf.gz --network net.geojson --region chr2:1-5000000', 'Part of a genome'],
    ['bcftools view snps.bcf | st-gendist --het --long', 'Between individuals'],
  ],
  async run(args, { open, outputs, log }) {
    checkCall(args);
    const regions = args.region.map(parseRegion);
    const source = open(args.genmat ?? args.operands[0]);
    let populations: PopulationMap | undefined;
    if (args.popmap) populations = await readPopulationMap(open(args.popmap), log);
    if (args.network) populations = await readSitePopulations(open(args.network), log);
    const metric = args.dist ?? defaultMetric(populations);
    warnOfIdleFlags(args, args.genmat ? '--genmat' : metric, log);

    const options = {
      metric,
      populations,
      concat: args.concat,
      locAgg: args['loc-agg'],
      popAgg: args['pop-agg'],
      het: args.het,
      globalHet: args['global-het'],
      keepNegative: args['keep-negative'],
      coerce: args.coercemat,
    };
    const matrix = await blame(source.name, async () =>
      args.genmat
        ? adaptMatrix(await readMatrix(source, log), options, log)
        : geneticDistances(await openVcf(source, log, { regions }), options, log),
    );
    await writeMatrix(outputs, args.output, matrix, { long: args.long });
  },
});
