import { choiceFlag, givenFlags, switchFlag, type Arguments } from '@thalweg/cli';
import type { Log } from '@thalweg/cli/errors';
import { AGGREGATORS } from '@thalweg/numerics';
import {
  CONCAT_MODES,
  defaultMetric,
  DOSAGE_METRICS,
  INDIVIDUAL_METRICS,
  METRICS,
  type DistanceOptions,
} from '@thalweg/popgen';
import type { PopulationMap } from '@thalweg/tables';

export const metricFlags = {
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
};

export type MetricArguments = Arguments<typeof metricFlags>;

export function distanceOptions(
  args: MetricArguments,
  populations?: PopulationMap,
): DistanceOptions {
  return {
    metric: args.dist ?? defaultMetric(populations),
    populations,
    concat: args.concat,
    locAgg: args['loc-agg'],
    popAgg: args['pop-agg'],
    het: args.het,
    globalHet: args['global-het'],
    keepNegative: args['keep-negative'],
  };
}

const USED_BY: Record<string, readonly string[]> = {
  het: ['PDIST'],
  'global-het': ['JOST'],
  'keep-negative': ['FST', 'LINFST'],
  'pop-agg': [...INDIVIDUAL_METRICS, '--genmat', '--plink'],
  axes: ['PC'],
  'critical-point': ['PC'],
  impute: DOSAGE_METRICS,
  multiallelic: DOSAGE_METRICS,
  dist: METRICS,
  concat: METRICS.filter((each) => each !== 'PC'),
  'loc-agg': METRICS,
};

/** A warning and not an error, so that a script can loop over metrics with one set of flags. */
export function warnOfIdleFlags(args: Record<string, unknown>, metric: string, log: Log): void {
  const idle = Object.keys(USED_BY).filter((name) => !USED_BY[name].includes(metric));
  for (const flag of givenFlags(args, idle)) log.warn(`${flag} has no effect with ${metric}`);
}
