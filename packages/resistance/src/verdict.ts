import { count, type Log } from '@thalweg/cli/errors';
import { keptModels, type Hall } from './hall.js';
import { aicOf, describeModel, SLOPE_PARAMETERS } from './model.js';
import type { Scorer } from './scorer.js';

/** Models within this much AIC of each other are about equally supported (Burnham & Anderson 2002). */
const CLEAR_MARGIN = 2;
/** Where only distance acts, the best of a search's models can gain about this much on it. */
const CHANCE_MARGIN = 10;
const FEW_SITES = 10;

export function reportBest(hall: Hall, log: Log): void {
  const [{ model, aic, r2m, deltaAicBest }] = hall.models;
  log.note(
    `best model: ${describeModel(model, hall.covariates)}, AIC ${aic.toFixed(2)}, ` +
      `R²m ${r2m.toFixed(3)}; kept ${keptModels(hall).length} of ${count(hall.models.length, 'model')}`,
  );
  if (deltaAicBest <= CLEAR_MARGIN) return;
  log.warn(
    `by AIC that model is ${deltaAicBest.toFixed(1)} behind another. Weights, RVI and the averages go by ` +
      'AIC, so they say little about it; for those, search with --fit aic',
  );
}

/** Says whether the covariates explain more than river distance, or than nothing at all. */
export function compareWithBaselines(hall: Hall, scorer: Scorer, log: Log): void {
  const [{ aic, deltaAicNull }] = hall.models;
  const distance = scorer.fitDistance();
  const margin = distance ? aicOf(distance.loglik, SLOPE_PARAMETERS) - aic : NaN;
  const advice = `a gain under ${CLEAR_MARGIN} is no evidence that these covariates resist gene flow`;
  const standing = (gain: number): string =>
    `its AIC is ${Math.abs(gain).toFixed(2)} ${gain < 0 ? 'higher' : 'lower'}`;
  if (margin < CLEAR_MARGIN) {
    log.warn(`the best model does not beat distance alone: ${standing(margin)}, and ${advice}`);
  } else if (margin < CHANCE_MARGIN && hall.models.length > 1) {
    log.warn(
      `the best model beats distance alone only narrowly: ${standing(margin)}, ` +
        `and the best of many models can gain up to about ${CHANCE_MARGIN} by chance`,
    );
  } else if (distance) log.note(`against distance alone, ${standing(margin)}`);
  if (deltaAicNull < CLEAR_MARGIN) {
    log.warn(
      `the best model does not beat the null model: ${standing(deltaAicNull)}, and ${advice}`,
    );
  }
  const sites = scorer.problem.genetic.names.length;
  if (sites < FEW_SITES)
    log.warn(`with only ${sites} sites, AIC favours models that are too large`);
}
