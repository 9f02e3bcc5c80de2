import { keptModels, type Hall, type RankedModel } from './hall.js';
import { termOf } from './model.js';

export interface Importance {
  covariate: string;
  /** The share of the kept models' Akaike weight that has the covariate in. */
  rvi: number;
  /** Its weight, averaged over the kept models, with 0 where it is out. */
  maw: number;
}

/** In the order of the hall's covariates. */
export function importanceOf(hall: Hall): Importance[] {
  const kept = keptModels(hall);
  const total = (of: (model: RankedModel) => number): number =>
    kept.reduce((sum, each) => sum + each.share * of(each), 0);
  // Dividing by the rounded sum gives exactly 1 to a covariate that is in every kept model.
  const whole = total(() => 1);
  return hall.covariates.map((covariate, i) => ({
    covariate,
    rvi: total(({ model }) => (termOf(model, i) ? 1 : 0)) / whole,
    maw: total(({ model }) => termOf(model, i)?.weight ?? 0) / whole,
  }));
}

/** Highest RVI first. Of two in every kept model, first the one whose absence costs more AIC. */
export function byImportance(hall: Hall): Importance[] {
  const costOfAbsence = (covariate: number): number =>
    hall.models.reduce(
      (least, { model, deltaAicBest }) =>
        termOf(model, covariate) ? least : Math.min(least, deltaAicBest),
      Number.MAX_VALUE,
    );
  const all = importanceOf(hall);
  return [...all.keys()]
    .sort((a, b) => all[b].rvi - all[a].rvi || costOfAbsence(b) - costOfAbsence(a))
    .map((covariate) => all[covariate]);
}
