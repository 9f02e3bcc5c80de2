import { assertPartWritable, runTool } from '@thalweg/cli';
import { blame } from '@thalweg/cli/errors';
import {
  chooseFormat,
  fromDosages,
  unpackLoci,
  writeGenotypes,
  type Locus,
} from '@thalweg/genotypes';
import { readLocations } from '@thalweg/geo';
import { createRandom } from '@thalweg/numerics';
import {
  ancestryTable,
  entropyTable,
  everyRunTable,
  frequenciesTable,
  imputeByAncestry,
  usablePart,
  USUAL_SNMF,
} from '@thalweg/popgen';
import {
  fitAncestry,
  fitAncestryShard,
  holdDosages,
  loadGenotypes,
  mergeAncestry,
  neighbourhoodOfSamples,
} from '@thalweg/popgen-files';
import { assertTablesWritable, writeTable } from '@thalweg/tables';
import { checkCall, flags } from './flags.js';

await runTool({
  name: 'geno-snmf',
  summary: "Each sample's ancestry in K populations, by sparse non-negative matrix factorisation.",
  usage: 'GENOTYPES -K 3|1:10 [--repetitions N] [options]',
  operands: 1,
  flags,
  examples: [
    ['geno-snmf snps.vcf.gz -K 1:8 --repetitions 5 --entropy ce.tsv > q.tsv', 'Choose K'],
    [
      'geno-snmf snps.vcf.gz -K 3 --project runs --impute full.vcf.gz',
      'Keep the runs, and fill the gaps',
    ],
    ['geno-snmf snps.ped -K 3 --coords fish.coords', 'Neighbours share ancestry'],
    ['geno-snmf snps.bed -K 1:8 --seed 1 --shard 2/4 -o 2.part', 'A quarter of the runs'],
    ['geno-snmf snps.bed -K 1:8 --seed 1 --merge *.part > q.tsv', 'Gather the four'],
  ],
  async run(args, run) {
    const { open, outputs, log } = run;
    const ks = checkCall(args);
    const imputedFormat = args.impute ? chooseFormat(args.impute, args.to) : undefined;
    const input = open(args.operands[0]);
    const coords = args.coords ? open(args.coords) : undefined;
    const locations = coords && (await readLocations(coords, log, args.crs));
    if (args.shard) assertPartWritable(run, args.output);
    else assertTablesWritable(outputs, [args.output, args.entropy, args.frequencies, args.runs]);
    if (args.impute) outputs.assertWritable(args.impute);

    const genotypes = await loadGenotypes(input, args, run);
    const dropped: Locus[] = [];
    const whole = await blame(input.name, () =>
      holdDosages(genotypes, log, (locus) => dropped.push(locus)),
    );
    const part = await blame(input.name, () => usablePart(whole, log));
    const { samples } = part.matrix;
    const { alpha, tolerance, iterations, mask, lambda = USUAL_SNMF.lambda } = args;
    const plan = {
      ks,
      settings: { alpha, tolerance, iterations, mask, lambda },
      neighbourhood:
        locations && (await blame(coords.name, () => neighbourhoodOfSamples(samples, locations))),
      worker: new URL('./geno-snmf.worker.js', import.meta.url),
    };
    const { shard, merge } = args;
    if (shard)
      return blame(input.name, () => fitAncestryShard(part.matrix, plan, shard, args, run));
    const { summaries, chosen, seed } =
      merge.length > 0
        ? await mergeAncestry(part.matrix, plan, merge, args, run)
        : await blame(input.name, () => fitAncestry(part.matrix, plan, args, run));
    const { q } = chosen.best;

    await writeTable(outputs, args.output, ancestryTable(samples, q));
    if (args.entropy) await writeTable(outputs, args.entropy, entropyTable(summaries));
    if (args.runs) await writeTable(outputs, args.runs, everyRunTable(samples, summaries));
    if (args.frequencies)
      await writeTable(outputs, args.frequencies, frequenciesTable(part.matrix, q));
    if (!args.impute) return;
    const imputed = imputeByAncestry(
      whole,
      part,
      q,
      args['impute-method'] === 'random' ? createRandom(seed) : undefined,
    );
    const format = imputedFormat ?? (genotypes.format === 'bed' ? 'vcf' : genotypes.format);
    await writeGenotypes(
      outputs,
      args.impute,
      fromDosages({ ...imputed, loci: unpackLoci(imputed) }),
      { format, source: genotypes, multiallelic: genotypes.multiallelic, dropped },
      log,
    );
  },
});
