import { readEntries } from '@thalweg/plot-files';
import {
  fitnessFigure,
  importanceFigure,
  modelsFigure,
  responseFigure,
  type Response,
} from '@thalweg/plots';
import { responseCurve, type Model } from '@thalweg/resistance';
import { readModelSpec, readRun } from '@thalweg/resistance-files';
import type { Drawing } from './context.js';

const maker = 'resist-ga -o';

export const importance: Drawing = async ({ sources, style, log }) => {
  const { input } = sources.need('a varImportance table', 'importance');
  const variables = await readEntries(input, { landmark: 'RVI', maker }, log, (entry) => ({
    name: entry.text('variable'),
    rvi: entry.number('RVI'),
  }));
  return importanceFigure(variables, style);
};

export const fitness: Drawing = async ({ sources, style, log }) => {
  const { input } = sources.need('a FitnessLog table', 'fitness');
  const generations = await readEntries(input, { landmark: 'Generation', maker }, log, (entry) => ({
    replicate: entry.has('Replicate') ? entry.text('Replicate') : '',
    generation: entry.number('Generation'),
    best: entry.number('Best'),
    mean: entry.number('Mean'),
    worst: entry.number('Worst'),
  }));
  return fitnessFigure(generations, style);
};

export const models: Drawing = async ({ sources, style, log }) =>
  modelsFigure(
    (await readRun(sources.need('a hall of fame', 'hall').input, false, log)).models,
    style,
  );

function responsesOf(covariates: readonly string[], kept: readonly Model[]): Response[] {
  return covariates
    .map((covariate, i) => ({
      covariate,
      curves: kept
        .flat()
        .filter((term) => term.covariate === i)
        .map(responseCurve),
    }))
    .filter(({ curves }) => curves.length > 0);
}

export const response: Drawing = async ({ sources, style, log }) => {
  const { input, role } = sources.need('a hall of fame or a model', 'hall', 'model');
  if (role !== 'hall') {
    const { covariates, model } = await readModelSpec(input, log);
    return responseFigure(responsesOf(covariates, [model]), style);
  }
  const { covariates, models: all, record, isResistNet } = await readRun(input, false, log);
  if (isResistNet && !record) {
    log.warn(
      `${input.name} is ResistNet's, which loses its shapes; the curves may not be those that it fitted`,
    );
  }
  const kept = all.filter(({ keep }, i) => keep || i === 0).map(({ model }) => model);
  const responses = responsesOf(covariates, kept).map((each): Response => {
    const known = record?.covariates.find(({ name }) => name === each.covariate);
    return { ...each, range: known && [known.min, known.max] };
  });
  return responseFigure(responses, style);
};
