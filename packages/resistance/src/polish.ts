import { admit, STAGES, type Entry } from './archive.js';
import type { Candidate } from './scorer.js';
import { normalise, upright } from './space.js';
import type { Runner, Setting, Task } from './tasks.js';
import { CLOSELY, FULLY } from './tune.js';

export interface PolishPlan {
  capacity: number;
  /** How many of the best models have their neighbours tried. With 0, nothing is polished. */
  breadth: number;
}

/** A round's tasks do not see each other's results. Its size is fixed, whatever the threads. */
const TASKS_PER_ROUND = 32;
/** How many models go on to each stage, in multiples of the breadth. */
const REACH_OF_STAGE = {
  found: Infinity,
  tuned: Infinity,
  reshaped: 2,
  explored: 1,
  deepened: 0.2,
};

/** The least gain in merit that makes a model worth exploring again. */
const notableGain = ({ problem }: Setting): number => (problem.criterion === 'r2m' ? 1e-4 : 0.05);

const asTuned = (found: Candidate[]): Entry[] => found.map((each) => ({ ...each, stage: 'tuned' }));

function wantedStage(rank: number, { breadth }: PolishPlan): number {
  return STAGES.findLastIndex((stage) => rank < breadth * REACH_OF_STAGE[stage]);
}

export function sharePolished(archive: readonly Entry[], plan: PolishPlan): number {
  let [done, wanted] = [0, 0];
  archive.forEach(({ stage }, rank) => {
    done += Math.min(STAGES.indexOf(stage), wantedStage(rank, plan));
    wanted += wantedStage(rank, plan);
  });
  return done / wanted;
}

/** The models that await more work: first any that are not tuned, and then from the best down. */
export function pendingEntries(archive: readonly Entry[], plan: PolishPlan): Entry[] {
  if (plan.breadth === 0) return [];
  const untuned = archive.filter(({ stage }) => stage === 'found');
  if (untuned.length > 0) return untuned;
  const pending = archive.filter(
    ({ stage }, rank) => STAGES.indexOf(stage) < wantedStage(rank, plan),
  );
  // Detours cost most, so they wait until the ranking has settled.
  const cheaper = pending.filter(({ stage }) => stage !== 'explored');
  return cheaper.length > 0 ? cheaper : pending;
}

/** What takes a model to its next stage. */
function tasksFor({ model, stage }: Entry, { problem }: Setting): Task[] {
  if (stage === 'found') return [{ kind: 'tune', model, effort: CLOSELY }];
  if (stage === 'reshaped') {
    return problem.terrain.covariates.map((_, covariate) => ({ kind: 'toggle', model, covariate }));
  }
  const kind = stage === 'tuned' ? 'reshape' : 'detour';
  return model.map(({ covariate }) => ({ kind, model, covariate }));
}

/** One round of polish. Rounds go on while `pendingEntries` has any. */
export async function polish(
  archive: readonly Entry[],
  plan: PolishPlan,
  setting: Setting,
  runner: Runner,
): Promise<Entry[]> {
  const tasks: Task[] = [];
  const taken = new Set<Entry>();
  for (const entry of pendingEntries(archive, plan)) {
    taken.add(entry);
    if (tasks.push(...tasksFor(entry, setting)) >= TASKS_PER_ROUND) break;
  }
  const found = (await runner.map(tasks)).flat() as Candidate[];
  const advanced = archive.map((entry): Entry =>
    taken.has(entry) ? { ...entry, stage: STAGES[STAGES.indexOf(entry.stage) + 1] } : entry,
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
    model: normalise(upright(model, space), space),
    merit,
  }));
}
