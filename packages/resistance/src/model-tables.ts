import { DataError, quote } from '@thalweg/cli/errors';
import type { Table } from '@thalweg/tables';
import { keptModels, type Hall } from './hall.js';
import { byImportance, importanceOf } from './importance.js';
import type { MlpeFit } from './mlpe.js';
import { aicOf, SLOPE_PARAMETERS, termOf, type Model } from './model.js';
import type { Scorer } from './scorer.js';
import type { Replicate } from './search.js';

// Names and columns are ResistNet's, where it has the table.

export const termColumns = (name: string): string[] =>
  ['', '_weight', '_trans', '_shape'].map((suffix) => name + suffix);

function hallHeader(covariates: readonly string[]): string[] {
  return [
    'fitness',
    ...covariates.flatMap(termColumns),
    ...['loglik', 'r2m', 'aic', 'delta_aic_null', 'delta_aic_best'],
    ...['akaike_weight', 'acc_akaike_weight', 'keep', 'k'],
  ];
}

export function assertDistinctColumns(covariates: readonly string[]): void {
  const header = hallHeader(covariates);
  const repeated = header.find((name, i) => header.indexOf(name) < i);
  if (repeated === undefined) return;
  throw new DataError(
    `the hall of fame would have two columns ${quote(repeated)}; rename that covariate`,
  );
}

export function hallTable({ covariates, models }: Hall): Table {
  const termCells = (model: Model, covariate: number): number[] => {
    const term = termOf(model, covariate);
    return term ? [1, term.weight, term.transform, term.shape] : [0, NaN, NaN, NaN];
  };
  return {
    header: hallHeader(covariates),
    rows: models.map((each) => [
      each.fitness,
      ...covariates.flatMap((_, covariate) => termCells(each.model, covariate)),
      ...[each.loglik, each.r2m, each.aic, each.deltaAicNull, each.deltaAicBest],
      ...[each.weight, each.accumulatedWeight, each.keep ? 'True' : 'False', each.k],
    ]),
  };
}

export function specTable(model: Model, covariates: readonly string[]): Table {
  return {
    header: ['VAR', 'WEIGHT', 'TRANSFORM', 'SHAPE'],
    rows: model.map((term) => [
      covariates[term.covariate],
      term.weight,
      term.transform,
      term.shape,
    ]),
  };
}

export function importanceTable(hall: Hall): Table {
  return {
    header: ['variable', 'RVI'],
    rows: byImportance(hall).map(({ covariate, rvi }) => [covariate, rvi]),
  };
}

export function averageWeightsTable(hall: Hall): Table {
  const sorted = importanceOf(hall).sort((a, b) => b.maw - a.maw);
  return {
    header: ['variable', 'MAW'],
    rows: sorted.map(({ covariate, maw }) => [covariate, maw]),
  };
}

export function nullModelTable(scorer: Scorer): Table {
  const { loglik = NaN, r2m = NaN } = scorer.fitDistance() ?? {};
  const aic = aicOf(loglik, SLOPE_PARAMETERS);
  return {
    header: ['', 'loglik', 'aic', 'r2m', 'delta_aic_null'],
    rows: [
      ['distance_only', loglik, aic, r2m, scorer.nullAic - aic],
      ['null', scorer.mlpe.nullFit.loglik, scorer.nullAic, 0, 0],
    ],
  };
}

export function coefficientsTable(hall: Hall, scorer: Scorer): Table {
  const row = (name: string | number, fit?: MlpeFit): unknown[] => [
    name,
    ...[
      fit?.loglik,
      fit?.intercept,
      fit?.slope,
      fit?.siteVariance,
      fit?.residualVariance,
      fit?.r2m,
    ],
  ];
  return {
    header: ['model', 'loglik', 'intercept', 'slope', 'var_pop', 'var_residual', 'r2m'],
    rows: [
      row('null', scorer.mlpe.nullFit),
      row('distance_only', scorer.fitDistance()),
      ...keptModels(hall).map(({ fit }, i) => row(i, fit)),
    ],
  };
}

export function fitnessLogTable(replicates: readonly Replicate[]): Table {
  const ifSeveral = <Cell>(cell: Cell): Cell[] => (replicates.length > 1 ? [cell] : []);
  return {
    header: ['Generation', 'Worst', 'Best', 'Mean', 'Stdev', ...ifSeveral('Replicate')],
    rows: replicates.flatMap(({ history }, replicate) =>
      history.map((summary, generation) => [
        generation + 1,
        ...summary,
        ...ifSeveral(replicate + 1),
      ]),
    ),
  };
}
