import { count, type Log } from '@thalweg/cli/errors';
import { deriveSeed } from '@thalweg/numerics';
import {
  evolve,
  lastGeneration,
  startEvolution,
  type Evolution,
  type EvolutionPlan,
  type GenerationSummary,
} from './evolve.js';
import { withoutIdleTerms, type Model } from './model.js';
import { finish, pendingEntries, polish, sharePolished, type PolishPlan } from './polish.js';
import type { Candidate } from './scorer.js';
import type { Runner, Setting } from './tasks.js';

export interface SearchPlan extends EvolutionPlan, PolishPlan {
  replicates: number;
  /** Only the replicates from `start` up to but not including `end`, counted from 0. */
  share?: [start: number, end: number];
}

/** What one independent search found: the best model of each set of covariates, best first. */
export interface Replicate {
  candidates: Candidate[];
  history: GenerationSummary[];
}

/** All that a search needs to go on from where it was, as plain data. */
export interface SearchState {
  seed: number;
  finished: Replicate[];
  current: Evolution | null;
}

export const startSearch = (seed: number): SearchState => ({ seed, finished: [], current: null });

export const modelsOf = ({ candidates }: Replicate): Model[] =>
  candidates.map(({ model }) => withoutIdleTerms(model));

function stopReason({ history, stalls }: Evolution, { stopping }: SearchPlan): string {
  const after = `stopped after ${count(history.length, 'generation')}`;
  return stalls >= stopping.mostStalls
    ? `${after}: the best model did not improve in the last ${stalls} (--nfail)`
    : `${after}: the limit was reached (--max-gen)`;
}

/** Runs or resumes a search. `onStep` is called wherever `state` could be stored to resume from. */
export async function search(
  state: SearchState,
  plan: SearchPlan,
  setting: Setting,
  { runner, log, onStep }: { runner: Runner; log: Log; onStep?: () => void },
): Promise<Replicate[]> {
  const { finished } = state;
  const [start, end] = plan.share ?? [0, plan.replicates];
  for (let index = start + finished.length; index < end; index++) {
    const evolution = (state.current ??= startEvolution(deriveSeed(state.seed, index)));
    const { history } = evolution;
    const label = plan.replicates > 1 ? `search ${index + 1} of ${plan.replicates}: ` : '';
    while (history.length < lastGeneration(evolution, plan.stopping)) {
      await evolve(evolution, plan, setting, runner);
      onStep?.();
      log.progress?.(`${label}breeding`, history.length / lastGeneration(evolution, plan.stopping));
    }
    log.note(label + stopReason(evolution, plan));

    while (pendingEntries(evolution.archive, plan).length > 0) {
      evolution.archive = await polish(evolution.archive, plan, setting, runner);
      onStep?.();
      log.progress?.(`${label}polishing`, sharePolished(evolution.archive, plan));
    }
    finished.push({ candidates: await finish(evolution.archive, plan, setting, runner), history });
    state.current = null;
    onStep?.();
  }
  return finished;
}
