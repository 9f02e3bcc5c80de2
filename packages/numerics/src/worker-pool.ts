import type { Tinypool } from 'tinypool';

/** Runs tasks whose results depend on the task alone, and gives the results in the tasks' order. */
export interface TaskRunner<Task, Result> {
  readonly threads: number;
  map(tasks: readonly Task[]): Promise<Result[]>;
}

export interface PoolOptions<Task, Result> {
  threads: number;
  /** A module whose default export does what `runHere` does. */
  worker: URL;
  /** What that module gets from `workerData`. */
  data: unknown;
  runHere: (task: Task) => Result;
  /** How long to work on this thread before others are worth starting. */
  aloneMs?: number;
}

const ALONE_MS = 250;

/** Small jobs and single tasks stay on this thread. */
export class WorkerPool<Task, Result> implements TaskRunner<Task, Result> {
  readonly threads: number;
  private pool?: Tinypool;
  private spentMs = 0;

  constructor(private readonly options: PoolOptions<Task, Result>) {
    this.threads = options.threads;
  }

  /** `onResult` hears of each result as soon as it is there, in no fixed order. */
  async map(tasks: readonly Task[], onResult?: (result: Result) => void): Promise<Result[]> {
    const { threads, worker, data, runHere, aloneMs = ALONE_MS } = this.options;
    const results: Result[] = [];
    for (const task of tasks) {
      if (threads > 1 && this.spentMs >= aloneMs && tasks.length - results.length > 1) break;
      const start = performance.now();
      const result = runHere(task);
      this.spentMs += performance.now() - start;
      results.push(result);
      onResult?.(result);
    }
    if (results.length === tasks.length) return results;

    const pool = (this.pool ??= new (await import('tinypool')).Tinypool({
      filename: worker.href,
      workerData: data,
      minThreads: threads,
      maxThreads: threads,
    }));
    const rest = tasks.slice(results.length).map(async (task) => {
      const result = (await pool.run(task)) as Result;
      onResult?.(result);
      return result;
    });
    return results.concat(await Promise.all(rest));
  }

  async close(): Promise<void> {
    await this.pool?.destroy();
  }
}

/** In a worker: the `data` that its pool was given. */
export async function workerData<Data>(): Promise<Data> {
  return (await import('tinypool')).Tinypool.workerData as Data;
}
