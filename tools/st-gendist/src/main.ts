import { runTool, type Run } from '@thalweg/cli';
import { blame, UsageError, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import type { DosageMatrix } from '@thalweg/genotypes';
import type { PairMatrix } from '@thalweg/numerics';
import { adaptMatrix, defaultMetric, geneticDistances } from '@thalweg/popgen';
import { imputeStructure, keepMapped, loadGenotypes } from '@thalweg/popgen-files';
import {
  readMatrix,
  readPlinkDistances,
  readPopulationMap,
  writeMatrix,
  type PopulationMap,
} from '@thalweg/tables';
import { checkCall, flags, warnOfCountedAllele, warnOfIdleFlags, type Args } from './flags.js';

async function readSitePopulations(input: Input, log: Log): Promise<PopulationMap> {
  const { readVector } = await import('@thalweg/geo');
  const { networkFromFeatures, populationsOf } = await import('@thalweg/network');
  return blame(input.name, async () =>
    populationsOf(networkFromFeatures(await readVector(input, log), log)),
  );
}

function readReadyMatrix(source: Input, args: Args, { open, log }: Run): Promise<PairMatrix> {
  if (!args.plink) return readMatrix(source, log);
  const ids = args['plink-id'] ?? (source.path && `${source.path.replace(/\.gz$/i, '')}.id`);
  if (!ids) throw new UsageError('a piped --plink file needs --plink-id');
  return readPlinkDistances(source, open(ids), log);
}

await runTool({
  name: 'st-gendist',
  summary: 'Genetic distances between populations or individuals.',
  usage: 'GENOTYPES [--popmap FILE | --network FILE] [-d METRIC] [options]',
  operands: 1,
  flags,
  examples: [
    ['st-gendist snps.vcf.gz --popmap fish.popmap -d LINFST > gen.tsv', 'Between populations'],
    ['st-gendist snps.vcf.gz --network net.geojson --region chr2:1-5000000', 'Part of a genome'],
    ['bcftools view snps.bcf | st-gendist --het --long', 'Between individuals'],
    ['st-gendist snps.bed -d PC --maf 0.05 --impute structure', 'On the principal components'],
  ],
  async run(args, run) {
    const { open, outputs, log } = run;
    checkCall(args);
    const ready = args.genmat ?? args.plink;
    const source = open(ready ?? args.operands[0]);
    let populations: PopulationMap | undefined;
    if (args.popmap) populations = await readPopulationMap(open(args.popmap), log);
    if (args.network) populations = await readSitePopulations(open(args.network), log);
    const metric = args.dist ?? defaultMetric(populations);
    warnOfIdleFlags(args, args.genmat ? '--genmat' : args.plink ? '--plink' : metric, log);

    const impute = (matrix: DosageMatrix): Promise<DosageMatrix> =>
      imputeStructure(matrix, new URL('./st-gendist.worker.js', import.meta.url), args, run);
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
      axes: args.axes,
      criticalPoint: args['critical-point'],
      impute: args.impute === 'structure' ? impute : undefined,
    };
    const matrix = await blame(source.name, async () => {
      if (ready) return adaptMatrix(await readReadyMatrix(source, args, run), options, log);
      const genotypes = await loadGenotypes(
        source,
        args,
        run,
        populations && ((kept) => keepMapped(kept, populations, log)),
      );
      warnOfCountedAllele(metric, genotypes.format, log);
      return geneticDistances(genotypes, { ...options, multiallelic: genotypes.multiallelic }, log);
    });
    await writeMatrix(outputs, args.output, matrix, { long: args.long });
  },
});
