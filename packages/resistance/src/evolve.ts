import { createRandom, deriveSeed } from '@thalweg/numerics';
import { admit, type Entry } from './archive.js';
import { Breeder, type Breeding } from './breed.js';
import type { Model } from './model.js';
import { pack } from './pack.js';
import { isRightWay, type Candidate } from './scorer.js';
import type { Runner, Setting } from './tasks.js';

export interface Stopping {
  mostGenerations: number;
  /** Stop after this many generations in which the best gained no more than the amount or share. */
  mostStalls: number;
  leastGain: number;
  leastGainShare: number;
  /** Generations before any counts as a stall. */
  burnIn: number;
}

/** The merits in one generation: worst, best, mean and standard deviation. Null if it has none. */
export type GenerationSummary = (number | null)[];

/** A search between two generations, as plain data. */
export interface Evolution {
  seed: number;
  population: Candidate[];
  archive: Entry[];
  history: GenerationSummary[];
  /** The best merit at the last gain that counted, and the generations since. */
  record: number | null;
  stalls: number;
}

export interface EvolutionPlan {
  breeding: Breeding;
  stopping: Stopping;
  capacity: number;
}

/** A few milliseconds of scoring, in units × terms: less is not worth a message to a thread. */
const LEAST_BATCH_WORK = 500_000;

export function startEvolution(seed: number): Evolution {
  return { seed, population: [], archive: [], history: [], record: null, stalls: 0 };
}

function summarise(population: readonly Candidate[]): GenerationSummary {
  const merits = population.map(({ merit }) => merit).filter(isRightWay);
  if (merits.length === 0) return [null, null, null, null];
  const mean = merits.reduce((sum, merit) => sum + merit) / merits.length;
  const squares = merits.reduce((sum, merit) => sum + (merit - mean) * (merit - mean), 0);
  return [merits[merits.length - 1], merits[0], mean, Math.sqrt(squares / merits.length)];
}

async function scoreAll(models: Model[], { problem }: Setting, runner: Runner): Promise<number[]> {
  const work = problem.terrain.extents.length * models.reduce((sum, { length }) => sum + length, 0);
  const batches = Math.min(runner.threads, Math.ceil(work / LEAST_BATCH_WORK));
  const cut = (batch: number): number => Math.round((batch * models.length) / batches);
  const tasks = Array.from({ length: batches }, (_, batch) => ({
    kind: 'score' as const,
    packed: pack(models.slice(cut(batch), cut(batch + 1))),
  }));
  return (await runner.map(tasks)).flat() as number[];
}

/** Breeds and scores one generation. Its draws follow from the seed and its number alone. */
export async function evolve(
  evolution: Evolution,
  { breeding, stopping, capacity }: EvolutionPlan,
  setting: Setting,
  runner: Runner,
): Promise<void> {
  const { population: parents, history } = evolution;
  const random = createRandom(deriveSeed(evolution.seed, history.length));
  const covariateCount = setting.problem.terrain.covariates.length;
  const breeder = new Breeder(covariateCount, setting.space, breeding, random);
  const models =
    parents.length === 0
      ? breeder.founders()
      : [parents[0].model, ...breeder.offspring(parents, breeding.size - 1)];

  const merits = new Map(parents.map(({ model, merit }) => [model, merit]));
  const fresh = models.filter((model) => !merits.has(model));
  (await scoreAll(fresh, setting, runner)).forEach((merit, i) => merits.set(fresh[i], merit));
  const scored = (model: Model): Candidate => ({ model, merit: merits.get(model) as number });
  const arrivals = fresh.map((model): Entry => ({ ...scored(model), stage: 'found' }));
  evolution.archive = admit(evolution.archive, arrivals, capacity);
  evolution.population = models.map(scored).sort((a, b) => b.merit - a.merit);
  history.push(summarise(evolution.population));

  const { record } = evolution;
  const best = evolution.population[0].merit;
  const needed = Math.max(stopping.leastGain, stopping.leastGainShare * Math.abs(record ?? 0));
  const hasGained =
    record === null || best - record > needed || isRightWay(best) !== isRightWay(record);
  if (hasGained) evolution.record = best;
  evolution.stalls = hasGained || history.length <= stopping.burnIn ? 0 : evolution.stalls + 1;
}

/** How many generations there will have been, unless the best model improves again. */
export function lastGeneration({ history, stalls }: Evolution, stopping: Stopping): number {
  const counted = Math.max(history.length, stopping.burnIn) - stalls;
  return Math.min(stopping.mostGenerations, counted + stopping.mostStalls);
}
