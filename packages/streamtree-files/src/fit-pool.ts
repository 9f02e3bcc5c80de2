import { threadCount } from '@thalweg/cli';
import { DataError } from '@thalweg/cli/errors';
import type { Routes } from '@thalweg/network';
import { workerData, WorkerPool } from '@thalweg/numerics';
import { createFitter, type BriefFit, type FitOptions } from '@thalweg/streamtree';

interface Setting {
  routes: Routes;
  options: FitOptions;
}

/** An error's message, since its class would not survive the trip from a thread. */
type Outcome = BriefFit[] | string;

const VALUES_PER_TASK = 1 << 16;
const TASKS_PER_THREAD = 8;

function fitter({ routes, options }: Setting): (matrices: Float64Array[]) => Outcome {
  const fit = createFitter(routes, options);
  return (matrices) => {
    try {
      return matrices.map(fit);
    } catch (error) {
      if (error instanceof DataError) return error.message;
      throw error;
    }
  };
}

/** What a tool's worker module exports. */
export const fitWorker = async (): Promise<ReturnType<typeof fitter>> =>
  fitter(await workerData<Setting>());

/** Fits matrices over the routes' sites as they come, and reads on while the threads work. */
export async function fitAll(
  matrices: AsyncIterable<Float64Array> | Iterable<Float64Array>,
  setting: Setting,
  { threads: most, worker }: { threads?: number; worker: URL },
): Promise<BriefFit[]> {
  const threads = threadCount(most);
  const pool = new WorkerPool({ threads, worker, data: setting, runHere: fitter(setting) });
  const perTask = Math.ceil(VALUES_PER_TASK / setting.routes.siteNames.length ** 2);
  const rounds: Promise<Outcome[]>[] = [];
  let tasks: Float64Array[][] = [];
  const send = (): void => {
    const round = pool.map(tasks);
    // It is awaited below; a failure must not count as unheard before then.
    round.catch(() => {});
    rounds.push(round);
    tasks = [];
  };
  try {
    for await (const values of matrices) {
      if ((tasks.at(-1)?.length ?? perTask) === perTask) {
        if (tasks.length === threads * TASKS_PER_THREAD) {
          send();
          await rounds.at(-2);
        }
        tasks.push([]);
      }
      tasks[tasks.length - 1].push(values);
    }
    send();
    return (await Promise.all(rounds)).flat().flatMap((outcome) => {
      if (typeof outcome === 'string') throw new DataError(outcome);
      return outcome;
    });
  } finally {
    await Promise.allSettled(rounds);
    await pool.close();
  }
}
