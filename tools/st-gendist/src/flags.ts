import {
  allowOneOf,
  allowOnlyIf,
  givenFlags,
  longFlag,
  mergeFlag,
  numberFlag,
  shardFlag,
  switchFlag,
  textFlag,
  type Arguments,
} from '@thalweg/cli';
import { UsageError } from '@thalweg/cli/errors';
import { USUAL_CRITICAL_POINT } from '@thalweg/popgen';
import {
  checkImputeFlags,
  GENOTYPE_FLAG_NAMES,
  genotypeFlags,
  imputeFlags,
  metricFlags,
} from '@thalweg/popgen-files';

export const flags = {
  popmap: textFlag({ alias: ['p', 'pop'], describe: 'Table of sample, population' }),
  network: textFlag({ describe: "Take the populations from a network's sites" }),
  ...metricFlags,
  'per-locus': switchFlag({ describe: 'Write a row per locus and pair, for st-fit' }),
  axes: numberFlag(
    { least: 1, whole: true },
    { describe: 'PC: how many axes', defaultDescription: 'by the Tracy-Widom test' },
  ),
  'critical-point': numberFlag(
    { least: -10 },
    {
      describe: 'PC: the Tracy-Widom statistic that an axis must reach',
      defaultDescription: `${USUAL_CRITICAL_POINT}, for p = 0.01`,
    },
  ),
  genmat: textFlag({ alias: 'G', describe: 'A ready matrix, in place of the genotypes' }),
  plink: textFlag({ describe: "PLINK's .dist or .mdist file, in place of the genotypes" }),
  'plink-id': textFlag({
    describe: 'The names for --plink',
    defaultDescription: 'its name and .id',
  }),
  coercemat: switchFlag({ describe: 'Set the negative values of a ready matrix to 0' }),
  long: longFlag,
  shard: shardFlag,
  merge: mergeFlag,
  ...genotypeFlags,
  ...imputeFlags,
};

export type Args = Arguments<typeof flags>;

/** The parts hold the data and every setting. */
function checkMerge(args: Args): void {
  const others = Object.keys(flags).filter((name) => !['merge', 'long', 'threads'].includes(name));
  allowOnlyIf(
    false,
    args,
    others as (keyof typeof flags)[],
    'genotypes, not --merge; the parts hold the settings',
  );
  if (args.operands.length > 0) throw new UsageError('give genotypes or --merge, not both');
}

export function checkCall(args: Args): void {
  if (args.merge.length > 0) return checkMerge(args);
  allowOneOf(args, ['shard', 'per-locus']);
  allowOnlyIf(!args.shard, args, ['long'], 'a matrix; give it to --merge, not --shard');
  allowOneOf(args, ['popmap', 'network']);
  allowOnlyIf(!!(args.popmap ?? args.network), args, ['pop-agg'], '--popmap or --network');
  allowOneOf(args, ['per-locus', 'loc-agg']);
  allowOneOf(args, ['genmat', 'plink']);
  allowOneOf(args, ['axes', 'critical-point']);
  const [ready] = givenFlags(args, ['genmat', 'plink']);
  allowOnlyIf(!!ready, args, ['coercemat'], '--genmat or --plink');
  allowOnlyIf(!!args.plink, args, ['plink-id'], '--plink');
  allowOnlyIf(
    !ready,
    args,
    [...GENOTYPE_FLAG_NAMES, 'per-locus', 'shard'],
    `genotypes, not ${ready}`,
  );
  allowOnlyIf(args.dist !== 'PC', args, ['loc-agg'], 'a metric with a value at each locus, not PC');
  checkImputeFlags(args, args.impute === 'structure');
  if (ready && args.operands.length > 0)
    throw new UsageError(`give genotypes or ${ready}, not both`);
}
