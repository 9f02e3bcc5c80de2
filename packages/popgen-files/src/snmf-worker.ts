import { workerData } from '@thalweg/numerics';
import { runSnmf, type SnmfProblem, type SnmfRun, type SnmfTask } from '@thalweg/popgen';

export async function snmfWorker(): Promise<(task: SnmfTask) => SnmfRun> {
  const problem = await workerData<SnmfProblem>();
  return (task) => runSnmf(problem, task);
}
