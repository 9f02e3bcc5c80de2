import type { Run, Shard } from '@thalweg/cli';
import { count } from '@thalweg/cli/errors';
import { search, startSearch, type Replicate, type Scorer } from '@thalweg/resistance';
import {
  Checkpoint,
  poolReplicates,
  withRunner,
  writeSearches,
  type Pooled,
  type Runner,
  type Survey,
} from '@thalweg/resistance-files';
import type { GaArguments } from './flags.js';
import { checkpointPath, planOf, rankingOf, settingsOf, spaceOf } from './plan.js';

export interface Outcome extends Pick<Pooled, 'hall'>, Partial<Pick<Pooled, 'tables'>> {
  seed: number | null;
  /** To remove once the results are safe. */
  checkpoint?: Checkpoint;
}

interface Searched {
  replicates: Replicate[];
  seed: number;
  checkpoint?: Checkpoint;
}

/** `conclude` is called while the threads are still there. */
function searchThen<Result>(
  scorer: Scorer,
  args: GaArguments,
  run: Run,
  conclude: (searched: Searched, runner: Runner) => Promise<Result>,
): Promise<Result> {
  const { log } = run;
  const { problem } = scorer;
  const plan = planOf(args, problem.terrain.covariates.length);
  const path = checkpointPath(args);
  const settings = {
    ...settingsOf(args, plan),
    ...(args.shard && { shard: `${args.shard.index}/${args.shard.count}` }),
  };
  const checkpoint = path === undefined ? undefined : new Checkpoint(path, problem, settings);
  if (path !== undefined) run.outputs.protect(path);
  if (!args.resume) checkpoint?.claim(log);
  const state =
    (args.resume ? checkpoint?.resume(args.seed, log) : undefined) ?? startSearch(run.seed());

  const space = spaceOf(args);
  const worker = new URL('./resist-ga.worker.js', import.meta.url);
  return withRunner(scorer, { space, threads: args.threads, worker }, async (runner) => {
    const onStep = (): void => checkpoint?.saveIfDue(state);
    const replicates = await search(state, plan, { problem, space }, { runner, log, onStep });
    if (args.bootstrap) checkpoint?.save(state);
    return conclude({ replicates, seed: state.seed, checkpoint }, runner);
  });
}

export const runSearch = (scorer: Scorer, args: GaArguments, run: Run): Promise<Outcome> =>
  searchThen(scorer, args, run, async ({ replicates, seed, checkpoint }, runner) => {
    const pooling = { ranking: rankingOf(args), draws: args.bootstrap, seed };
    const pooled = await poolReplicates(replicates, scorer, pooling, runner, run.log);
    return { ...pooled, seed, checkpoint };
  });

export const runShard = (
  shard: Shard,
  { choices }: Survey,
  scorer: Scorer,
  args: GaArguments,
  run: Run,
): Promise<void> =>
  searchThen(scorer, args, run, async ({ replicates, seed, checkpoint }) => {
    const { problem } = scorer;
    const plan = planOf(args, problem.terrain.covariates.length);
    run.log.note(
      `shard ${shard.index}/${shard.count} has ${replicates.length} of ${count(plan.replicates, 'replicate')}`,
    );
    const job = {
      covariates: choices,
      'allowed models': spaceOf(args),
      '--per-km': args['per-km'],
      '--by-edge': args['by-edge'],
      '--pop-agg': args['pop-agg'] ?? 'ARITH',
      '--penalty': problem.penalty,
      '--fit': args.fit,
      '--max-hof-size': rankingOf(args).mostModels,
      '--seed': seed,
    };
    const settings = settingsOf(args, plan);
    await writeSearches(run, args.output ?? '-', { shard, problem, job, settings, replicates });
    await run.outputs.commit();
    checkpoint?.remove();
  });
