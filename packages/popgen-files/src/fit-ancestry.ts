import { threadCount, type Run } from '@thalweg/cli';
import { count, DataError, listSome, UsageError, type Log } from '@thalweg/cli/errors';
import { NO_CALL, unpackRow, type DosageMatrix } from '@thalweg/genotypes';
import { dot, WorkerPool } from '@thalweg/numerics';
import {
  bestK,
  comparableEntropies,
  runSnmf,
  summariseRuns,
  USUAL_SNMF,
  type KSummary,
  type Neighbourhood,
  type SnmfProblem,
  type SnmfRun,
  type SnmfSettings,
  type SnmfTask,
} from '@thalweg/popgen';
import type { RunArguments } from './ancestry-flags.js';
import { Project } from './project.js';

export interface AncestryPlan {
  ks: readonly number[];
  settings?: SnmfSettings;
  neighbourhood?: Neighbourhood;
  /** A module whose default export is `await snmfWorker()`. */
  worker: URL;
}

export interface AncestryFit {
  /** Every K that the project has, and the best of those asked for. */
  summaries: KSummary[];
  chosen: KSummary;
  seed: number;
}

/** From this many calls, one run takes longer than starting threads does. */
const MANY_CALLS = 1e6;

export function planTasks(
  ks: readonly number[],
  repetitions: number,
  seed: number,
  project?: Project,
): SnmfTask[] {
  const tasks = ks.flatMap((k) => {
    let run = 0;
    return Array.from({ length: repetitions }, () => {
      do run++;
      while (project?.has(k, run));
      return { k, run, seed };
    });
  });
  // A killed call then has some of every K.
  return tasks.sort((a, b) => a.run - b.run || a.k - b.k);
}

export async function runTasks(
  { calls, ploidy }: DosageMatrix,
  { settings = USUAL_SNMF, neighbourhood, worker }: AncestryPlan,
  tasks: SnmfTask[],
  { threads, log, project }: { threads?: number; log: Log; project?: Project },
): Promise<SnmfRun[]> {
  const problem: SnmfProblem = { ...settings, calls, ploidy, neighbourhood };
  const runner = new WorkerPool<SnmfTask, SnmfRun>({
    worker,
    threads: Math.min(threadCount(threads), tasks.length),
    data: problem,
    runHere: (task) => runSnmf(problem, task),
    aloneMs: calls.width * calls.rowCount >= MANY_CALLS ? 0 : undefined,
  });
  const work = tasks.reduce((sum, { k }) => sum + k, 0);
  let done = 0;
  try {
    log.progress?.('fitting ancestry', 0);
    return await runner.map(tasks, (run) => {
      project?.save(run);
      log.progress?.('fitting ancestry', (done += run.k) / work);
    });
  } finally {
    await runner.close();
  }
}

function report(asked: KSummary[], chosen: KSummary, log: Log): void {
  const { k, best } = chosen;
  if (asked.length > 1) {
    const means = comparableEntropies(asked);
    log.note(
      `mean cross-entropy by K: ${asked.map((each, i) => `${each.k}: ${means[i].toFixed(4)}`).join(', ')}`,
    );
  }
  const edge =
    asked.length > 1 && chosen === asked.at(-1)
      ? '; a larger K than was tried may be better still'
      : '';
  log.note(
    `the best is K = ${k}, run ${best.run}, with cross-entropy ${best.crossEntropy.toFixed(4)}${edge}`,
  );
  if (!best.converged)
    log.warn(`that run had not settled after ${count(best.iterations, 'iteration')}`);
}

function hasVariation({ calls }: DosageMatrix): boolean {
  for (let locus = 0; locus < calls.rowCount; locus++) {
    if (new Set(unpackRow(calls, locus)).add(NO_CALL).size > 2) return true;
  }
  return false;
}

export function assertFittable(matrix: DosageMatrix, ks: readonly number[]): void {
  const n = matrix.samples.length;
  if (ks.some((k) => k > n))
    throw new UsageError(
      `K = ${ks.at(-1)} is more than the ${n} samples with calls; ask for fewer`,
    );
  // Any division of the samples would fit as well as any other.
  if (!ks.includes(1) && !hasVariation(matrix))
    throw new DataError('no locus varies among the samples; check the file and the filters');
}

export function chooseAmong(
  runs: readonly SnmfRun[],
  ks: readonly number[],
  log: Log,
): Omit<AncestryFit, 'seed'> {
  const summaries = summariseRuns(runs);
  const asked = summaries.filter(({ k }) => ks.includes(k));
  const chosen = bestK(asked);
  report(asked, chosen, log);
  return { summaries, chosen };
}

/** Runs sNMF on a matrix in which every sample and locus has a call. */
export async function fitAncestry(
  matrix: DosageMatrix,
  plan: AncestryPlan,
  args: RunArguments,
  run: Run,
): Promise<AncestryFit> {
  const { ks, settings = USUAL_SNMF, neighbourhood } = plan;
  const { log } = run;
  assertFittable(matrix, ks);
  const graph = neighbourhood && dot(neighbourhood.degrees, neighbourhood.degrees).toPrecision(8);
  const recorded = {
    ...settings,
    lambda: neighbourhood ? settings.lambda : 0,
    graph: graph ?? null,
  };
  const project = args.project
    ? new Project(args.project, matrix, recorded, args['project-mode'] ?? 'continue', log)
    : undefined;
  const { repetitions = 1 } = args;
  const unrun = ks.filter((k) => !project?.runs.some((stored) => stored.k === k));
  if (repetitions === 0 && unrun.length > 0) {
    throw new DataError(
      `it has no run for K = ${listSome(unrun)}; raise --repetitions`,
      args.project,
    );
  }
  const seed = args.seed ?? project?.seed ?? run.seed();
  if (repetitions > 0) project?.begin(seed);

  const tasks = planTasks(ks, repetitions, seed, project);
  const fresh = await runTasks(matrix, plan, tasks, { threads: args.threads, log, project });
  for (const path of project?.paths() ?? []) run.outputs.protect(path);
  return { ...chooseAmong([...(project?.runs ?? []), ...fresh], ks, log), seed };
}
