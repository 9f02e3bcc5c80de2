import {
  allowOneOf,
  allowOnlyIf,
  describedAs,
  mergeFlag,
  shardFlag,
  switchFlag,
  textFlag,
  type Arguments,
} from '@thalweg/cli';
import { UsageError } from '@thalweg/cli/errors';
import { GENOTYPE_FLAG_NAMES, genotypeFlags, metricFlags } from '@thalweg/popgen-files';
import { fitFlags } from '@thalweg/streamtree-files';

export const flags = {
  genmat: textFlag({
    alias: 'g',
    describe: 'Genetic distances between the sites: a matrix, or from st-gendist --per-locus',
  }),
  genotypes: textFlag({ describe: 'Genotypes, in place of -g' }),
  'per-locus': switchFlag({ describe: 'Fit each locus; fittedD is then the mean of the fits' }),
  ...fitFlags,
  pairs: textFlag({ describe: 'Also write the observed and predicted distance of each pair' }),
  edges: textFlag({ describe: 'Also write the edges, the likeliest barriers first' }),
  loci: textFlag({ describe: "Also write each locus's fit" }),
  shard: describedAs(
    shardFlag,
    'Fit only share I of N of the loci, such as 2/8, and write it to -o as a part for --merge',
  ),
  merge: describedAs(
    mergeFlag,
    'Gather the parts that --shard wrote, all of them, in place of --genotypes or -g',
  ),
  ...metricFlags,
  ...genotypeFlags,
};

export type Args = Arguments<typeof flags>;

export function checkCall(args: Args): void {
  allowOneOf(args, ['genmat', 'genotypes']);
  allowOneOf(args, ['shard', 'merge']);
  if (!args.genmat && !args.genotypes && args.merge.length === 0)
    throw new UsageError('--genmat is required, or --genotypes');
  allowOnlyIf(!!args.bootstrap, args, ['confidence'], '--bootstrap');
  allowOnlyIf(
    !!args.genotypes,
    args,
    [...GENOTYPE_FLAG_NAMES, 'dist', 'concat', 'pop-agg', 'het', 'global-het', 'keep-negative'],
    '--genotypes',
  );
  if (args.genotypes)
    allowOnlyIf(args['per-locus'], args, ['loci', 'shard', 'merge'], '--per-locus');
  allowOnlyIf(
    !args.shard,
    args,
    ['bootstrap', 'pairs', 'edges', 'loci'],
    'all the loci; give it with --merge, not with --shard',
  );
}
