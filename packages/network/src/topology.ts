import { DisjointSets } from './disjoint-sets.js';
import { nodeKey } from './graph.js';
import type { Reach } from './network.js';

/** Which reaches meet where, in typed arrays: a continent's rivers are too many for a graph of objects. */
export interface Topology {
  /** The nodes of reach `i` are at `2i` and `2i + 1`. */
  ends: Int32Array;
  /** The number of each node, by its `nodeKey`. */
  nodes: Map<string, number>;
}

export function topologyOf(reaches: readonly Reach[]): Topology {
  const nodes = new Map<string, number>();
  const ends = new Int32Array(2 * reaches.length).map((_, end) => {
    const { line } = reaches[end >> 1];
    const key = nodeKey(line[end & 1 ? line.length - 1 : 0]);
    const node = nodes.get(key) ?? nodes.size;
    if (node === nodes.size) nodes.set(key, node);
    return node;
  });
  return { ends, nodes };
}

/** The connected parts of the rivers, as sets of nodes. */
export function connectedParts({ ends, nodes }: Topology): DisjointSets {
  const parts = new DisjointSets(nodes.size);
  for (let end = 0; end < ends.length; end += 2) parts.unite(ends[end], ends[end + 1]);
  return parts;
}

export function degreesOf({ ends, nodes }: Topology): Int32Array {
  const degrees = new Int32Array(nodes.size);
  for (const node of ends) degrees[node]++;
  return degrees;
}

/** The reaches that are in a part with a site, and not on a branch that leads to none. */
export function reachesBetween(topology: Topology, siteNodes: readonly number[]): number[] {
  const { ends, nodes } = topology;
  const degrees = degreesOf(topology);
  // The XOR of a node's reaches is its only reach once the others are gone.
  const remaining = new Int32Array(nodes.size);
  ends.forEach((node, end) => (remaining[node] ^= end >> 1));
  const isSite = new Set(siteNodes);
  const isPruned = new Uint8Array(ends.length / 2);
  for (let start = 0; start < nodes.size; start++) {
    for (let node = start; degrees[node] === 1 && !isSite.has(node);) {
      const reach = remaining[node];
      isPruned[reach] = 1;
      degrees[node] = 0;
      node ^= ends[2 * reach] ^ ends[2 * reach + 1];
      degrees[node]--;
      remaining[node] ^= reach;
    }
  }
  const parts = connectedParts(topology);
  const sampled = new Set(siteNodes.map((node) => parts.leaderOf(node)));
  const kept: number[] = [];
  isPruned.forEach((pruned, reach) => {
    if (!pruned && sampled.has(parts.leaderOf(ends[2 * reach]))) kept.push(reach);
  });
  return kept;
}
