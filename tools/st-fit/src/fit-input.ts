import { allowOnlyIf, type Run } from '@thalweg/cli';
import type { Input } from '@thalweg/cli/io';
import { populationsOf } from '@thalweg/network';
import { distanceOptions, loadForDistances, warnOfIdleFlags } from '@thalweg/popgen-files';
import { fitNetwork } from '@thalweg/streamtree';
import {
  fitEachLocus,
  fitGenotypes,
  fitOptionsOf,
  fitShard,
  lociOf,
  mergeFits,
  type FitJob,
  type Loci,
  type LociFit,
} from '@thalweg/streamtree-files';
import { isLocusHeader, peekHeader, readLocusMatrices, readMatrix } from '@thalweg/tables';
import type { Args } from './flags.js';

async function fitByLocus(loci: Loci, job: FitJob, args: Args, run: Run): Promise<LociFit | void> {
  if (args.shard) return fitShard(args.shard, loci, job, run);
  if (args.merge.length > 0) return mergeFits(args.merge, loci, job, run);
  return fitEachLocus(loci.matrices, job, loci.locAgg, run);
}

/** A shard has no fit to give: it writes its part. */
export async function fitInput(
  data: Input,
  job: FitJob,
  args: Args,
  run: Run,
): Promise<LociFit | void> {
  const { network, routes } = job;
  if (args.genotypes) {
    const wanted = distanceOptions(args, populationsOf(network));
    warnOfIdleFlags(args, wanted.metric, run.log);
    const [genotypes, options] = await loadForDistances(data, args, wanted, run);
    return args['per-locus']
      ? fitByLocus(lociOf(genotypes, options, run.log), job, args, run)
      : fitGenotypes(genotypes, { ...options, perLocus: false }, job, run);
  }
  const { header, input } = await peekHeader(data);
  if (isLocusHeader(header)) {
    return fitByLocus(
      { matrices: readLocusMatrices(input, run.log), locAgg: args['loc-agg'] },
      job,
      args,
      run,
    );
  }
  allowOnlyIf(
    false,
    args,
    ['per-locus', 'loci', 'loc-agg', 'bootstrap', 'shard', 'merge'],
    '--genotypes, or the output of st-gendist --per-locus',
  );
  return fitNetwork(network, routes, await readMatrix(input, run.log), fitOptionsOf(args), run.log);
}
