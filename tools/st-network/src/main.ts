import {
  allowOneOf,
  allowOnlyIf,
  choiceFlag,
  numberFlag,
  runTool,
  switchFlag,
  textFlag,
} from '@thalweg/cli';
import { blame } from '@thalweg/cli/errors';
import { readVector, writeVector } from '@thalweg/geo';
import {
  dropEarlierResults,
  networkToFeatures,
  placeSites,
  poolSamples,
  reachTable,
  reduceToRoutes,
  riversFromFeatures,
  siteTable,
  SNAP_TARGETS,
  wholeNetwork,
  type Pooling,
} from '@thalweg/network';
import { readCoordinates, readPopulationMap, writeTable } from '@thalweg/tables';

const EPSILON_KM = 20;
const MIN_SAMPLES = 1;

await runTool({
  name: 'st-network',
  summary: 'Snap sample sites to a river file, and keep the reaches that join them.',
  usage: 'RIVERS [--coords FILE] [options]',
  operands: 1,
  flags: {
    coords: textFlag({ describe: 'Table of sample, lat, long; without it every reach is kept' }),
    popmap: textFlag({ alias: ['p', 'pop'], describe: 'Table of sample, population' }),
    geopop: switchFlag({ describe: 'Pool the samples that snap to one node' }),
    clusterpop: switchFlag({ describe: 'Pool samples that lie close together (DBSCAN)' }),
    epsilon: numberFlag(
      { least: 0 },
      { describe: 'Radius for --clusterpop, in km', defaultDescription: String(EPSILON_KM) },
    ),
    'min-samples': numberFlag(
      { least: 1, whole: true },
      {
        describe: 'Samples within the radius that start a cluster',
        defaultDescription: String(MIN_SAMPLES),
      },
    ),
    snap: choiceFlag(SNAP_TARGETS, {
      describe: 'Move a site to the nearest end of a reach, or point on one',
      defaultDescription: 'node',
    }),
    'reach-id': textFlag({ alias: 'reachid-col', describe: 'Column that identifies a reach' }),
    length: textFlag({ alias: 'length-col', describe: 'Column of reach lengths, in km' }),
    layer: textFlag({ describe: 'Layer to read, where several hold lines' }),
    sites: textFlag({ describe: 'Also write the snapped sites: sample, lat, long, snap_km' }),
    'reach-table': textFlag({ describe: "Also write each reach's id and EDGE_ID" }),
  },
  examples: [
    ['st-network rivers.shp --coords fish.tsv --popmap fish.popmap > net.geojson', 'By population'],
    ['st-network rivers.gdb --coords fish.tsv --geopop -o net.gpkg', 'By node, for a GIS'],
  ],
  async run(args, { open, outputs, log, step }) {
    allowOneOf(args, ['popmap', 'geopop', 'clusterpop']);
    allowOnlyIf(args.clusterpop, args, ['epsilon', 'min-samples'], '--clusterpop');
    allowOnlyIf(
      !!args.coords,
      args,
      ['popmap', 'geopop', 'clusterpop', 'snap', 'sites'],
      '--coords',
    );
    const source = open(args.operands[0]);
    const coords = args.coords && open(args.coords);

    let pooling: Pooling = { by: 'individual' };
    if (args.popmap) {
      pooling = { by: 'map', populations: await readPopulationMap(open(args.popmap), log) };
    } else if (args.clusterpop) {
      const minSamples = args['min-samples'] ?? MIN_SAMPLES;
      pooling = { by: 'cluster', epsilonKm: args.epsilon ?? EPSILON_KM, minSamples };
    }
    const pools =
      coords &&
      (await blame(coords.name, async () =>
        poolSamples(await readCoordinates(coords, log), pooling, log),
      ));

    const network = await blame(source.name, async () => {
      const features = await readVector(source, log, { layer: args.layer });
      const columns = { reachId: args['reach-id'], length: args.length };
      const rivers = dropEarlierResults(riversFromFeatures(features, columns, log), log);
      if (!pools) return wholeNetwork(rivers, log);
      const placement = { snap: args.snap, poolByNode: args.geopop };
      return reduceToRoutes(placeSites(rivers, pools, placement, log), log);
    });

    await writeVector(outputs, args.output, networkToFeatures(network, step), log);
    if (args.sites) await writeTable(outputs, args.sites, siteTable(network));
    if (args['reach-table']) await writeTable(outputs, args['reach-table'], reachTable(network));
  },
});
