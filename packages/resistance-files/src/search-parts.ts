import { readParts, writePart, type Run, type Shard } from '@thalweg/cli';
import { DataError } from '@thalweg/cli/errors';
import type { AggregatorName } from '@thalweg/numerics';
import type {
  CovariateChoice,
  Criterion,
  Penalty,
  Problem,
  Replicate,
  Space,
} from '@thalweg/resistance';
import { digestOfProblem } from './digest.js';

/** What a merge needs to pose the searches' problem again, and to pool them as one run would. */
export interface SearchJob {
  covariates: CovariateChoice[];
  'allowed models': Space;
  '--per-km': boolean;
  '--by-edge': boolean;
  '--pop-agg': AggregatorName;
  '--penalty': Penalty;
  '--fit': Criterion;
  '--max-hof-size': number;
  '--seed': number;
}

export interface Searches {
  job: SearchJob;
  replicates: Replicate[];
  assertOf(problem: Problem): void;
}

/** `settings` are the flags that steer a search, which the shards must share as well. */
export function writeSearches(
  run: Run,
  path: string,
  part: {
    shard: Shard;
    problem: Problem;
    job: SearchJob;
    settings: object;
    replicates: Replicate[];
  },
): Promise<void> {
  const flags = Object.entries(part.settings).map(([name, value]): [string, unknown] => [
    `--${name}`,
    value,
  ]);
  const job = { data: digestOfProblem(part.problem), ...Object.fromEntries(flags), ...part.job };
  return writePart(run, path, { shard: part.shard, job, payload: part.replicates });
}

/** `given` holds those settings that the merging call repeats. */
export async function readSearches(
  run: Run,
  paths: readonly string[],
  given: Partial<SearchJob>,
): Promise<Searches> {
  const repeated = Object.entries(given).filter(
    ([, value]) => value !== undefined && value !== false,
  );
  const { job, payloads } = await readParts<Replicate[], SearchJob & { data: string }>(
    run,
    paths,
    (stored) => ({ ...stored, ...Object.fromEntries(repeated) }),
    'resist-ga',
  );
  const replicates: Replicate[] = [];
  for await (const share of payloads) replicates.push(...share);
  return {
    job,
    replicates,
    assertOf(problem) {
      if (digestOfProblem(problem) === job.data) return;
      throw new DataError(
        'it is of a search with other distances, sites or covariate values; give the network, -g and any coordinates that resist-ga had',
        paths[0],
      );
    },
  };
}
