import { allowOnlyIf, type Run } from '@thalweg/cli';
import { blame, UsageError } from '@thalweg/cli/errors';
import { compareWithBaselines, reportBest, warnOfCollinearity } from '@thalweg/resistance';
import {
  assertPrefixWritable,
  openNetwork,
  poolReplicates,
  provenanceOf,
  readNetwork,
  readScorer,
  readSearches,
  survey,
  withRunner,
  withSitesFrom,
  writeResults,
} from '@thalweg/resistance-files';
import type { EnsembleArguments } from './flags.js';

/** Ends the run of resist-ga that the shards began. */
export async function mergeSearches(args: EnsembleArguments, run: Run): Promise<void> {
  const { log, open } = run;
  if (!args.genmat) throw new UsageError('--merge needs -g MATRIX, the one that resist-ga had');
  allowOnlyIf(
    false,
    args,
    ['only-keep', 'only-best', 'max-keep', 'all-shapes', 'split-samples', 'varfile', 'edge-agg'],
    '-i or -L; the parts of --merge hold their own settings',
  );
  const [source, genmat] = [openNetwork(args, run), open(args.genmat)];
  const coords = args.coords && open(args.coords);
  assertPrefixWritable(args.output, run);
  const searches = await readSearches(run, args.merge, {
    '--per-km': args['per-km'],
    '--by-edge': args['by-edge'],
    '--pop-agg': args['pop-agg'],
    '--penalty': args.penalty,
    '--seed': args.seed,
  });
  const { job, replicates } = searches;

  const rivers = await readNetwork(source, args, log);
  const surveyed = await blame(source.name, async () => {
    const network = coords ? await withSitesFrom(rivers, coords, args.crs, log) : rivers;
    const listed = job.covariates;
    const measure = {
      perKm: job['--per-km'],
      byEdge: job['--by-edge'],
      listed,
      edgeAgg: undefined,
    };
    return survey(
      network,
      listed.map(({ name }) => name),
      measure,
      log,
    );
  });
  warnOfCollinearity(surveyed.terrain, log);
  const [criterion, seed] = [job['--fit'], job['--seed']];
  const fitting = { popAgg: job['--pop-agg'], penalty: job['--penalty'], criterion };
  const scorer = await readScorer(genmat, surveyed, fitting, log);
  searches.assertOf(scorer.problem);

  const ranking = { criterion, mostModels: job['--max-hof-size'], weightToKeep: args.awsum };
  const worker = new URL('./resist-ensemble.worker.js', import.meta.url);
  const { hall, tables } = await withRunner(
    scorer,
    { space: job['allowed models'], threads: args.threads, worker },
    (runner) =>
      poolReplicates(replicates, scorer, { ranking, draws: args.bootstrap, seed }, runner, log),
  );
  reportBest(hall, log);
  compareWithBaselines(hall, scorer, log);
  const provenance = provenanceOf('resist-ga', scorer, seed);
  await writeResults({ hall, survey: surveyed, provenance, scorer, tables }, args, run);
}
