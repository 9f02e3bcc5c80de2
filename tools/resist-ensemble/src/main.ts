import { allowOneOf, allowOnlyIf, runTool } from '@thalweg/cli';
import { count, DataError, listSome, UsageError } from '@thalweg/cli/errors';
import { selectModels, type Ranking } from '@thalweg/resistance';
import {
  assertPrefixWritable,
  findHalls,
  measureOfRuns,
  openNetwork,
  readNetwork,
  readRuns,
  warnOfUnrecorded,
} from '@thalweg/resistance-files';
import { poolRefitted, poolUnchanged } from './ensemble.js';
import { flags } from './flags.js';
import { mergeSearches } from './merge.js';

await runTool({
  name: 'resist-ensemble',
  summary:
    'Pool the halls of fame of several runs of resist-ga or ResistNet, and average their models.',
  usage: 'NETWORK (-i DIR | -L a,b | --merge PART...) [-g MATRIX] [options]',
  operands: 1,
  flags,
  examples: [
    ['resist-ensemble net.geojson -i runs -o pooled', 'Runs on the same data'],
    [
      'resist-ensemble net.geojson -L old/run1,new/run2 -g gen.tsv -o pooled',
      "Runs on other data, or ResistNet's, refitted",
    ],
    [
      'resist-ensemble net.geojson -g gen.tsv --merge search*.part -o run',
      'The shards of one call of resist-ga',
    ],
  ],
  async run(args, run) {
    const { log } = run;
    allowOneOf(args, ['in', 'list', 'merge']);
    allowOnlyIf(!!args.output, args, ['report-all', 'incidence'], '-o PREFIX');
    if (args.merge.length > 0) return mergeSearches(args, run);
    allowOnlyIf(false, args, ['bootstrap'], '--merge PART...');
    if (!args.in && !args.list) throw new UsageError('name the runs with -i DIR or -L a,b');
    allowOnlyIf(!!args.genmat, args, ['penalty', 'pop-agg'], '-g MATRIX');
    if (args.coords && !args.output && !args.genmat)
      log.warn('-C changes nothing without -o or -g');
    const source = openNetwork(args, run);
    const genmat = args.genmat && run.open(args.genmat);

    const paths = findHalls({ folder: args.in, prefixes: args.list, output: args.output });
    const rivers = await readNetwork(source, args, log);

    const only = args['only-best'] ? 'best' : args['only-keep'] ? 'kept' : undefined;
    const stored = await readRuns(paths, rivers, args['all-shapes'], run);
    const runs = stored.map((each) => ({ ...each, ...selectModels(each, only) }));
    const total = runs.reduce((sum, { models }) => sum + models.length, 0);
    if (total === 0) throw new DataError('no model has keep True; leave out --only-keep', paths[0]);
    assertPrefixWritable(args.output, run);
    log.note(
      `pooling ${count(total, 'model')} from ${count(runs.length, 'run')}: ${listSome(paths, 10)}`,
    );

    const given = { perKm: args['per-km'], byEdge: args['by-edge'] };
    const measure = measureOfRuns(runs, given, !!genmat, log);
    warnOfUnrecorded(runs, measure, log);
    const ranking: Ranking = {
      criterion: 'aic',
      mostModels: args['max-keep'] ?? Infinity,
      weightToKeep: args.awsum,
    };
    const ensemble = { runs, rivers, riversName: source.name, measure, ranking };
    await (genmat ? poolRefitted(ensemble, genmat, args, run) : poolUnchanged(ensemble, args, run));
  },
});
