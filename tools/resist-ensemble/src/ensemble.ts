import type { Run } from '@thalweg/cli';
import { blame, listSome } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import type { Network } from '@thalweg/network';
import {
  buildHall,
  compareWithBaselines,
  covariateNames,
  gather,
  hallTable,
  poolAsScored,
  rankModels,
  reportBest,
  warnOfCollinearity,
  type Measure,
  type Ranking,
} from '@thalweg/resistance';
import {
  aggregatorsOfRuns,
  assertSameAggregators,
  listedCovariates,
  onSurvey,
  penaltyOfRuns,
  provenanceOf,
  readScorer,
  sharedBy,
  survey,
  warnOfOtherTerrain,
  withRunSites,
  withSitesFrom,
  writeResults,
  type Provenance,
  type StoredRun,
  type Survey,
} from '@thalweg/resistance-files';
import { writeTable } from '@thalweg/tables';
import type { EnsembleArguments } from './flags.js';

/** The runs, and the rivers that their models are laid on. */
export interface Ensemble {
  runs: StoredRun[];
  rivers: Network;
  riversName: string;
  measure: Measure;
  ranking: Ranking;
}

async function surveyFor(
  { runs, rivers, riversName, measure }: Ensemble,
  args: EnsembleArguments,
  run: Run,
): Promise<Survey> {
  const { log } = run;
  const edgeAgg = args['edge-agg'];
  const recorded = measure.byEdge && !edgeAgg ? aggregatorsOfRuns(runs) : [];
  const listed = [...(await listedCovariates(args, run)), ...recorded];
  const coords = args.coords && run.open(args.coords);
  const surveyed = await blame(riversName, async () => {
    const network = coords
      ? await withSitesFrom(rivers, coords, args.crs, log)
      : await withRunSites(rivers, runs, args['split-samples'], run);
    return survey(network, gather(runs).covariates, { ...measure, listed, edgeAgg }, log);
  });
  warnOfOtherTerrain(runs, surveyed.terrain, log);
  return surveyed;
}

export async function poolRefitted(
  ensemble: Ensemble,
  genmat: Input,
  args: EnsembleArguments,
  run: Run,
): Promise<void> {
  const { log } = run;
  const { runs, ranking } = ensemble;
  const surveyed = await surveyFor(ensemble, args, run);
  warnOfCollinearity(surveyed.terrain, log);
  const fitting = { popAgg: args['pop-agg'], penalty: args.penalty ?? penaltyOfRuns(runs) };
  const scorer = await readScorer(genmat, surveyed, fitting, log);
  const { covariates, models } = gather(runs);
  const placed = models.map(({ model }) => onSurvey(surveyed, model, covariates));
  const hall = buildHall(scorer, placed, ranking, log);
  reportBest(hall, log);
  compareWithBaselines(hall, scorer, log);
  const provenance = provenanceOf('resist-ensemble', scorer, null);
  await writeResults({ hall, survey: surveyed, scorer, provenance }, args, run);
}

export async function poolUnchanged(
  ensemble: Ensemble,
  args: EnsembleArguments,
  run: Run,
): Promise<void> {
  const { log } = run;
  const { runs, ranking } = ensemble;
  assertSameAggregators(runs);
  const { covariates, models } = poolAsScored(runs, args['split-samples'], log);
  const hall = rankModels(models, covariates, ranking, log);
  reportBest(hall, log);
  if (args.output === undefined) return writeTable(run.outputs, '-', hallTable(hall));

  const surveyed = await surveyFor(ensemble, args, run);
  const constant = covariates.filter((name) => !covariateNames(surveyed.terrain).includes(name));
  if (constant.length > 0) {
    log.warn(
      `the tables keep the RVI and MAW of ${listSome(constant)}, but the averaged resistances have nothing from them`,
    );
  }
  const provenance: Provenance = {
    tool: 'resist-ensemble',
    scored_by: runs[0].isResistNet ? 'resistnet' : 'thalweg',
    data: sharedBy(runs.map(({ data }) => data)) ?? null,
    penalty: penaltyOfRuns(runs) ?? null,
    seed: null,
  };
  await writeResults({ hall, survey: surveyed, provenance }, args, run);
}
