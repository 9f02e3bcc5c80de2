import {
  allowOnlyIf,
  longFlag,
  numberFlag,
  required,
  runTool,
  textFlag,
  withDefault,
} from '@thalweg/cli';
import { blame, DataError, UsageError } from '@thalweg/cli/errors';
import { joinedNodes, randomSites } from '@thalweg/network';
import { createRandom, deriveSeed } from '@thalweg/numerics';
import { coordinatesTable, simulateDistances } from '@thalweg/resistance';
import {
  columnFlags,
  listedCovariates,
  measureFlags,
  networkFlag,
  onSurvey,
  openNetwork,
  prefixFlag,
  readModelSpec,
  readNetwork,
  survey,
  type Survey,
} from '@thalweg/resistance-files';
import { writeMatrix, writeTable } from '@thalweg/tables';

await runTool({
  name: 'resist-sim',
  summary: 'Write the distances that a resistance model gives, as a test for resist-ga.',
  usage: 'NETWORK -i SPEC [options]',
  operands: 1,
  flags: {
    in: required(
      textFlag({ alias: ['i', 'model'], describe: 'The model: VAR WEIGHT TRANSFORM SHAPE' }),
    ),
    samples: numberFlag(
      { least: 2, whole: true },
      { alias: 's', describe: "This many random nodes, in place of the network's sites" },
    ),
    reps: withDefault(
      1,
      numberFlag(
        { least: 1, whole: true },
        { alias: 'r', describe: 'Replicates, each with its own nodes and noise' },
      ),
    ),
    noise: withDefault(
      0,
      numberFlag(
        { least: 0 },
        { describe: 'SD of the normal noise added to each pair; the largest distance is 1' },
      ),
    ),
    ...measureFlags,
    network: networkFlag,
    ...columnFlags(true),
    sites: textFlag({ describe: 'Without -o, also write the sites: sample, lat, long' }),
    long: longFlag,
    output: prefixFlag(
      'Write PREFIX_N.ResistanceMatrix.tsv and PREFIX_N.coords for each replicate',
    ),
  },
  examples: [
    [
      'resist-sim net.geojson -i model.tsv --noise 0.02 | resist-ga net.geojson -g - -V vars.txt',
      'Can the search find a known model?',
    ],
    [
      'resist-sim rivers.shp -i model.tsv -s 50 -r 10 -o sim',
      'Ten data sets, each on 50 random nodes',
    ],
  ],
  async run(args, run) {
    const { open, outputs, log } = run;
    const { samples, reps, noise, output: prefix } = args;
    if (reps > 1 && prefix === undefined) throw new UsageError('several replicates need -o PREFIX');
    allowOnlyIf(
      prefix === undefined,
      args,
      ['sites'],
      'the matrix on stdout; -o writes PREFIX_N.coords',
    );
    if (reps > 1 && !samples && noise === 0)
      log.warn('without -s or --noise, the replicates are all the same');
    const source = openNetwork(args, run);
    const specFile = open(args.in);
    const spec = await readModelSpec(specFile, log);
    const listed = await listedCovariates(args, run);
    const measure = {
      perKm: args['per-km'],
      byEdge: args['by-edge'],
      listed,
      edgeAgg: args['edge-agg'],
    };

    const network = await readNetwork(source, args, log);
    const nodes = samples ? joinedNodes(network, log) : [];
    if (samples && samples > nodes.length) {
      throw new DataError(
        `it has ${nodes.length} joined nodes; ask for at most that many with -s`,
        source.name,
      );
    }
    if (!samples && network.sites.length === 0) {
      throw new DataError(
        'it has no sites; draw some with -s N, or add them with st-network --coords',
        source.name,
      );
    }

    let surveyed: Survey | undefined;
    for (let replicate = 1; replicate <= reps; replicate++) {
      const random = createRandom(samples || noise > 0 ? deriveSeed(run.seed(), replicate) : 0);
      if (samples || !surveyed) {
        const sites = samples ? randomSites(nodes, samples, random) : network.sites;
        const place = samples && reps > 1 ? `${source.name}, replicate ${replicate}` : source.name;
        surveyed = await blame(place, () =>
          survey({ ...network, sites }, spec.covariates, measure, log),
        );
      }
      const landscape = surveyed;
      const matrix = await blame(specFile.name, () =>
        simulateDistances(
          landscape,
          onSurvey(landscape, spec.model, spec.covariates),
          noise > 0 ? { sd: noise, random } : undefined,
        ),
      );
      const stem = prefix && `${prefix}_${replicate}`;
      await writeMatrix(outputs, stem ? `${stem}.ResistanceMatrix.tsv` : '-', matrix, {
        long: args.long,
      });
      const sitesPath = stem ? `${stem}.coords` : args.sites;
      if (sitesPath) await writeTable(outputs, sitesPath, coordinatesTable(landscape));
      log.progress?.('simulating', replicate / reps);
    }
  },
});
