import {
  allowOneOf,
  allowOnlyIf,
  choiceFlag,
  crsFlag,
  numberFlag,
  switchFlag,
  textFlag,
  type Arguments,
  type Run,
} from '@thalweg/cli';
import { blame, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { readLocations, readVector, withOutline, type FeatureCollection } from '@thalweg/geo';
import {
  bridgeGaps,
  columnsToBuild,
  dropEarlierResults,
  placeSites,
  poolSamples,
  reduceToRoutes,
  repairRivers,
  riversFromFeatures,
  SNAP_TARGETS,
  sourceRows,
  wholeNetwork,
  withFullAttributes,
  type Network,
  type Pool,
  type Pooling,
  type RiverColumns,
} from '@thalweg/network';
import { readPopulationMap, type PopulationMap } from '@thalweg/tables';

const EPSILON_KM = 20;
const MIN_SAMPLES = 1;
const MOST_TOLERANCE_METRES = 10_000;

export const networkFlags = {
  popmap: textFlag({ alias: ['p', 'pop'], describe: 'Table of sample, population' }),
  geopop: switchFlag({ alias: 'g', describe: 'Pool the samples that snap to one node' }),
  clusterpop: switchFlag({ alias: 'c', describe: 'Pool samples that lie close together (DBSCAN)' }),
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
  'max-snap': numberFlag(
    { least: 0 },
    { describe: 'Refuse to move a site further than this, in km' },
  ),
  tolerance: numberFlag(
    { least: 0, most: MOST_TOLERANCE_METRES },
    {
      describe: 'Join ends that miss a line, or each other, by this many metres',
      defaultDescription: '0',
    },
  ),
  bridge: numberFlag(
    { least: 0 },
    { describe: 'Span gaps of up to this many km that keep sites apart' },
  ),
  'split-basins': switchFlag({ describe: 'Go on with NA between sites that no river joins' }),
  crs: crsFlag,
  'reach-id': textFlag({ alias: 'reachid-col', describe: 'Column that identifies a reach' }),
  length: textFlag({ alias: 'length-col', describe: 'Column of reach lengths, in km' }),
  layer: textFlag({ describe: 'Layer to read, where several hold lines' }),
};

/** Those that say how sites are placed and joined, and so need coordinates. */
export const SITE_FLAG_NAMES = ['snap', 'max-snap', 'bridge', 'split-basins'] as const;

export type NetworkArguments = Arguments<typeof networkFlags>;

export function checkPooling(args: NetworkArguments): void {
  allowOneOf(args, ['popmap', 'geopop', 'clusterpop']);
  allowOnlyIf(args.clusterpop, args, ['epsilon', 'min-samples'], '--clusterpop');
}

export async function readPopmap(
  { popmap }: NetworkArguments,
  { open, log }: Run,
): Promise<PopulationMap | undefined> {
  return popmap ? readPopulationMap(open(popmap), log) : undefined;
}

/** The samples, pooled as far as that needs no river. */
export function readPools(
  coords: Input,
  populations: PopulationMap | undefined,
  args: NetworkArguments,
  log: Log,
): Promise<Pool[]> {
  let pooling: Pooling = { by: 'individual' };
  if (populations) pooling = { by: 'map', populations };
  else if (args.clusterpop) {
    const minSamples = args['min-samples'] ?? MIN_SAMPLES;
    pooling = { by: 'cluster', epsilonKm: args.epsilon ?? EPSILON_KM, minSamples };
  }
  return blame(coords.name, async () =>
    poolSamples(await readLocations(coords, log, args.crs), pooling, log),
  );
}

const columnsIn = (args: NetworkArguments): RiverColumns => ({
  reachId: args['reach-id'],
  length: args.length,
});

/** The lines of a river file, repaired, and without the results of any earlier analysis. */
export function bareRivers(features: FeatureCollection, args: NetworkArguments, log: Log): Network {
  const rivers = dropEarlierResults(riversFromFeatures(features, columnsIn(args), log), log);
  return repairRivers(rivers, log, args.tolerance);
}

/** The rivers that join the pools, or all of them. */
export function buildNetwork(
  rivers: Network,
  pools: readonly Pool[] | undefined,
  args: NetworkArguments,
  log: Log,
): Network {
  if (!pools) return wholeNetwork(rivers, log);
  const placement = { snap: args.snap, poolByNode: args.geopop, maxSnapKm: args['max-snap'] };
  const placed = placeSites(rivers, pools, placement, log);
  const joined = args.bridge === undefined ? placed : bridgeGaps(placed, args.bridge, log);
  const record = { ...joined.record, ...(args['split-basins'] && { split_basins: true }) };
  return reduceToRoutes({ ...joined, record }, log);
}

/** `buildNetwork` from a file. Of a large one, only the reaches that are kept have all their attributes read. */
export async function networkFromFile(
  source: Input,
  pools: readonly Pool[] | undefined,
  args: NetworkArguments & { leastBytes?: number },
  log: Log,
): Promise<Network> {
  const build = (features: FeatureCollection): Network =>
    buildNetwork(bareRivers(features, args, log), pools, args, log);
  if (!pools) return blame(source.name, async () => build(await readVector(source, log, args)));
  const options = { ...args, columns: columnsToBuild(columnsIn(args)) };
  return withOutline(source, log, options, async ({ collection, rowsOf }) => {
    // Left alone, V8 lets the garbage grow to three times a continent's lines.
    if (rowsOf) (await import('node:v8')).setFlagsFromString('--heap-growing-percent=50');
    const network = build(collection);
    collection.features = [];
    return rowsOf ? withFullAttributes(network, await rowsOf(sourceRows(network))) : network;
  });
}
