import { threadCount } from '@thalweg/cli';
import type { Log } from '@thalweg/cli/errors';
import { WorkerPool, workerData } from '@thalweg/numerics';
import {
  bootstrap,
  buildHall,
  compareReplicates,
  createTaskHandler,
  fitnessLogTable,
  modelsOf,
  type Hall,
  type Ranking,
  type Replicate,
  type Scorer,
  type Space,
  type Setting,
  type Task,
  type TaskResult,
} from '@thalweg/resistance';
import type { Table } from '@thalweg/tables';

export type Runner = WorkerPool<Task, TaskResult>;

export interface Pooled {
  hall: Hall;
  /** By the end of their files' names. */
  tables: Record<string, Table>;
}

/** What a tool's worker module exports. */
export const taskWorker = async (): Promise<ReturnType<typeof createTaskHandler>> =>
  createTaskHandler(await workerData<Setting>());

export async function withRunner<Result>(
  scorer: Scorer,
  { space, threads, worker }: { space: Space; threads?: number; worker: URL },
  work: (runner: Runner) => Promise<Result>,
): Promise<Result> {
  const setting = { problem: scorer.problem, space };
  const runner: Runner = new WorkerPool({
    threads: threadCount(threads),
    worker,
    data: setting,
    runHere: createTaskHandler(setting, scorer),
  });
  try {
    return await work(runner);
  } finally {
    await runner.close();
  }
}

/** One hall of fame from independent searches, and the tables on how far to trust it. */
export async function poolReplicates(
  replicates: readonly Replicate[],
  scorer: Scorer,
  { ranking, draws, seed }: { ranking: Ranking; draws?: number; seed: number },
  runner: Runner,
  log: Log,
): Promise<Pooled> {
  const hall = buildHall(scorer, replicates.flatMap(modelsOf), ranking, log);
  const tables: Record<string, Table> = { 'FitnessLog.tsv': fitnessLogTable(replicates) };
  if (replicates.length > 1) {
    tables['Replicates.tsv'] = compareReplicates(replicates, hall, scorer, ranking, log);
  }
  if (draws) {
    const siteCount = scorer.problem.genetic.names.length;
    const support = await bootstrap(hall, { draws, seed, siteCount }, runner, log);
    tables['Bootstrap.tsv'] = support.models;
    tables['BootstrapImportance.tsv'] = support.covariates;
  }
  return { hall, tables };
}
