// The runs of one call, scattered over several and gathered again.
import {
  digestOf,
  isDealtTo,
  readParts,
  writePart,
  type Job,
  type Run,
  type Shard,
} from '@thalweg/cli';
import { count } from '@thalweg/cli/errors';
import type { DosageMatrix } from '@thalweg/genotypes';
import { USUAL_SNMF, type SnmfRun } from '@thalweg/popgen';
import type { RunArguments } from './ancestry-flags.js';
import {
  assertFittable,
  chooseAmong,
  planTasks,
  runTasks,
  type AncestryFit,
  type AncestryPlan,
} from './fit-ancestry.js';

function jobOf(
  { samples, ploidy, calls }: DosageMatrix,
  { ks, settings = USUAL_SNMF, neighbourhood }: AncestryPlan,
  repetitions: number,
  seed: number,
): Job {
  const flags = Object.entries({ ...settings, repetitions, seed });
  return {
    genotypes: digestOf([samples, ploidy, calls.words]),
    '-K': ks,
    '--coords': neighbourhood ? digestOf(neighbourhood) : null,
    ...Object.fromEntries(flags.map(([name, value]) => [`--${name}`, value])),
  };
}

/** Writes the shard's runs to `output`, as a part. */
export async function fitAncestryShard(
  matrix: DosageMatrix,
  plan: AncestryPlan,
  shard: Shard,
  { repetitions = 1, threads, output }: RunArguments,
  run: Run,
): Promise<void> {
  assertFittable(matrix, plan.ks);
  const all = planTasks(plan.ks, repetitions, run.seed());
  // A larger K takes longer, so the runs are dealt out in turn.
  const tasks = all.toSorted((a, b) => a.k - b.k).filter((_, i) => isDealtTo(shard, i));
  const payload = await runTasks(matrix, plan, tasks, { threads, log: run.log });
  run.log.note(`made ${tasks.length} of ${count(all.length, 'run')}`);
  const job = jobOf(matrix, plan, repetitions, run.seed());
  await writePart(run, output, { shard, job, payload });
}

export async function mergeAncestry(
  matrix: DosageMatrix,
  plan: AncestryPlan,
  paths: readonly string[],
  { repetitions = 1 }: RunArguments,
  run: Run,
): Promise<AncestryFit> {
  const job = jobOf(matrix, plan, repetitions, run.seed());
  const runs: SnmfRun[][] = [];
  for await (const payload of (await readParts<SnmfRun[]>(run, paths, job)).payloads)
    runs.push(payload);
  return { ...chooseAmong(runs.flat(), plan.ks, run.log), seed: run.seed() };
}
