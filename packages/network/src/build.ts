import { count, DataError, type Log } from '@thalweg/cli/errors';
import { findRoutes } from './find-routes.js';
import { buildGraph, findChains } from './graph.js';
import { EDGE_ID, partOf, REACH_PART, reachOrder, type Network, type Reach } from './network.js';

type Runs = readonly { reaches: readonly number[] }[];

function withEdgeId(reach: Reach, id: number | null): Reach {
  return { ...reach, attributes: { ...reach.attributes, [EDGE_ID]: id } };
}

/** Each reach with the position of its edge as EDGE_ID, or null if it is in none. */
export function labelEdges(reaches: readonly Reach[], edges: Runs): Reach[] {
  const edgeOf = new Map(edges.flatMap((edge, id) => edge.reaches.map((reach) => [reach, id])));
  return reaches.map((reach, i) => withEdgeId(reach, edgeOf.get(i) ?? null));
}

function keepEdges(network: Network, edges: Runs, log: Log): Network {
  const reaches = edges
    .flatMap((edge, id) => edge.reaches.map((reach) => withEdgeId(network.reaches[reach], id)))
    .sort(reachOrder(network.idColumn));
  if (reaches.some((reach) => partOf(reach) < 1)) {
    for (const reach of reaches) reach.attributes[REACH_PART] = partOf(reach);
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

/** Only the reaches that some route between two sites takes. */
export function reduceToRoutes(network: Network, log: Log): Network {
  const { edges } = findRoutes(network);
  if (edges.length > 0) return keepEdges(network, edges, log);
  throw new DataError(
    network.sites.length === 1
      ? 'there is only one site, so no river lies between sites; give more, or pool less'
      : 'all the sites are on one node, so no river lies between them; ' +
          'check the coordinates, or try --snap line',
  );
}
