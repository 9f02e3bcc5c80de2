import { assertPartWritable, runTool } from '@thalweg/cli';
import { blame, DataError } from '@thalweg/cli/errors';
import {
  assertDistinctColumns,
  buildHall,
  compareWithBaselines,
  covariateNames,
  reportBest,
  warnOfCollinearity,
} from '@thalweg/resistance';
import {
  assertPrefixWritable,
  listedCovariates,
  onSurvey,
  openNetwork,
  provenanceOf,
  readModelSpec,
  readNetwork,
  readScorer,
  survey,
  withSitesFrom,
  writeResults,
} from '@thalweg/resistance-files';
import { flags } from './flags.js';
import { checkFlags, rankingOf } from './plan.js';
import { runSearch, runShard, type Outcome } from './run-search.js';

await runTool({
  name: 'resist-ga',
  summary: 'Find which properties of a river resist gene flow, and how well the data support each.',
  usage: 'NETWORK -g MATRIX (-v a,b,c | -V FILE | --model FILE) [options]',
  operands: 1,
  flags,
  examples: [
    ['resist-ga net.geojson -g gen.tsv -v dam,slope,temperature > hall.tsv', 'Search'],
    [
      'resist-ga net.geojson -g gen.tsv -V vars.txt --per-km --replicates 5 --bootstrap 200 -o run',
      'With every file, and how far to trust the result',
    ],
    [
      'resist-ga -s rivers.shp -c sites.tsv -g gen.tsv --model dam.tsv',
      'One model, from a river file',
    ],
    [
      'resist-ga net.geojson -g gen.tsv -V vars.txt --replicates 8 --seed 1 --shard 2/8 -o search2.part',
      'One of eight searches, for resist-ensemble --merge',
    ],
  ],
  async run(args, run) {
    const { open, outputs, log } = run;
    checkFlags(args, log);
    const source = openNetwork(args, run);
    const genmat = open(args.genmat);
    const [coords, specFile] = [args.coords, args.model].map((path) =>
      path === undefined ? undefined : open(path),
    );
    const listed = await listedCovariates(args, run);
    const spec = specFile && (await readModelSpec(specFile, log));
    if (args.shard) assertPartWritable(run, args.output ?? '-');
    else assertPrefixWritable(args.output, run);

    const rivers = await readNetwork(source, args, log);
    const names = [...(args.vars ?? listed.map(({ name }) => name)), ...(spec?.covariates ?? [])];
    const surveyed = await blame(source.name, async () => {
      if (!coords && rivers.sites.length === 0) {
        throw new DataError(
          'it has no sites; give them with -c COORDS, or use a network from st-network --coords',
        );
      }
      const network = coords ? await withSitesFrom(rivers, coords, args.crs, log) : rivers;
      const measure = {
        perKm: args['per-km'],
        byEdge: args['by-edge'],
        listed,
        edgeAgg: args['edge-agg'],
      };
      const found = survey(network, names, measure, log);
      assertDistinctColumns(covariateNames(found.terrain));
      return found;
    });
    warnOfCollinearity(surveyed.terrain, log);

    const fitting = { popAgg: args['pop-agg'], penalty: args.penalty, criterion: args.fit };
    const scorer = await readScorer(genmat, surveyed, fitting, log);
    if (args.shard) return runShard(args.shard, surveyed, scorer, args, run);

    const { hall, seed, tables, checkpoint }: Outcome = spec
      ? await blame(specFile.name, () => ({
          hall: buildHall(
            scorer,
            [onSurvey(surveyed, spec.model, spec.covariates)],
            rankingOf(args),
            log,
          ),
          seed: null,
        }))
      : await runSearch(scorer, args, run);
    reportBest(hall, log);
    compareWithBaselines(hall, scorer, log);

    const provenance = provenanceOf('resist-ga', scorer, seed);
    await writeResults({ hall, survey: surveyed, provenance, scorer, tables }, args, run);
    await outputs.commit();
    checkpoint?.remove();
  },
});
