import {
  allowOneOf,
  allowOnlyIf,
  choiceFlag,
  crsFlag,
  mergeFlag,
  numberFlag,
  shardFlag,
  textFlag,
  withDefault,
  type Arguments,
} from '@thalweg/cli';
import { UsageError } from '@thalweg/cli/errors';
import { WRITTEN_FORMATS } from '@thalweg/genotypes';
import { USUAL_SNMF } from '@thalweg/popgen';
import { checkRunFlags, genotypeFlags, kFlag, runFlags } from '@thalweg/popgen-files';

export const flags = {
  K: kFlag({ alias: 'k', describe: 'Ancestral populations: 3, 1:10 or 2,4,6 (required)' }),
  coords: textFlag({ describe: 'Sample coordinates, for the spatial model' }),
  crs: crsFlag,
  entropy: textFlag({ describe: "Also write each run's cross-entropy" }),
  frequencies: textFlag({ describe: 'Also write the ancestral allele frequencies' }),
  runs: textFlag({ describe: 'Also write the Q of every run, with the columns aligned' }),
  impute: textFlag({ describe: 'Also write the genotypes with their missing calls filled' }),
  'impute-method': choiceFlag(['mode', 'random'], {
    describe: 'The likeliest genotype, or a draw',
    defaultDescription: 'mode',
  }),
  to: choiceFlag(WRITTEN_FORMATS, {
    describe: 'Format for --impute',
    defaultDescription: "by its name, else the input's",
  }),
  alpha: withDefault(
    USUAL_SNMF.alpha,
    numberFlag({ least: 0, most: 1e9 }, { describe: 'Penalty that makes Q sparse' }),
  ),
  lambda: numberFlag(
    { least: 0, most: 1e6 },
    { describe: 'Strength of the spatial penalty', defaultDescription: String(USUAL_SNMF.lambda) },
  ),
  tolerance: withDefault(
    USUAL_SNMF.tolerance,
    numberFlag(
      { least: 0, most: 1 },
      { describe: 'Stop when the error changes by less than this share' },
    ),
  ),
  iterations: withDefault(
    USUAL_SNMF.iterations,
    numberFlag({ least: 1, whole: true }, { describe: 'The most iterations' }),
  ),
  mask: withDefault(
    USUAL_SNMF.mask,
    numberFlag(
      { least: 0.0001, most: 0.9 },
      { alias: 'percentage', describe: 'Share of the calls hidden for the cross-entropy' },
    ),
  ),
  ...runFlags,
  shard: shardFlag,
  merge: mergeFlag,
  ...genotypeFlags,
};

/** Gives the values of K. */
export function checkCall(args: Arguments<typeof flags>): number[] {
  if (!args.K)
    throw new UsageError(
      '-K is required: the number of ancestral populations, or a range as in 1:10',
    );
  allowOnlyIf(!!args.coords, args, ['lambda', 'crs'], '--coords');
  allowOnlyIf(!!args.impute, args, ['impute-method', 'to'], '--impute');
  checkRunFlags(args);
  allowOneOf(args, ['shard', 'merge', 'project']);
  allowOnlyIf(args.seed !== undefined, args, ['shard', 'merge'], '--seed, the same in every call');
  allowOnlyIf(
    !args.shard,
    args,
    ['entropy', 'frequencies', 'runs', 'impute'],
    'all the runs, so give it with --merge and not with --shard',
  );
  return args.K;
}
