import { runTool, type Run } from '@thalweg/cli';
import { blame, UsageError, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import type { DosageMatrix } from '@thalweg/genotypes';
import type { PairMatrix } from '@thalweg/numerics';
import { adaptMatrix, distancesByLocus, geneticDistances } from '@thalweg/popgen';
import {
  distanceOptions,
  imputeStructure,
  loadForDistances,
  mergeDistanceParts,
  warnOfIdleFlags,
  writeDistancePart,
} from '@thalweg/popgen-files';
import {
  readMatrix,
  readPlinkDistances,
  readPopulationMap,
  writeLocusMatrices,
  writeMatrix,
  type PopulationMap,
} from '@thalweg/tables';
import { checkCall, flags, type Args } from './flags.js';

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
    ['st-gendist snps.vcf.gz -p fish.popmap --shard 2/8 -o 2.part', 'An eighth of the genome'],
    ['st-gendist --merge *.part > gen.tsv', 'The matrix of all the parts'],
  ],
  async run(args, run) {
    const { open, outputs, log } = run;
    checkCall(args);
    const write = (matrix: PairMatrix): Promise<void> =>
      writeMatrix(outputs, args.output, matrix, { long: args.long });
    if (args.merge.length > 0) return write(await mergeDistanceParts(args.merge, run));

    const ready = args.genmat ?? args.plink;
    const source = open(ready ?? args.operands[0]);
    let populations: PopulationMap | undefined;
    if (args.popmap) populations = await readPopulationMap(open(args.popmap), log);
    if (args.network) populations = await readSitePopulations(open(args.network), log);
    const impute = (matrix: DosageMatrix): Promise<DosageMatrix> =>
      imputeStructure(matrix, new URL('./st-gendist.worker.js', import.meta.url), args, run);
    const wanted = {
      ...distanceOptions(args, populations),
      coerce: args.coercemat,
      axes: args.axes,
      criticalPoint: args['critical-point'],
      impute: args.impute === 'structure' ? impute : undefined,
    };
    warnOfIdleFlags(args, args.genmat ? '--genmat' : args.plink ? '--plink' : wanted.metric, log);

    await blame(source.name, async () => {
      if (ready) return write(adaptMatrix(await readReadyMatrix(source, args, run), wanted, log));
      const { shard } = args;
      if (shard) return writeDistancePart(source, { ...args, shard }, wanted, run);
      const [genotypes, options] = await loadForDistances(source, args, wanted, run);
      if (!args['per-locus']) return write(await geneticDistances(genotypes, options, log));
      await writeLocusMatrices(outputs, args.output, distancesByLocus(genotypes, options, log));
    });
  },
});
