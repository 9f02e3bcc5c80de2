import type { Position } from '@thalweg/geo';
import { MultiUndirectedGraph } from 'graphology';
import { endsOf, reachOrder, type Network } from './network.js';

/** Nodes are line ends; each graph edge is a reach, keyed by its position in the network. */
export type RiverGraph = MultiUndirectedGraph;

/** A longest run of reaches with no fork or site inside it. */
export interface Chain {
  ends: [string, string];
  reaches: number[];
}

// About 0.1 mm: below any real gap, above the noise of a reprojection, and FileGDB's own grid.
const STEPS_PER_DEGREE = 1e9;

export function nodeKey([long, lat]: Position): string {
  const x = Math.round(long * STEPS_PER_DEGREE);
  const isAntimeridian = Math.abs(x) === 180 * STEPS_PER_DEGREE;
  return `${isAntimeridian ? Math.abs(x) : x},${Math.round(lat * STEPS_PER_DEGREE)}`;
}

export function hasNoLength(line: readonly Position[]): boolean {
  const isLevel = line.every(
    (position) => Math.abs(position[1] - line[0][1]) * STEPS_PER_DEGREE < 2,
  );
  return isLevel && line.every((position) => nodeKey(position) === nodeKey(line[0]));
}

/** Reaches go in in an order of their own, so that no walk over the graph depends on the file's. */
export function buildGraph(
  { reaches, idColumn }: Network,
  chosen: Iterable<number> = reaches.keys(),
): RiverGraph {
  const graph = new MultiUndirectedGraph();
  const compare = reachOrder(idColumn);
  for (const index of [...chosen].sort((a, b) => compare(reaches[a], reaches[b]))) {
    const { line } = reaches[index];
    const [from, to] = endsOf(line).map(nodeKey);
    graph.mergeEdgeWithKey(index, from, to);
  }
  return graph;
}

/** Removes the branches that lead to no site, and the reaches that end where they start. */
export function pruneDeadEnds(graph: RiverGraph, siteNodes: ReadonlySet<string>): void {
  for (const reach of graph.filterEdges((_reach, _attributes, from, to) => from === to)) {
    graph.dropEdge(reach);
  }
  const pending = graph.nodes();
  for (let node; (node = pending.pop()) !== undefined;) {
    if (!graph.hasNode(node) || siteNodes.has(node) || graph.degree(node) > 1) continue;
    pending.push(...graph.neighbors(node));
    graph.dropNode(node);
  }
}

/** Chains come in the order of their first reaches, and list their reaches in the graph's order. */
export function findChains(graph: RiverGraph, siteNodes: ReadonlySet<string>): Chain[] {
  const chainOf = new Map<string, Chain>();
  const chains: Chain[] = [];

  function follow(chain: Chain, start: string): string {
    let node = start;
    while (graph.degree(node) === 2 && !siteNodes.has(node)) {
      const next = graph.findEdge(node, (reach) => !chainOf.has(reach));
      if (next === undefined) break;
      chainOf.set(next, chain);
      node = graph.opposite(node, next);
    }
    return node;
  }

  graph.forEachEdge((reach, _attributes, from, to) => {
    let chain = chainOf.get(reach);
    if (!chain) {
      chain = { ends: [from, to], reaches: [] };
      chains.push(chain);
      chainOf.set(reach, chain);
      chain.ends = [follow(chain, from), follow(chain, to)];
    }
    chain.reaches.push(Number(reach));
  });
  return chains;
}
