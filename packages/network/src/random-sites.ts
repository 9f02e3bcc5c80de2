import { count, type Log } from '@thalweg/cli/errors';
import type { Position } from '@thalweg/geo';
import type { Random } from '@thalweg/numerics';
import { buildGraph, nodeKey } from './graph.js';
import { comparePositions, endsOf, type Network, type Site } from './network.js';

/** The nodes of the largest connected part of the rivers, from west to east. */
export function joinedNodes(rivers: Network, log: Log): Position[] {
  const graph = buildGraph(rivers);
  const seen = new Set<string>();
  let largest = new Set<string>();
  for (const start of graph.nodes()) {
    if (seen.has(start)) continue;
    const part = new Set([start]);
    for (const node of part) {
      seen.add(node);
      graph.forEachNeighbor(node, (neighbour) => part.add(neighbour));
    }
    if (part.size > largest.size) largest = part;
  }
  if (largest.size < graph.order) {
    log.note(
      `the rivers are not all joined; sites are drawn from the largest part, ` +
        `${largest.size} of ${count(graph.order, 'node')}`,
    );
  }
  const ends = rivers.reaches.flatMap(({ line }) => endsOf(line));
  return ends.sort(comparePositions).filter((end) => largest.delete(nodeKey(end)));
}

/** Sites on different nodes, named s1, s2, … with zeros so that they sort. */
export function randomSites(nodes: readonly Position[], siteCount: number, random: Random): Site[] {
  const drawn = [...nodes];
  random.shuffle(drawn);
  return drawn.slice(0, siteCount).map((position, i) => {
    const name = `s${String(i + 1).padStart(String(siteCount).length, '0')}`;
    return { name, position, samples: [name], snapKm: 0 };
  });
}
