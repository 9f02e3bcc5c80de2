import { compareLines, partOf, reachOrder, type Line, type Network } from '../network.js';
import { topologyOf } from '../topology.js';
import { repairOf, withRepairs, type Repair } from './changes.js';
import type { Touch } from './touch.js';

function liesOn(line: Line, other: Line, touch: Touch): boolean {
  const boundKm = touch.mostSlackKm(other);
  return line.every((point) => touch.find(other, point, boundKm));
}

const isCopy = (a: Line, b: Line, touch: Touch): boolean =>
  compareLines(a, b) === 0 ||
  compareLines(a, b.toReversed()) === 0 ||
  (liesOn(a, b, touch) && liesOn(b, a, touch));

/** The reaches that join the same two nodes as another. */
function parallelReaches({ reaches }: Network): number[][] {
  const { ends, nodes } = topologyOf(reaches);
  const firstBetween = new Map<number, number>();
  const groups = new Map<number, number[]>();
  for (let reach = 0; reach < reaches.length; reach++) {
    const [a, b] = [ends[2 * reach], ends[2 * reach + 1]];
    const pair = Math.min(a, b) * nodes.size + Math.max(a, b);
    const first = firstBetween.get(pair);
    if (first === undefined) firstBetween.set(pair, reach);
    else if (groups.has(first)) groups.get(first)?.push(reach);
    else groups.set(first, [first, reach]);
  }
  return [...groups.values()];
}

/** Of lines on top of each other, one that has a length and is whole stays; then the shortest, as routes would take it. */
export function dropCopies(rivers: Network, touch: Touch): Network {
  const { reaches } = rivers;
  const byId = reachOrder(rivers.idColumn);
  const millimetres = (reach: number): number => Math.round(reaches[reach].km * 1e6);
  const dropped = new Set<number>();
  const repairs: Repair[] = [];
  for (const group of parallelReaches(rivers)) {
    const kept: number[] = [];
    group.sort(
      (a, b) =>
        Number(reaches[b].km > 0) - Number(reaches[a].km > 0) ||
        Number(partOf(reaches[b]) === 1) - Number(partOf(reaches[a]) === 1) ||
        millimetres(a) - millimetres(b) ||
        byId(reaches[a], reaches[b]),
    );
    for (const reach of group) {
      const { line } = reaches[reach];
      const original = kept.find((other) => isCopy(line, reaches[other].line, touch));
      if (original === undefined) kept.push(reach);
      else {
        dropped.add(reach);
        repairs.push(repairOf(rivers, 'copy', reach, original, line[0], reaches[reach].km));
      }
    }
  }
  return withRepairs({ ...rivers, reaches: reaches.filter((_, i) => !dropped.has(i)) }, repairs);
}
