import { threadCount, type Run } from '@thalweg/cli';
import { WorkerPool } from '@thalweg/numerics';
import {
  bootstrap,
  buildHall,
  compareReplicates,
  createTaskHandler,
  fitnessLogTable,
  modelsOf,
  search,
  startSearch,
  type Hall,
  type Scorer,
  type Task,
  type TaskResult,
} from '@thalweg/resistance';
import { Checkpoint } from '@thalweg/resistance-files';
import type { Table } from '@thalweg/tables';
import type { GaArguments } from './flags.js';
import { checkpointPath, planOf, rankingOf, settingsOf, spaceOf } from './plan.js';

export interface Outcome {
  hall: Hall;
  seed: number | null;
  tables?: Record<string, Table>;
  /** To remove once the results are safe. */
  checkpoint?: Checkpoint;
}

export async function runSearch(scorer: Scorer, args: GaArguments, run: Run): Promise<Outcome> {
  const { log } = run;
  const { problem } = scorer;
  const plan = planOf(args, problem.terrain.covariates.length);
  const path = checkpointPath(args);
  const checkpoint =
    path === undefined ? undefined : new Checkpoint(path, problem, settingsOf(args, plan));
  if (path !== undefined) run.outputs.protect(path);
  if (!args.resume) checkpoint?.claim(log);
  const state =
    (args.resume ? checkpoint?.resume(args.seed, log) : undefined) ?? startSearch(run.seed());

  const setting = { problem, space: spaceOf(args) };
  const runner = new WorkerPool<Task, TaskResult>({
    threads: threadCount(args.threads),
    worker: new URL('./resist-ga.worker.js', import.meta.url),
    data: setting,
    runHere: createTaskHandler(setting, scorer),
  });
  try {
    const onStep = (): void => checkpoint?.saveIfDue(state);
    const replicates = await search(state, plan, setting, { runner, log, onStep });
    const hall = buildHall(scorer, replicates.flatMap(modelsOf), rankingOf(args), log);
    const tables: Record<string, Table> = { 'FitnessLog.tsv': fitnessLogTable(replicates) };
    if (replicates.length > 1) {
      tables['Replicates.tsv'] = compareReplicates(replicates, hall, scorer, rankingOf(args), log);
    }
    if (args.bootstrap) {
      checkpoint?.save(state);
      const draws = {
        draws: args.bootstrap,
        seed: state.seed,
        siteCount: problem.genetic.names.length,
      };
      const support = await bootstrap(hall, draws, runner, log);
      tables['Bootstrap.tsv'] = support.models;
      tables['BootstrapImportance.tsv'] = support.covariates;
    }
    return { hall, seed: state.seed, tables, checkpoint };
  } finally {
    await runner.close();
  }
}
