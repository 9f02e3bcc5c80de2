import { count, DataError, type Log } from '@thalweg/cli/errors';
import { listGroups } from './basins.js';
import { findRoutes } from './find-routes.js';
import { buildGraph, findChains, nodeKey } from './graph.js';
import {
  EDGE_ID,
  endsOf,
  GAP_BRIDGE,
  partOf,
  REACH_PART,
  reachOrder,
  type Network,
  type Reach,
} from './network.js';
import type { Routes } from './routes.js';

type Runs = readonly { reaches: readonly number[] }[];

function withEdgeId(reach: Reach, id: number | null): Reach {
  return { ...reach, attributes: { ...reach.attributes, [EDGE_ID]: id } };
}

/** Each reach with the position of its edge as EDGE_ID, or null if it is in none. */
export function labelEdges(reaches: readonly Reach[], edges: Runs): Reach[] {
  const edgeOf = new Map(edges.flatMap((edge, id) => edge.reaches.map((reach) => [reach, id])));
  return reaches.map((reach, i) => withEdgeId(reach, edgeOf.get(i) ?? null));
}

function keepEdges(network: Network, edges: Runs, log: Log, idle: readonly Reach[] = []): Network {
  const reaches = edges
    .flatMap((edge, id) => edge.reaches.map((reach) => withEdgeId(network.reaches[reach], id)))
    .concat(idle.map((reach) => withEdgeId(reach, null)))
    .sort(reachOrder(network.idColumn));
  if (reaches.some((reach) => partOf(reach) < 1)) {
    for (const reach of reaches) reach.attributes[REACH_PART] = partOf(reach);
  }
  if (reaches.some(({ attributes }) => attributes[GAP_BRIDGE] === 1)) {
    for (const { attributes } of reaches) attributes[GAP_BRIDGE] ??= 0;
  }
  const km = reaches.reduce((sum, reach) => sum + reach.km, 0);
  log.note(
    `${count(network.sites.length, 'site')}, ${count(edges.length, 'edge')}, ` +
      `${reaches.length} of ${count(network.reaches.length, 'reach', 'reaches')}, ${km.toFixed(1)} km`,
  );
  return { ...network, reaches };
}

/** All the reaches, with edges that run from fork to fork. */
export function wholeNetwork(rivers: Network, log: Log): Network {
  return keepEdges(rivers, findChains(buildGraph(rivers), new Set()), log);
}

/** A site with no other node in its basin keeps one reach, so that it stays on a river. */
function footholds({ reaches, sites, idColumn }: Network, { siteNodes, edgesAt }: Routes): Reach[] {
  const lone = new Set(
    sites
      .filter((_, site) => edgesAt[siteNodes[site]].length === 0)
      .map(({ position }) => nodeKey(position)),
  );
  const endKeys = ({ line }: Reach): string[] => endsOf(line).map(nodeKey);
  return reaches
    .filter((reach) => lone.size > 0 && endKeys(reach).some((key) => lone.has(key)))
    .sort(reachOrder(idColumn))
    .filter((reach) => endKeys(reach).some((key) => lone.delete(key)));
}

function keepBasins(
  network: Network,
  routes: Routes,
  basins: readonly number[],
  log: Log,
): Network {
  if (routes.edges.length === 0) {
    throw new DataError(
      'no basin has sites on two nodes, so no river lies between sites; span the gaps with --bridge KM',
    );
  }
  log.note(
    `the sites lie in ${new Set(basins).size} basins, with NA between them: ${listGroups(routes.siteNames, basins)}`,
  );
  const sites = network.sites.map((site, i) => ({
    ...site,
    attributes: { ...site.attributes, basin: basins[i] + 1 },
  }));
  return keepEdges({ ...network, sites }, routes.edges, log, footholds(network, routes));
}

/** Only the reaches that some route between two sites takes. */
export function reduceToRoutes(network: Network, log: Log): Network {
  const routes = findRoutes(network);
  if (routes.basins) return keepBasins(network, routes, routes.basins, log);
  if (routes.edges.length > 0) return keepEdges(network, routes.edges, log);
  throw new DataError(
    network.sites.length === 1
      ? 'there is only one site, so no river lies between sites; give more, or pool less'
      : 'all the sites are on one node, so no river lies between them; ' +
          'check the coordinates, or try --snap line',
  );
}
