import type { Attributes, Position } from '@thalweg/geo';
import { groupBy } from '@thalweg/numerics';
import { nodeKey } from './graph.js';
import { EDGE_ID, type Network, type Reach } from './network.js';
import { lastingRecord } from './record.js';
import type { Routes } from './routes.js';

const MERGED_ID = 'REACH_ID';

/** One line through reaches that lie end to end, given in any order and direction. */
function joinLines(reaches: readonly Reach[]): Position[] {
  const oriented = reaches.flatMap(({ line }, reach) => [
    { reach, line },
    { reach, line: line.toReversed() },
  ]);
  const leaving = groupBy(oriented, ({ line }) => nodeKey(line[0]));
  let next = [...leaving.values()].find((lines) => lines.length === 1)?.[0];
  const pieces: (readonly Position[])[] = [];
  while (next) {
    const { reach, line } = next;
    pieces.push(pieces.length === 0 ? line : line.slice(1));
    next = leaving.get(nodeKey(line[line.length - 1]))?.find((other) => other.reach !== reach);
  }
  return pieces.flat();
}

/** The same sites and routes with one reach for each edge, which has the attributes given. */
export function mergeEdges(
  network: Network,
  { edges }: Routes,
  attributesOf: (edge: number) => Attributes,
): Network {
  const reaches = edges.map(({ reaches: members, km }, edge): Reach => {
    const own = { [MERGED_ID]: edge, [EDGE_ID]: edge, [network.lengthColumn]: km };
    const line = joinLines(members.map((reach) => network.reaches[reach]));
    return { line, km, attributes: { ...own, ...attributesOf(edge), ...own } };
  });
  return {
    ...network,
    reaches,
    idColumn: MERGED_ID,
    record: { ...lastingRecord(network), merged_edges: true },
  };
}
