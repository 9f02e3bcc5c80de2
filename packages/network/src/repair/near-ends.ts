import type { Position } from '@thalweg/geo';
import { DisjointSets } from '../disjoint-sets.js';
import { nodeKey } from '../graph.js';
import { LineIndex } from '../line-index.js';
import { comparePositions, endsOf, reachOrder, type Network, type Reach } from '../network.js';
import { greatCircleKm, lineKm } from '../sphere.js';
import { cutReaches, isInside, SAME_POINT_KM, type ReachCut } from '../split.js';
import { connectedParts, degreesOf, topologyOf, type Topology } from '../topology.js';
import { repairOf, withRepairs } from './changes.js';
import { nearestOnLine } from './nearest.js';

interface NearMiss {
  /** An index into the topology's ends. */
  end: number;
  from: Position;
  to: ReachCut;
  /** To the line, although `to` may be its end. */
  km: number;
}

function findNearMisses(reaches: readonly Reach[], { ends }: Topology, km: number): NearMiss[] {
  const index = new LineIndex(reaches.map(({ line }) => line));
  const misses: NearMiss[] = [];
  ends.forEach((node, end) => {
    const own = reaches[end >> 1].line;
    const from = endsOf(own)[end & 1];
    for (const reach of index.candidatesWithin(from, km)) {
      const nodes = [ends[2 * reach], ends[2 * reach + 1]];
      // The far end of a short reach is near its neighbours, but there is no gap.
      if (nodes.includes(node) || (nodes.includes(ends[end ^ 1]) && lineKm(own) <= 2 * km))
        continue;
      const { line } = reaches[reach];
      const near = nearestOnLine(line, from, km);
      if (!near || near.km > km) continue;
      // An end within reach is taken before the side, so that no sliver is cut off.
      const [first, last] = endsOf(line).map((position) => greatCircleKm(position, from));
      const segment = first <= last ? 0 : line.length - 1;
      const to =
        Math.min(first, last) <= km ? { segment, share: 0, position: line[segment] } : near;
      misses.push({ end, from, to: { ...to, reach }, km: near.km });
    }
  });
  return misses;
}

/** Narrowest first: each loose end joins once, and any end joins what it has no route to yet. */
function chooseJoins(rivers: Network, topology: Topology, misses: NearMiss[]): NearMiss[] {
  const { reaches } = rivers;
  const { ends, nodes } = topology;
  const [degrees, parts] = [degreesOf(topology), connectedParts(topology)];
  const byId = reachOrder(rivers.idColumn);
  const micrometres = ({ km }: NearMiss): number => Math.round(km * 1e9);
  misses.sort(
    (a, b) =>
      micrometres(a) - micrometres(b) ||
      degrees[ends[a.end]] - degrees[ends[b.end]] ||
      comparePositions(a.from, b.from) ||
      byId(reaches[a.to.reach], reaches[b.to.reach]) ||
      byId(reaches[a.end >> 1], reaches[b.end >> 1]),
  );
  return misses.filter(({ end, to }) => {
    const wereApart = parts.unite(ends[end], ends[2 * to.reach]);
    if (!wereApart && degrees[ends[end]] > 1) return false;
    degrees[ends[end]]++;
    if (!isInside(reaches[to.reach].line, to)) degrees[nodes.get(nodeKey(to.position)) as number]++;
    return true;
  });
}

/** Where each node that moves ends up, when joins lead on from one to the next. */
function destinations(moves: readonly (readonly [Position, Position])[]): Map<string, Position> {
  const positions = moves.flat();
  const numbers = new Map(positions.map((position, i) => [nodeKey(position), i]));
  const sets = new DisjointSets(positions.length);
  for (const move of moves) {
    const [from, to] = move.map((position) => numbers.get(nodeKey(position)) as number);
    sets.unite(from, to);
  }
  return new Map(
    [...numbers]
      .filter(([, number]) => sets.leaderOf(number) !== number)
      .map(([key, number]) => [key, positions[sets.leaderOf(number)]]),
  );
}

function extend(reach: Reach, destinationOf: ReadonlyMap<string, Position>): Reach {
  const [head, tail] = endsOf(reach.line).map((end) => destinationOf.get(nodeKey(end)));
  if (!head && !tail) return reach;
  const line = [...reach.line];
  const isRounding = (a: Position, b: Position): number =>
    Number(greatCircleKm(a, b) < SAME_POINT_KM);
  if (tail) line.splice(line.length - isRounding(tail, line[line.length - 1]), 1, tail);
  if (head) line.splice(0, isRounding(head, line[0]), head);
  return { ...reach, line };
}

/** Draws ends on to the lines or ends that they miss by at most `km`. Lengths stay as they are. */
export function joinNearEnds(rivers: Network, km: number): Network {
  const topology = topologyOf(rivers.reaches);
  const joins = chooseJoins(rivers, topology, findNearMisses(rivers.reaches, topology, km));
  const split = cutReaches(
    rivers,
    joins.map(({ to }) => to),
  );
  const destinationOf = destinations(joins.map(({ from }, i) => [from, split.nodes[i]]));
  return withRepairs(
    { ...rivers, reaches: split.rivers.reaches.map((reach) => extend(reach, destinationOf)) },
    joins.map(({ end, from, to }) =>
      repairOf(rivers, 'near-end', end >> 1, to.reach, from, greatCircleKm(from, to.position)),
    ),
  );
}
