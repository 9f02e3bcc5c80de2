import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { WorkerError } from '@thalweg/numerics';
import { scanBlocks, type Blocks, type Scan, type ScanSettings } from './vcf-scan.js';

/** Enough to keep a worker busy while this thread runs a kernel over a block of loci. */
const TASKS_PER_WORKER = 16;

interface Task {
  blocks: Blocks;
  isDone: boolean;
  scan?: Scan;
}

/**
 * Each run of blocks with its scan, in order. This thread scans too, when it would otherwise wait.
 * Only a few runs are in hand at once, however slow the reader.
 */
export async function* scanInOrder(
  runs: Iterator<Blocks>,
  settings: ScanSettings,
  workerCount: number,
): AsyncGenerator<Task> {
  const inHand: Task[] = [];
  let death: WorkerError | undefined;
  let wake = (): void => {};
  const workers = Array.from({ length: workerCount }, () => {
    const thread = new Worker(new URL('./vcf-scan.worker.js', import.meta.url), {
      workerData: settings,
    });
    const tasks: Task[] = [];
    const die = (cause: unknown): void => {
      death ??= new WorkerError(cause);
      wake();
    };
    thread.on('error', die).on('exit', (code) => die(`exit code ${code}`));
    thread.on('message', (scan?: Scan) => {
      Object.assign(tasks.shift() as Task, { isDone: true, scan });
      // A reader that stops early must not keep the process alive.
      if (tasks.length === 0) thread.unref();
      wake();
    });
    thread.unref();
    return { thread, tasks };
  });

  function take(): Task | undefined {
    if (inHand.length > 3 * TASKS_PER_WORKER * workerCount) return undefined;
    const next = runs.next();
    if (next.done) return undefined;
    inHand.push({ blocks: next.value, isDone: false });
    return inHand.at(-1);
  }

  try {
    for (;;) {
      if (death) throw death;
      for (const { thread, tasks } of workers) {
        for (let task; tasks.length < TASKS_PER_WORKER && (task = take()); tasks.push(task)) {
          thread.ref();
          thread.postMessage(task.blocks);
        }
      }
      if (inHand[0]?.isDone) yield inHand.shift() as Task;
      else {
        const task = take();
        if (task) Object.assign(task, { isDone: true, scan: scanBlocks(task.blocks, settings) });
        else if (inHand.length === 0) return;
        else await new Promise<void>((resolve) => (wake = resolve));
      }
      // The workers' messages come only between turns of the event loop.
      await setImmediate();
    }
  } finally {
    for (const { thread } of workers) void thread.terminate();
  }
}
