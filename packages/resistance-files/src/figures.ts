import type { Run } from '@thalweg/cli';
import { RESISTANCE } from '@thalweg/network';
import { writeFigure } from '@thalweg/plot-files';
import {
  importanceFigure,
  modelsFigure,
  networkFigure,
  scatterFigure,
  subgraphFigure,
  type Figure,
} from '@thalweg/plots';
import {
  averageResistances,
  importanceOf,
  pairResistances,
  withResistance,
  type Hall,
  type Scorer,
} from '@thalweg/resistance';
import type { Survey } from './load.js';

/** ResistNet's figures. The one of the pairs needs the genetic distances, which a scorer has. */
export async function writeFigures(
  pathOf: (ending: string) => string,
  { hall, survey, scorer }: { hall: Hall; survey: Survey; scorer?: Scorer },
  run: Run,
): Promise<void> {
  const write = (name: string, figure: Figure): Promise<void> =>
    writeFigure(pathOf(`${name}.pdf`), figure, run);
  const units = averageResistances(survey.terrain, hall);
  await write('minimalSubgraph', subgraphFigure(survey.network));
  await write('pairPlot', modelsFigure(hall.models));
  await write(
    'varImportance',
    importanceFigure(importanceOf(hall).map(({ covariate, rvi }) => ({ name: covariate, rvi }))),
  );
  await write(
    'Model-Average.streamsByResistance',
    networkFigure(withResistance(survey, units), { by: RESISTANCE }),
  );
  if (!scorer)
    return run.log.note('PairwiseRegplot is not drawn without the genetic distances (-g)');
  await write(
    'Model-Average.PairwiseRegplot',
    scatterFigure(
      { label: 'Genetic distance', matrix: scorer.problem.genetic },
      { label: 'Model-averaged resistance of the route', matrix: pairResistances(survey, units) },
    ),
  );
}
