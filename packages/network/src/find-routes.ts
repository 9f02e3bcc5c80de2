import { findBasins } from './basins.js';
import { buildGraph, findChains, nodeKey, pruneDeadEnds, type RiverGraph } from './graph.js';
import { assertHasSites, endsOf, idText, type Network, type Reach } from './network.js';
import { isTree, otherEnd, routeTree, type Edge, type Routes } from './routes.js';
import { reachesBetween, topologyOf } from './topology.js';

const MICROMETRES_PER_KM = 1e9;
/** Braids within braids need a round each. */
const BRAID_ROUNDS = 3;

/** A positive number that looks random but follows from the text (FNV-1a, then a final mix). */
function scramble(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return 1 + ((hash ^ (hash >>> 13)) >>> 2);
}

/** What settles a tie for each reach: its id, and its ends too if the id is not its own. */
function tiebreaksOf({ reaches, idColumn }: Network): (reach: Reach) => number {
  const idOf = ({ attributes }: Reach): string => idText(attributes[idColumn]);
  const [seen, repeated] = [new Set<string>(), new Set<string>()];
  for (const id of reaches.map(idOf)) (seen.has(id) ? repeated : seen).add(id);
  return (reach) => {
    const [id, { line }] = [idOf(reach), reach];
    const ends = repeated.has(id) ? endsOf(line).map(nodeKey).sort() : [];
    return scramble([id, ...ends].join(' '));
  };
}

function contract(
  graph: RiverGraph,
  network: Network,
  siteKeys: string[],
  tiebreakOf: (reach: Reach) => number,
): Routes {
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
    for (const reach of reaches.map((each) => network.reaches[each])) {
      edge.km += reach.km;
      edge.micrometres += Math.round(reach.km * MICROMETRES_PER_KM);
      edge.tiebreak += tiebreakOf(reach);
    }
    edgesAt[from].push(index);
    edgesAt[to].push(index);
    return edge;
  });
  return { siteNames: network.sites.map(({ name }) => name), siteNodes, edges, edgesAt };
}

/** The edges that join the same two nodes as a shorter one. */
function longerChannels({ edges, edgesAt }: Routes): Edge[] {
  const joined = new Set<number>();
  return edges
    .toSorted((a, b) => a.micrometres - b.micrometres || a.tiebreak - b.tiebreak)
    .filter(({ from, to }) => {
      const ends = Math.min(from, to) * edgesAt.length + Math.max(from, to);
      const isTaken = joined.has(ends);
      joined.add(ends);
      return isTaken;
    });
}

function unusedEdges(routes: Routes): Edge[] {
  const { edges, siteNodes } = routes;
  const used = new Uint8Array(edges.length);
  const lastWalkedFrom = new Int32Array(routes.edgesAt.length).fill(-1);
  siteNodes.forEach((root, site) => {
    const { parentEdge } = routeTree(routes, root);
    for (let node of siteNodes.slice(site + 1)) {
      while (parentEdge[node] >= 0 && lastWalkedFrom[node] !== site) {
        lastWalkedFrom[node] = site;
        used[parentEdge[node]] = 1;
        node = otherEnd(edges[parentEdge[node]], node);
      }
    }
  });
  return edges.filter((_, edge) => !used[edge]);
}

/** The union of the shortest routes between all the network's sites. */
export function findRoutes(network: Network): Routes {
  assertHasSites(network);
  const topology = topologyOf(network.reaches);
  const basins = findBasins(network, topology);
  const siteKeys = network.sites.map(({ position }) => nodeKey(position));
  const siteNodes = siteKeys.flatMap((key) => topology.nodes.get(key) ?? []);
  const graph = buildGraph(network, reachesBetween(topology, siteNodes));

  const tiebreakOf = tiebreaksOf(network);
  const without = (unwanted: readonly Edge[]): Routes => {
    for (const { reaches } of unwanted) reaches.forEach((reach) => graph.dropEdge(reach));
    pruneDeadEnds(graph, new Set(siteKeys));
    return { ...contract(graph, network, siteKeys, tiebreakOf), ...(basins && { basins }) };
  };
  let routes = without([]);
  // Most loops are braids, and closing those first leaves little to search from each site.
  for (let round = 0; round < BRAID_ROUNDS && !isTree(routes); round++) {
    const channels = longerChannels(routes);
    if (channels.length === 0) break;
    routes = without(channels);
  }
  return isTree(routes) ? routes : without(unusedEdges(routes));
}
