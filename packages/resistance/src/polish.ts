import { admit, type Entry } from './archive.js';
import type { Candidate } from './scorer.js';
import { normalise } from './space.js';
import type { Runner, Setting, Task } from './tasks.js';
import { CLOSELY, FULLY } from './tune.js';

export interface PolishPlan {
  capacity: number;
  /** How many of the best models have their neighbours tried. With 0, nothing is polished. */
  breadth: number;
}

/** A round's tasks do not see each other's results. Its size is fixed, whatever the threads. */
const TASKS_PER_ROUND = 32;

/** The least gain in merit that makes a model worth exploring again. */
const notableGain = ({ problem }: Setting): number => (problem.criterion === 'r2m' ? 1e-4 : 0.05);

const asTuned = (found: Candidate[]): Entry[] => found.map((each) => ({ ...each, stage: 'tuned' }));

/** The models that still await work: first any not tuned, then the best not explored. */
export function pendingEntries(archive: readonly Entry[], { breadth }: PolishPlan): Entry[] {
  if (breadth === 0) return [];
  const untuned = archive.filter(({ stage }) => stage === 'found');
  return [...untuned, ...archive.slice(0, breadth).filter(({ stage }) => stage === 'tuned')];
}

/** One round of polish. Rounds go on while `pendingEntries` has any. */
export async function polish(
  archive: readonly Entry[],
  plan: PolishPlan,
  setting: Setting,
  runner: Runner,
): Promise<Entry[]> {
  const pending = pendingEntries(archive, plan);
  const { stage } = pending[0];
  const covariates = [...setting.problem.terrain.covariates.keys()];
  const tasksFor = ({ model }: Entry): Task[] =>
    stage === 'found'
      ? [{ kind: 'tune', model, effort: CLOSELY }]
      : covariates.map((covariate) => ({ kind: 'explore', model, covariate }));
  const taken = pending
    .filter((entry) => entry.stage === stage)
    .slice(0, Math.ceil(TASKS_PER_ROUND / tasksFor(pending[0]).length));

  const found = (await runner.map(taken.flatMap(tasksFor))).flat() as Candidate[];
  const advanced = archive.map((entry): Entry =>
    taken.includes(entry) ? { ...entry, stage: stage === 'found' ? 'tuned' : 'explored' } : entry,
  );
  return admit(advanced, asTuned(found), plan.capacity, notableGain(setting));
}

/** Takes the best models to the last digits of their optima. */
export async function finish(
  archive: readonly Entry[],
  { breadth, capacity }: PolishPlan,
  { space }: Setting,
  runner: Runner,
): Promise<Candidate[]> {
  const tasks = archive
    .slice(0, breadth)
    .map(({ model }): Task => ({ kind: 'tune', model, effort: FULLY }));
  const tuned = (await runner.map(tasks)).flat() as Candidate[];
  return admit(archive, asTuned(tuned), capacity).map(({ model, merit }) => ({
    model: normalise(model, space),
    merit,
  }));
}
