import { count, DataError, type Log } from '@thalweg/cli/errors';
import { groupBy } from '@thalweg/numerics';
import type { MlpeFit } from './mlpe.js';
import { aicOf, parameterCount, setOf, type Model } from './model.js';
import type { Criterion, Scorer } from './scorer.js';
import { covariateNames } from './terrain.js';

export interface ScoredModel {
  model: Model;
  loglik: number;
  r2m: number;
  aic: number;
  /** The null model's AIC less this one's. */
  deltaAicNull: number;
  k: number;
  /** Whether more resistance means more genetic distance. */
  isRightWay: boolean;
  /** Only for a model that was fitted here. */
  fit?: MlpeFit;
  /** Where models were fitted to different data, which. AICs compare only within one. */
  dataSet?: number;
}

export interface RankedModel extends ScoredModel {
  fitness: number;
  deltaAicBest: number;
  weight: number;
  accumulatedWeight: number;
  keep: boolean;
  /** Its part in the averages: its weight, renormalised over the kept models. */
  share: number;
}

/** The best model of each set of covariates, best first. */
export interface Hall {
  covariates: readonly string[];
  models: RankedModel[];
}

export interface Ranking {
  criterion: Criterion;
  mostModels: number;
  /** Models are kept until their Akaike weights pass this. */
  weightToKeep: number;
}

/** Nothing for a model that gives every reach, or every pair, the same resistance. */
function scoreModel(scorer: Scorer, model: Model): ScoredModel | undefined {
  const fit = scorer.fit(model);
  if (!fit) return undefined;
  const k = parameterCount(model, scorer.problem.penalty);
  const aic = aicOf(fit.loglik, k);
  const { loglik, r2m, slope } = fit;
  return {
    model,
    loglik,
    r2m,
    aic,
    deltaAicNull: scorer.nullAic - aic,
    k,
    isRightWay: slope > 0,
    fit,
  };
}

function fitnessOf({ aic, loglik, r2m, deltaAicNull }: ScoredModel, criterion: Criterion): number {
  return { aic, loglik, r2m, delta: deltaAicNull }[criterion];
}

function withoutWrongWay(models: ScoredModel[], log: Log): ScoredModel[] {
  const rightWay = models.filter(({ isRightWay }) => isRightWay);
  if (rightWay.length === 0) {
    log.warn(
      'genetic distance falls as resistance rises, in every model, so none explains resistance to ' +
        'gene flow; check that the matrix holds distances, and the signs of the weights',
    );
    return models;
  }
  if (rightWay.length < models.length) {
    const left = count(models.length - rightWay.length, 'model');
    log.note(`left out ${left} in which genetic distance falls as resistance rises`);
  }
  return rightWay;
}

/** Differences from the best AIC come first, so that no weight underflows along with the total. */
function weigh(
  rivals: ScoredModel[],
  { criterion, weightToKeep }: Ranking,
  dataSetCount: number,
): RankedModel[] {
  const best = rivals.reduce((least, { aic }) => Math.min(least, aic), Infinity);
  const support = rivals.map(({ aic }) => Math.exp((best - aic) / 2));
  const total = support.reduce((sum, each) => sum + each);
  let [keptCount, kept] = [0, 0];
  do kept += support[keptCount++];
  while (
    keptCount < rivals.length &&
    (weightToKeep >= 1 || kept / total < weightToKeep || kept === 0)
  );
  return rivals.map((rival, rank) => ({
    ...rival,
    fitness: fitnessOf(rival, criterion),
    deltaAicBest: rival.aic - best,
    weight: support[rank] / total / dataSetCount,
    accumulatedWeight: NaN,
    keep: rank < keptCount,
    share: rank < keptCount ? support[rank] / kept / dataSetCount : 0,
  }));
}

/** Models of different data sets are ranked, cut and kept apart, and each data set weighs the same. */
export function rankModels(
  scored: readonly ScoredModel[],
  covariates: readonly string[],
  ranking: Ranking,
  log: Log,
): Hall {
  const { criterion, mostModels } = ranking;
  const direction = criterion === 'aic' ? 1 : -1;
  const sorted = scored.toSorted(
    (a, b) =>
      Number(b.isRightWay) - Number(a.isRightWay) ||
      direction * (fitnessOf(a, criterion) - fitnessOf(b, criterion)) ||
      a.model.length - b.model.length,
  );
  const bySet = groupBy(sorted, ({ model, dataSet }) => `${dataSet} ${setOf(model)}`);
  const distinct = withoutWrongWay(
    [...bySet.values()].map(([best]) => best),
    log,
  );
  const dataSets = [...groupBy(distinct, ({ dataSet }) => dataSet).values()];
  const models = dataSets.flatMap((rivals) =>
    weigh(rivals.slice(0, mostModels), ranking, dataSets.length),
  );
  if (dataSets.length > 1) models.sort((a, b) => b.weight - a.weight);
  let accumulated = 0;
  for (const model of models) model.accumulatedWeight = Math.min(1, (accumulated += model.weight));
  return { covariates, models };
}

/** Fits each model and ranks them. */
export function buildHall(
  scorer: Scorer,
  models: readonly Model[],
  ranking: Ranking,
  log: Log,
): Hall {
  const scored = models.flatMap((model) => scoreModel(scorer, model) ?? []);
  if (scored.length > 0) {
    return rankModels(scored, covariateNames(scorer.problem.terrain), ranking, log);
  }
  throw new DataError(
    'no model can be fitted, since every reach or every pair gets the same resistance; ' +
      'choose other covariates or weights',
  );
}

export const keptModels = ({ models }: Hall): RankedModel[] => models.filter(({ keep }) => keep);
