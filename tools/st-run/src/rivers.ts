import { existsSync } from 'node:fs';
import type { Run } from '@thalweg/cli';
import { blame, DataError, SILENT } from '@thalweg/cli/errors';
import { openInput } from '@thalweg/cli/io';
import { isPoint, readVector } from '@thalweg/geo';
import {
  dropEarlierResults,
  findRoutes,
  lastingRecord,
  networkFromFeatures,
  reachTable,
  reduceToRoutes,
  repairTable,
  riverDistances,
  snapTable,
  wholeNetwork,
  type Network,
  type Pool,
  type Routes,
} from '@thalweg/network';
import type { PairMatrix } from '@thalweg/numerics';
import { networkFigure, snapFigure, subgraphFigure } from '@thalweg/plots';
import { bareRivers, buildNetwork } from '@thalweg/streamtree-files';
import type { Args } from './flags.js';
import type { Results } from './results.js';

export interface Rivers {
  /** Every reach of the file. */
  whole: Network;
  /** The file was not one already cut down to some sites. */
  isFull: boolean;
  network: Network;
  routes: Routes;
}

/** With no pools, the sites are those that the network has. */
export async function readRivers(
  pools: Pool[] | undefined,
  args: Args,
  { open, log }: Run,
): Promise<Rivers> {
  const mayReplace = args.overwrite && args.network?.endsWith('.network');
  const source = mayReplace
    ? openInput(args.network as string, log)
    : open(args.network ?? args.shp);
  const features = await readVector(source, log, args);
  return blame(source.name, () => {
    const withOwnSites = (): Network => {
      const stored = networkFromFeatures(features, log, {
        reachId: args['reach-id'],
        length: args.length,
      });
      if (stored.sites.length === 0) throw new DataError('it has no sites; give them with -i');
      return reduceToRoutes(
        dropEarlierResults({ ...stored, record: lastingRecord(stored) }, log),
        log,
      );
    };
    const bare = pools && bareRivers(features, args, log);
    const network = bare ? buildNetwork(bare, pools, args, log) : withOwnSites();
    return {
      whole: wholeNetwork(bare ?? bareRivers(features, args, SILENT), SILENT),
      isFull: !/(?<!\.full)\.network$/.test(source.name) && !features.features.some(isPoint),
      network,
      routes: findRoutes(network),
    };
  });
}

async function writeNetworks(
  { whole, network, isFull }: Rivers,
  results: Results,
  args: Args,
  { log }: Run,
): Promise<void> {
  for (const [ending, each] of [
    ['full.network', whole],
    ['network', network],
  ] as const) {
    const path = results.path(ending);
    // A reduced network must never pass for a full one, or take its place.
    if (each === whole && args.network && !isFull) continue;
    if (args.network && existsSync(path) && !args.overwrite) {
      log.note(`kept ${path} as it was; --overwrite replaces it`);
      continue;
    }
    await results.network(ending, each);
  }
}

/** Returns the river km between the sites. */
export async function writeRivers(
  rivers: Rivers,
  results: Results,
  args: Args,
  run: Run,
): Promise<PairMatrix> {
  const { whole, network } = rivers;
  const km = riverDistances(network, undefined, run.log);
  await writeNetworks(rivers, results, args, run);
  const places = network.sites.map(({ name, position: [long, lat] }) => [name, lat, long]);
  await results.table(
    'pointCoords',
    { header: ['sample', 'lat', 'long'], rows: places },
    'Sites, on the river',
  );
  await results.table('snapDistances', snapTable(network));
  await results.table('reachToEdgeTable', reachTable(network));
  if (network.repairs?.length)
    await results.table('repairs', repairTable(network), 'Changes made to the rivers');
  await results.matrix('streamDistMat', km);
  await results.figure(
    'subGraph',
    subgraphFigure(network, whole.reaches.length > network.reaches.length ? whole : undefined),
  );
  await results.figure('streamsByEdgeID', networkFigure(network));
  results.report.figures.push(snapFigure(network.sites));
  results.report.maps = [{ name: 'The rivers between the sites', network }];
  return km;
}
