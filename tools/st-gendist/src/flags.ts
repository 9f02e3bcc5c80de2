import {
  allowOneOf,
  allowOnlyIf,
  choiceFlag,
  givenFlags,
  longFlag,
  numberFlag,
  switchFlag,
  textFlag,
  type Arguments,
} from '@thalweg/cli';
import { UsageError, type Log } from '@thalweg/cli/errors';
import { AGGREGATORS } from '@thalweg/numerics';
import {
  CONCAT_MODES,
  DOSAGE_METRICS,
  INDIVIDUAL_METRICS,
  METRICS,
  USUAL_CRITICAL_POINT,
  type Metric,
} from '@thalweg/popgen';
import {
  checkImputeFlags,
  GENOTYPE_FLAG_NAMES,
  genotypeFlags,
  imputeFlags,
} from '@thalweg/popgen-files';

export const flags = {
  popmap: textFlag({ alias: ['p', 'pop'], describe: 'Table of sample, population' }),
  network: textFlag({ describe: "Take the populations from a network's sites" }),
  dist: choiceFlag(METRICS, {
    alias: 'd',
    describe: 'Distance',
    defaultDescription: 'LINFST for populations, PDIST for individuals',
  }),
  concat: choiceFlag(CONCAT_MODES, {
    alias: 'C',
    describe: 'A locus is a record, a CHROM or the whole file',
    defaultDescription: 'none',
  }),
  'loc-agg': choiceFlag(AGGREGATORS, {
    alias: 'L',
    describe: 'Compute the distance per locus, then aggregate',
  }),
  'pop-agg': choiceFlag(AGGREGATORS, {
    alias: 'P',
    describe: 'How distances between individuals are pooled',
    defaultDescription: 'ARITH',
  }),
  het: switchFlag({ describe: 'PDIST: genotypes that share an allele differ by half' }),
  'global-het': switchFlag({ describe: 'JOST: take Ht from the pooled allele frequencies' }),
  'keep-negative': switchFlag({ describe: 'FST, LINFST: do not raise negative values to 0' }),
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
  ...genotypeFlags,
  ...imputeFlags,
};

export type Args = Arguments<typeof flags>;

export function checkCall(args: Args): void {
  allowOneOf(args, ['popmap', 'network']);
  allowOnlyIf(!!(args.popmap ?? args.network), args, ['pop-agg'], '--popmap or --network');
  allowOneOf(args, ['genmat', 'plink']);
  allowOneOf(args, ['axes', 'critical-point']);
  const [ready] = givenFlags(args, ['genmat', 'plink']);
  allowOnlyIf(!!ready, args, ['coercemat'], '--genmat or --plink');
  allowOnlyIf(!!args.plink, args, ['plink-id'], '--plink');
  allowOnlyIf(!ready, args, GENOTYPE_FLAG_NAMES, `genotypes, not ${ready}`);
  allowOnlyIf(args.dist !== 'PC', args, ['loc-agg'], 'a metric with a value at each locus, not PC');
  checkImputeFlags(args, args.impute === 'structure');
  if (ready && args.operands.length > 0)
    throw new UsageError(`give genotypes or ${ready}, not both`);
}

/** A warning and not an error, so that a script can loop over metrics with one set of flags. */
export function warnOfIdleFlags(
  args: Args,
  metric: Metric | '--genmat' | '--plink',
  log: Log,
): void {
  const usedBy: [keyof Args, string[]][] = [
    ['het', ['PDIST']],
    ['global-het', ['JOST']],
    ['keep-negative', ['FST', 'LINFST']],
    ['pop-agg', [...INDIVIDUAL_METRICS, '--genmat', '--plink']],
    ['axes', ['PC']],
    ['critical-point', ['PC']],
    ['impute', [...DOSAGE_METRICS]],
    ['multiallelic', [...DOSAGE_METRICS]],
    ['dist', [...METRICS]],
    ['concat', METRICS.filter((each) => each !== 'PC')],
    ['loc-agg', [...METRICS]],
  ];
  const idle = usedBy.filter(([, users]) => !users.includes(metric)).map(([name]) => name);
  for (const flag of givenFlags(args, idle)) log.warn(`${flag} has no effect with ${metric}`);
}

export function warnOfCountedAllele(metric: Metric, format: string, log: Log): void {
  if (metric !== 'BRAY_CURTIS' || (format !== 'ped' && format !== 'structure')) return;
  log.warn('BRAY_CURTIS depends on which allele is counted; here it is the rarer, and in a VCF it is ALT');
}
