import { DataError } from '@thalweg/cli/errors';
import type { Random } from '@thalweg/numerics';
import type { Model } from './model.js';
import { Scorer, type Problem } from './scorer.js';
import { selectSites } from './sites.js';
import type { Space } from './space.js';
import { CLOSELY, tune } from './tune.js';

/**
 * Sites are drawn without replacement. A site drawn twice would enter its pairs twice, as if they
 * were new evidence, and that favours the larger models.
 */
export const subsampleSize = (siteCount: number): number => Math.ceil(0.75 * siteCount);

/** Each model's merit once tuned to a random share of the sites; none if too few pairs are left. */
export function refitOnSubsample(
  problem: Problem,
  space: Space,
  models: readonly Model[],
  random: Random,
): number[] {
  const sites = [...problem.genetic.names.keys()];
  random.shuffle(sites);
  const drawn = sites.slice(0, subsampleSize(sites.length)).sort((a, b) => a - b);
  try {
    const scorer = new Scorer({ ...problem, ...selectSites(problem, drawn) });
    return models.map((model) => tune(scorer, space, model, CLOSELY).merit);
  } catch (error) {
    if (error instanceof DataError) return [];
    throw error;
  }
}
