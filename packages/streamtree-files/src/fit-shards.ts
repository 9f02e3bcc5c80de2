import { createHash } from 'node:crypto';
import { digestOf, isDealtTo, readParts, writePart, type Run, type Shard } from '@thalweg/cli';
import { count, type Log } from '@thalweg/cli/errors';
import type { Genotypes } from '@thalweg/genotypes';
import type { Routes } from '@thalweg/network';
import type { AggregatorName } from '@thalweg/numerics';
import { distancesByLocus, type DistanceOptions } from '@thalweg/popgen';
import type { LocusFit, Weighting } from '@thalweg/streamtree';
import type { LocusMatrix } from '@thalweg/tables';
import {
  aggregateLoci,
  fitLoci,
  fitOptionsOf,
  type FitJob,
  type FittedLoci,
  type LociFit,
} from './fit-loci.js';

export interface Loci {
  matrices: AsyncIterable<LocusMatrix>;
  locAgg: AggregatorName | undefined;
}

export const lociOf = (genotypes: Genotypes, options: DistanceOptions, log: Log): Loci => ({
  matrices: distancesByLocus(genotypes, options, log),
  locAgg: options.locAgg,
});

interface LociJob {
  network: string;
  'genetic distances': string;
  '--weight': Weighting | undefined;
  '--allow-negative': boolean;
  '--loc-agg': AggregatorName;
}

interface Payload {
  loci: LocusFit[];
  /** Over all the loci, and so only in the first shard. */
  observed?: Float64Array;
}

const digestOfRoutes = ({ siteNames, siteNodes, edges }: Routes): string =>
  digestOf([siteNames, siteNodes, edges.map(({ from, to, km }) => [from, to, km])]);

/** Reads every locus, so that each shard can vouch for the same data, and fits some. */
async function fitSome(
  { matrices, locAgg = 'ARITH' }: Loci,
  isWanted: (index: number) => boolean,
  fitJob: FitJob,
  log: Log,
): Promise<FittedLoci & { job: LociJob }> {
  const hash = createHash('sha256');
  const fitted = await fitLoci(matrices, fitJob, locAgg, log, (index, locus, values) => {
    // The bits of a NaN depend on the processor.
    hash.update(JSON.stringify(locus)).update(values.map((d) => (Number.isNaN(d) ? -Infinity : d)));
    return isWanted(index);
  });
  const job = {
    network: digestOfRoutes(fitJob.routes),
    'genetic distances': hash.digest('hex'),
    '--weight': fitOptionsOf(fitJob.args).weighting,
    '--allow-negative': fitJob.args['allow-negative'],
    '--loc-agg': locAgg,
  };
  return { ...fitted, job };
}

/** The loci are dealt out in turn, since their number is not known until the last is read. */
export async function fitShard(shard: Shard, all: Loci, fitJob: FitJob, run: Run): Promise<void> {
  const isWanted = (index: number): boolean => isDealtTo(shard, index);
  const { loci, observed, job } = await fitSome(all, isWanted, fitJob, run.log);
  run.log.note(`shard ${shard.index}/${shard.count} has ${count(loci.length, 'locus', 'loci')}`);
  const payload: Payload = { loci, observed: shard.index === 1 ? observed.values : undefined };
  await writePart(run, fitJob.args.output, { shard, job: { ...job }, payload });
}

/** Options that the call leaves out come from the parts. With `matrices`, nothing does. */
export async function mergeFits(
  paths: readonly string[],
  { matrices, locAgg }: Partial<Loci>,
  fitJob: FitJob,
  run: Run,
): Promise<LociFit> {
  const { routes, args } = fitJob;
  const whole = matrices && (await fitSome({ matrices, locAgg }, () => false, fitJob, run.log)).job;
  const { job, payloads } = await readParts<Payload, LociJob>(run, paths, (stored) => ({
    ...stored,
    network: digestOfRoutes(routes),
    ...(args.weight && { '--weight': args.weight }),
    ...(args['allow-negative'] && { '--allow-negative': true }),
    ...(locAgg && { '--loc-agg': locAgg }),
    ...whole,
  }));
  const shares: Payload[] = [];
  for await (const payload of payloads) shares.push(payload);
  const loci = shares[0].loci.flatMap((_, turn) => shares.flatMap((each) => each.loci[turn] ?? []));
  const observed = { names: routes.siteNames, values: shares[0].observed as Float64Array };
  const settled = { ...args, weight: job['--weight'], 'allow-negative': job['--allow-negative'] };
  return aggregateLoci({ loci, observed }, { ...fitJob, args: settled }, job['--loc-agg'], run);
}
