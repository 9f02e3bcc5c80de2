import {
  allowOneOf,
  allowOnlyIf,
  choiceFlag,
  givenFlags,
  longFlag,
  repeatableFlag,
  switchFlag,
  textFlag,
  type Arguments,
} from '@thalweg/cli';
import { UsageError, type Log } from '@thalweg/cli/errors';
import { AGGREGATORS } from '@thalweg/numerics';
import { CONCAT_MODES, METRICS, type Metric } from '@thalweg/popgen';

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
  region: repeatableFlag({ describe: 'Use only CHROM or CHROM:START-END; may be repeated' }),
  genmat: textFlag({ alias: 'G', describe: 'A ready matrix, in place of the VCF' }),
  coercemat: switchFlag({ describe: 'Set the negative values of --genmat to 0' }),
  long: longFlag,
};

type Args = Arguments<typeof flags>;

export function checkCall(args: Args): void {
  allowOneOf(args, ['popmap', 'network']);
  allowOnlyIf(!!(args.popmap ?? args.network), args, ['pop-agg'], '--popmap or --network');
  allowOnlyIf(!!args.genmat, args, ['coercemat'], '--genmat');
  allowOnlyIf(!args.genmat, args, ['region'], 'a VCF, not --genmat');
  if (args.genmat && args.operands.length > 0)
    throw new UsageError('give a VCF or --genmat, not both');
}

/** A warning and not an error, so that a script can loop over metrics with one set of flags. */
export function warnOfIdleFlags(args: Args, metric: Metric | '--genmat', log: Log): void {
  const usedBy: [keyof Args, string[]][] = [
    ['het', ['PDIST']],
    ['global-het', ['JOST']],
    ['keep-negative', ['FST', 'LINFST']],
    ['pop-agg', ['PDIST', '--genmat']],
    ['dist', [...METRICS]],
    ['concat', [...METRICS]],
    ['loc-agg', [...METRICS]],
  ];
  const idle = usedBy.filter(([, users]) => !users.includes(metric)).map(([name]) => name);
  for (const flag of givenFlags(args, idle)) log.warn(`${flag} has no effect with ${metric}`);
}
