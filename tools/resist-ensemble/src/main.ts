import { allowOneOf, allowOnlyIf, runTool, type Run } from '@thalweg/cli';
import { blame, count, DataError, UsageError } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import {
  buildHall,
  compareWithBaselines,
  gather,
  hallTable,
  joinGenetic,
  poolAsScored,
  rankModels,
  reportBest,
  Scorer,
  selectModels,
  warnOfCollinearity,
  type Measure,
  type Ranking,
} from '@thalweg/resistance';
import {
  aggregatorsOfRuns,
  assertPrefixWritable,
  digestOfDistances,
  findHalls,
  listedCovariates,
  measureOfRuns,
  onSurvey,
  openNetwork,
  penaltyOfRuns,
  readNetwork,
  readRuns,
  sharedBy,
  survey,
  warnOfOtherTerrain,
  withRunSites,
  withSites,
  writeResults,
  type Results,
  type StoredRun,
  type Survey,
} from '@thalweg/resistance-files';
import { readCoordinates, readMatrix, writeTable } from '@thalweg/tables';
import { flags, type EnsembleArguments } from './flags.js';

async function surveyForRuns(
  source: Input,
  runs: StoredRun[],
  measure: Measure,
  args: EnsembleArguments,
  run: Run,
): Promise<Survey> {
  const { log } = run;
  const edgeAgg = args['edge-agg'];
  const listed = [
    ...(await listedCovariates(args, run)),
    ...(edgeAgg ? [] : aggregatorsOfRuns(runs)),
  ];
  const coords = args.coords && run.open(args.coords);
  const rivers = await readNetwork(source, args, log);
  const surveyed = await blame(source.name, async () => {
    const network = coords
      ? await withSites(
          rivers,
          { file: coords.name, locations: await readCoordinates(coords, log) },
          log,
        )
      : await withRunSites(rivers, runs, args['split-samples'], run);
    return survey(network, gather(runs).covariates, { ...measure, listed, edgeAgg }, log);
  });
  warnOfOtherTerrain(runs, surveyed.terrain, log);
  return surveyed;
}

async function refit(
  genmat: Input,
  runs: StoredRun[],
  surveyed: Survey,
  ranking: Ranking,
  args: EnsembleArguments,
  { log }: Run,
): Promise<Results> {
  const { terrain } = surveyed;
  const penalty = args.penalty ?? penaltyOfRuns(runs) ?? 'parameters';
  const matrix = await readMatrix(genmat, log);
  const scorer = await blame(genmat.name, () => {
    const joined = joinGenetic(surveyed, matrix, args['pop-agg'] ?? 'ARITH', log);
    return new Scorer({ terrain, ...joined, penalty, criterion: 'aic' });
  });
  const { covariates, models } = gather(runs);
  const hall = buildHall(
    scorer,
    models.map(({ model }) => onSurvey(surveyed, model, covariates)),
    ranking,
    log,
  );
  warnOfCollinearity(terrain, log);
  reportBest(hall, log);
  compareWithBaselines(hall, scorer, log);
  const data = digestOfDistances(scorer.problem.genetic);
  return {
    hall,
    survey: surveyed,
    scorer,
    provenance: { scored_by: 'thalweg', data, penalty, seed: null },
  };
}

await runTool({
  name: 'resist-ensemble',
  summary:
    'Pool the halls of fame of several runs of resist-ga or ResistNet, and average their models.',
  usage: 'NETWORK (-i DIR | -L a,b) [-g MATRIX] [options]',
  operands: 1,
  flags,
  examples: [
    ['resist-ensemble net.geojson -i runs -o pooled', 'Runs on the same data'],
    [
      'resist-ensemble net.geojson -L old/run1,new/run2 -g gen.tsv -o pooled',
      "Runs on other data, or ResistNet's, refitted",
    ],
  ],
  async run(args, run) {
    const { log } = run;
    allowOneOf(args, ['in', 'list']);
    if (!args.in && !args.list) throw new UsageError('name the runs with -i DIR or -L a,b');
    allowOnlyIf(!!args.genmat, args, ['penalty', 'pop-agg'], '-g MATRIX');
    allowOnlyIf(!!args.output, args, ['report-all', 'incidence'], '-o PREFIX');
    const source = openNetwork(args, run);
    const genmat = args.genmat && run.open(args.genmat);

    const paths = findHalls({ folder: args.in, prefixes: args.list, output: args.output });
    const only = args['only-best'] ? 'best' : args['only-keep'] ? 'kept' : undefined;
    const runs = (await readRuns(paths, args['all-shapes'], run)).map((each) => ({
      ...each,
      ...selectModels(each, only),
    }));
    const total = runs.reduce((sum, { models }) => sum + models.length, 0);
    if (total === 0) throw new DataError('no model has keep True; leave out --only-keep', paths[0]);
    assertPrefixWritable(args.output, run);
    log.note(
      `pooling ${count(total, 'model')} from ${count(runs.length, 'run')}; each set of covariates keeps its best`,
    );

    const measure = measureOfRuns(
      runs,
      { perKm: args['per-km'], byEdge: args['by-edge'] },
      !!genmat,
      log,
    );
    const ranking: Ranking = {
      criterion: 'aic',
      mostModels: args['max-keep'] ?? Infinity,
      weightToKeep: args.awsum,
    };
    if (genmat) {
      const surveyed = await surveyForRuns(source, runs, measure, args, run);
      return writeResults(await refit(genmat, runs, surveyed, ranking, args, run), args, run);
    }

    const { covariates, models } = poolAsScored(runs, args['split-samples'], log);
    const hall = rankModels(models, covariates, ranking, log);
    reportBest(hall, log);
    if (args.output === undefined) {
      await readNetwork(source, args, log);
      return writeTable(run.outputs, '-', hallTable(hall));
    }
    const provenance = {
      scored_by: runs[0].isResistNet ? 'resistnet' : 'thalweg',
      data: sharedBy(runs.map(({ data }) => data)) ?? null,
      penalty: runs[0].isResistNet ? null : (penaltyOfRuns(runs) ?? null),
      seed: null,
    } as const;
    await writeResults(
      { hall, survey: await surveyForRuns(source, runs, measure, args, run), provenance },
      args,
      run,
    );
  },
});
