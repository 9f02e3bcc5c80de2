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

/** A thread ended or failed for a reason that does not lie in its task. */
export class WorkerError extends Error {
  override readonly name = 'WorkerError';

  constructor(cause: unknown) {
    super(cause instanceof Error ? cause.message : String(cause), { cause });
  }
}

/** Small jobs and single tasks stay on this thread. */
export class WorkerPool<Task, Result> implements TaskRunner<Task, Result> {
  readonly threads: number;
  private pool?: Tinypool;
  private spentMs = 0;
  private death?: WorkerError;
  private onDeath?: (death: WorkerError) => void;

  constructor(private readonly options: PoolOptions<Task, Result>) {
    this.threads = options.threads;
  }

  /** `onResult` hears of each result as soon as it is there, in no fixed order. */
  async map(tasks: readonly Task[], onResult?: (result: Result) => void): Promise<Result[]> {
    const { threads, runHere, aloneMs = ALONE_MS } = this.options;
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

    const pool = (this.pool ??= await this.start());
    let failed: { task: Task } | undefined;
    try {
      const rest = await new Promise<Result[]>((resolve, reject) => {
        if (this.death) throw this.death;
        this.onDeath = reject;
        const running = tasks.slice(results.length).map(async (task) => {
          const result = (await pool.run(task).catch((error: unknown) => {
            failed ??= { task };
            throw error;
          })) as Result;
          onResult?.(result);
          return result;
        });
        Promise.all(running).then(resolve, reject);
      });
      return results.concat(rest);
    } catch (error) {
      if (this.death || !failed) throw this.death ?? error;
      // An error loses its class between threads. If the task is at fault, it fails here too.
      runHere(failed.task);
      throw new WorkerError(error);
    }
  }

  async close(): Promise<void> {
    const hadDied = this.death !== undefined;
    const closing = this.pool?.destroy().catch(() => {});
    // It would wait for ever for the exit of a thread that has gone.
    if (!hadDied) await closing;
  }

  private async start(): Promise<Tinypool> {
    const { threads, worker, data } = this.options;
    const pool = new (await import('tinypool')).Tinypool({
      filename: worker.href,
      workerData: data,
      minThreads: threads,
      maxThreads: threads,
    });
    const die = (cause: unknown): void => {
      this.death ??= new WorkerError(cause);
      this.onDeath?.(this.death);
    };
    pool.on('error', die);
    for (const thread of pool.threads) {
      thread.on('error', die);
      // tinypool does not notice an exit, and would leave the thread's task waiting.
      thread.on('exit', (code: number) => die(`exit code ${code}`));
    }
    return pool;
  }
}

/** In a worker: the `data` that its pool was given. */
export async function workerData<Data>(): Promise<Data> {
  return (await import('tinypool')).Tinypool.workerData as Data;
}
