import { SILENT, type Log } from '@thalweg/cli/errors';
import type { Table } from '@thalweg/tables';
import { buildHall, type Hall, type Ranking } from './hall.js';
import { importanceOf } from './importance.js';
import { describeModel, setOf } from './model.js';
import type { Scorer } from './scorer.js';
import { modelsOf, type Replicate } from './search.js';

/** How near the pooled best a search must come, by each criterion, to have found the same. */
const SAME_FITNESS = { aic: 0.5, delta: 0.5, loglik: 0.25, r2m: 0.005 };

/** Says how well independent searches agree, and gives a row for each. */
export function compareReplicates(
  replicates: readonly Replicate[],
  pooled: Hall,
  scorer: Scorer,
  ranking: Ranking,
  log: Log,
): Table {
  const halls = replicates.map((each) => buildHall(scorer, modelsOf(each), ranking, SILENT));
  const [overall] = pooled.models;
  const bests = halls.map(({ models }) => models[0]);
  const gaps = bests.map(({ fitness }) => Math.abs(fitness - overall.fitness));
  const rvis = halls.map((hall) => importanceOf(hall).map(({ rvi }) => rvi));
  const spreads = pooled.covariates.map((_, covariate) => {
    const values = rvis.map((row) => row[covariate]);
    return Math.max(...values) - Math.min(...values);
  });

  const near = SAME_FITNESS[ranking.criterion];
  const agreeing = gaps.filter((gap) => gap <= near).length;
  const alike = bests.filter(({ model }) => setOf(model) === setOf(overall.model)).length;
  const summary =
    `${agreeing} of ${halls.length} replicate searches agree on the best ${ranking.criterion} ` +
    `within ${near}, and ${alike} on its covariates; ` +
    `RVI differs between them by at most ${Math.max(...spreads).toFixed(2)}`;
  if (agreeing === halls.length) log.note(summary);
  else log.warn(`${summary}; raise --size, --nfail or --polish`);

  return {
    header: [
      ...['replicate', 'generations', 'fitness', 'gap_to_best', 'covariates'],
      ...pooled.covariates.map((name) => `${name}_RVI`),
    ],
    rows: bests.map(({ fitness, model }, i) => [
      ...[i + 1, replicates[i].history.length, fitness, gaps[i]],
      describeModel(model, pooled.covariates),
      ...rvis[i],
    ]),
  };
}
