import { DataError, listSome, quote } from '@thalweg/cli/errors';
import { buildGraph, findChains, nodeKey, pruneDeadEnds, type RiverGraph } from './graph.js';
import { assertHasSites, idText, type Network } from './network.js';
import { otherEnd, routeTree, type Edge, type Routes } from './routes.js';

const MICROMETRES_PER_KM = 1e9;

/** A positive number that looks random but follows from the text (FNV-1a, then a final mix). */
function scramble(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return 1 + ((hash ^ (hash >>> 13)) >>> 2);
}

function contract(graph: RiverGraph, network: Network, siteKeys: string[]): Routes {
  const nodeNumbers = new Map<string, number>();
  const edgesAt: number[][] = [];
  const numberOf = (key: string): number => {
    if (!nodeNumbers.has(key)) nodeNumbers.set(key, edgesAt.push([]) - 1);
    return nodeNumbers.get(key) as number;
  };
  const siteNodes = siteKeys.map(numberOf);
  const edges = findChains(graph, new Set(siteKeys)).map(({ ends, reaches }, index) => {
    const [from, to] = ends.map(numberOf);
    const edge: Edge = { from, to, reaches, km: 0, micrometres: 0, tiebreak: 0 };
    for (const { km, attributes } of reaches.map((reach) => network.reaches[reach])) {
      edge.km += km;
      edge.micrometres += Math.round(km * MICROMETRES_PER_KM);
      edge.tiebreak += scramble(idText(attributes[network.idColumn]));
    }
    edgesAt[from].push(index);
    edgesAt[to].push(index);
    return edge;
  });
  return { siteNames: network.sites.map(({ name }) => name), siteNodes, edges, edgesAt };
}

function assertConnected(routes: Routes): void {
  const groupOfNode = new Map<number, string[]>();
  const groups: string[][] = [];
  routes.siteNodes.forEach((root, site) => {
    if (!groupOfNode.has(root)) {
      groups.push([]);
      for (const node of routeTree(routes, root).order)
        groupOfNode.set(node, groups[groups.length - 1]);
    }
    groupOfNode.get(root)?.push(routes.siteNames[site]);
  });
  if (groups.length === 1) return;
  const listed = groups
    .sort((a, b) => b.length - a.length)
    .map((group) => `{${listSome(group, 8)}}`);
  throw new DataError(
    `no route joins all the sites: they fall into ${groups.length} groups. Close the gaps ` +
      'between the rivers (lines join only end to end), or analyse one group at a time\n' +
      `groups: ${listSome(listed, 12)}`,
  );
}

function edgesInUse(routes: Routes): Uint8Array {
  const { edges, siteNodes } = routes;
  const used = new Uint8Array(edges.length);
  const lastWalkedFrom = new Int32Array(routes.edgesAt.length).fill(-1);
  siteNodes.forEach((root, site) => {
    const { parentEdge } = routeTree(routes, root);
    for (let node of siteNodes.slice(site + 1)) {
      while (node !== root && lastWalkedFrom[node] !== site) {
        lastWalkedFrom[node] = site;
        used[parentEdge[node]] = 1;
        node = otherEnd(edges[parentEdge[node]], node);
      }
    }
  });
  return used;
}

/** The union of the shortest routes between all the network's sites. */
export function findRoutes(network: Network): Routes {
  assertHasSites(network);
  const graph = buildGraph(network);
  const siteKeys = network.sites.map(({ position }) => nodeKey(position));
  const adrift = network.sites.find((_, site) => !graph.hasNode(siteKeys[site]));
  if (adrift) {
    throw new DataError(`site ${quote(adrift.name)} is not at a reach's end; run st-network again`);
  }

  pruneDeadEnds(graph, new Set(siteKeys));
  const candidates = contract(graph, network, siteKeys);
  assertConnected(candidates);
  const isOneTree = routeTree(candidates, 0).order.length === candidates.edges.length + 1;
  if (isOneTree) return candidates;

  const used = edgesInUse(candidates);
  candidates.edges.forEach(({ reaches }, edge) => {
    if (!used[edge]) reaches.forEach((reach) => graph.dropEdge(reach));
  });
  return contract(graph, network, siteKeys);
}
