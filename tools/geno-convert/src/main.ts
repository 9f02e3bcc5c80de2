import { choiceFlag, runTool, textFlag } from '@thalweg/cli';
import { blame, UsageError } from '@thalweg/cli/errors';
import { chooseFormat, writeGenotypes, WRITTEN_FORMATS } from '@thalweg/genotypes';
import { genotypeFlags, loadGenotypes, threadsFlag } from '@thalweg/popgen-files';

await runTool({
  name: 'geno-convert',
  summary: 'The same genotypes in another format, filtered if you wish.',
  usage: 'GENOTYPES --to FORMAT [options]',
  operands: 1,
  flags: {
    to: choiceFlag(WRITTEN_FORMATS, {
      describe: 'Format to write',
      defaultDescription: 'by the name of --output',
    }),
    removed: textFlag({ describe: 'List the loci that the format cannot hold here' }),
    ...genotypeFlags,
    threads: threadsFlag,
  },
  examples: [
    ['geno-convert snps.vcf.gz -o snps.geno', 'For LEA, with the names in side files'],
    ['geno-convert snps.bed --maf 0.05 --max-missing 0.2 --to vcf | bgzip > kept.vcf.gz', 'Filter'],
    ['geno-convert microsats.str --to dosage', 'A column for each allele'],
  ],
  async run(args, run) {
    const { open, outputs, log } = run;
    const format = chooseFormat(args.output, args.to);
    if (!format) throw new UsageError(`--to is required; choose ${WRITTEN_FORMATS.join(', ')}`);
    if (args.removed === '-' && args.output === '-') {
      throw new UsageError('two results would both go to stdout; name a file for one of them');
    }
    if (args.multiallelic && (format === 'vcf' || format === 'structure')) {
      log.warn(`--multiallelic has no effect with ${format}, which holds every allele`);
    }
    const input = open(args.operands[0]);
    for (const path of [args.output, args.removed]) if (path) outputs.assertWritable(path);
    const genotypes = await loadGenotypes(input, args, run);
    const options = {
      format,
      removed: args.removed,
      multiallelic: genotypes.multiallelic,
      source: genotypes,
    };
    await blame(input.name, () => writeGenotypes(outputs, args.output, genotypes, options, log));
  },
});
