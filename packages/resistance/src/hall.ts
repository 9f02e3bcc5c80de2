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
export function scoreModel(scorer: Scorer, model: Model): ScoredModel | undefined {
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
function weigh(models: ScoredModel[]): Map<ScoredModel, { deltaAicBest: number; weight: number }> {
  const dataSets = [...groupBy(models, ({ dataSet }) => dataSet).values()];
  return new Map(
    dataSets.flatMap((rivals) => {
      const best = rivals.reduce((least, { aic }) => Math.min(least, aic), Infinity);
      const support = ({ aic }: ScoredModel): number => Math.exp((best - aic) / 2);
      const total = rivals.reduce((sum, rival) => sum + support(rival), 0) * dataSets.length;
      return rivals.map((rival) => [
        rival,
        { deltaAicBest: rival.aic - best, weight: support(rival) / total },
      ]);
    }),
  );
}

export function rankModels(
  scored: readonly ScoredModel[],
  covariates: readonly string[],
  { criterion, mostModels, weightToKeep }: Ranking,
  log: Log,
): Hall {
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
  if (distinct.some(({ dataSet }) => dataSet !== distinct[0].dataSet)) {
    const weights = weigh(distinct);
    distinct.sort((a, b) => Number(weights.get(b)?.weight) - Number(weights.get(a)?.weight));
  }

  const retained = distinct.slice(0, mostModels);
  const weights = weigh(retained);
  let accumulatedWeight = 0;
  const models = retained.map((each, rank): RankedModel => {
    const { deltaAicBest, weight } = weights.get(each) as { deltaAicBest: number; weight: number };
    const keep = rank === 0 || weightToKeep >= 1 || accumulatedWeight < weightToKeep;
    accumulatedWeight = Math.min(1, accumulatedWeight + weight);
    return {
      ...each,
      fitness: fitnessOf(each, criterion),
      deltaAicBest,
      weight,
      accumulatedWeight,
      keep,
    };
  });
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
