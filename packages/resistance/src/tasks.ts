import { createRandom, type TaskRunner } from '@thalweg/numerics';
import { detour, reshape, toggle } from './explore.js';
import type { Model } from './model.js';
import { unpack } from './pack.js';
import { refitOnSubsample } from './subsample.js';
import { Scorer, type Candidate, type Problem } from './scorer.js';
import type { Space } from './space.js';
import { tune, type Effort } from './tune.js';

/** Work that any thread can do. Each gives merits or models, which depend on nothing else. */
export type Task =
  | { kind: 'score'; packed: Float64Array }
  | { kind: 'tune'; model: Model; effort: Effort }
  | { kind: 'reshape' | 'toggle' | 'detour'; model: Model; covariate: number }
  | { kind: 'subsample'; models: readonly Model[]; seed: number };

export type TaskResult = number[] | Candidate[];
export type Runner = TaskRunner<Task, TaskResult>;

/** What each thread needs once. */
export interface Setting {
  problem: Problem;
  space: Space;
}

export function createTaskHandler(
  { problem, space }: Setting,
  scorer = new Scorer(problem),
): (task: Task) => TaskResult {
  return (task) => {
    switch (task.kind) {
      case 'score':
        return unpack(task.packed).map((model) => scorer.merit(model));
      case 'tune':
        return [tune(scorer, space, task.model, task.effort)];
      case 'reshape':
      case 'toggle':
      case 'detour':
        return { reshape, toggle, detour }[task.kind](scorer, space, task.model, task.covariate);
      case 'subsample':
        return refitOnSubsample(problem, space, task.models, createRandom(task.seed));
    }
  };
}
