import { blame, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { readVector, withOutline, type FeatureCollection } from '@thalweg/geo';
import {
  bridgeGaps,
  columnsToBuild,
  dropEarlierResults,
  placeSites,
  reduceToRoutes,
  repairRivers,
  riversFromFeatures,
  sourceRows,
  wholeNetwork,
  withFullAttributes,
  type Network,
  type Pool,
  type RiverColumns,
} from '@thalweg/network';
import type { NetworkArguments } from './network-flags.js';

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
