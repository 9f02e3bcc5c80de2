import { compareNames } from '@thalweg/numerics';
import { setOf } from './model.js';
import { FLAT_MERIT, type Candidate } from './scorer.js';

/**
 * How far the polish has taken a model. After its own optimum, it has tried: each of its covariates
 * transformed anew; each covariate added or dropped; and two transformed anew at once.
 */
export const STAGES = ['found', 'tuned', 'reshaped', 'explored', 'deepened'] as const;
export type Stage = (typeof STAGES)[number];

export interface Entry extends Candidate {
  stage: Stage;
}

/** Best first; on a tie the smaller model, and then a fixed order. */
export function byMerit(a: Candidate, b: Candidate): number {
  return (
    b.merit - a.merit ||
    a.model.length - b.model.length ||
    compareNames(setOf(a.model), setOf(b.model))
  );
}

/**
 * The best model of each set of covariates, best first, and at most `capacity` of them. A model that
 * gains no more than `notable` on the one it replaces keeps that one's stage.
 */
export function admit(
  archive: readonly Entry[],
  arrivals: readonly Entry[],
  capacity: number,
  notable = 0,
): Entry[] {
  const toBeat = archive.length >= capacity ? archive[archive.length - 1].merit : FLAT_MERIT;
  const bySet = new Map(archive.map((entry) => [setOf(entry.model), entry]));
  for (const arrival of arrivals) {
    if (!(arrival.merit > toBeat)) continue;
    const set = setOf(arrival.model);
    const held = bySet.get(set);
    if (!held || arrival.merit > held.merit + notable) bySet.set(set, arrival);
    else if (arrival.merit > held.merit) bySet.set(set, { ...arrival, stage: held.stage });
  }
  return [...bySet.values()].sort(byMerit).slice(0, capacity);
}
