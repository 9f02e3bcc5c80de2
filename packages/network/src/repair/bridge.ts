import type { Log } from '@thalweg/cli/errors';
import { groupBy } from '@thalweg/numerics';
import TinyQueue from 'tinyqueue';
import { findParts, type Parts } from '../basins.js';
import { LineIndex } from '../line-index.js';
import { GAP_BRIDGE, idText, type Network, type Reach } from '../network.js';
import { lineKm } from '../sphere.js';
import { cutReaches } from '../split.js';
import { repairOf, reportRepairs, withRepairs } from './changes.js';
import { gapBetween, narrower, narrowestGap, type Gap } from './gaps.js';

/** A part of the rivers, and the gaps crossed on the way to it. */
interface Crossing {
  part: number;
  gaps: Gap[];
  km: number;
}

class GapFinder {
  private readonly index: LineIndex;
  private readonly members: Map<number, number[]>;

  constructor(
    private readonly reaches: readonly Reach[],
    private readonly parts: Parts,
    private readonly widestKm: number,
  ) {
    this.index = new LineIndex(reaches.map(({ line }) => line));
    this.members = groupBy([...reaches.keys()], parts.ofReach);
  }

  /** The least bridging from these parts to one of the targets, by way of any others (Dijkstra). */
  link(joined: readonly number[], targets: readonly number[]): Crossing | undefined {
    const sides = [joined, targets].map((parts) => parts.flatMap((part) => this.reachesIn(part)));
    const direct = narrowestGap(this.reaches, sides).km;
    const budgetKm = direct <= this.widestKm ? direct : Infinity;
    const queue = new TinyQueue<Crossing>(
      joined.map((part) => ({ part, gaps: [], km: 0 })),
      (a, b) => a.km - b.km || a.gaps.length - b.gaps.length,
    );
    const settled = new Set<number>();
    for (let next; (next = queue.pop());) {
      if (targets.includes(next.part)) return next;
      if (settled.has(next.part)) continue;
      settled.add(next.part);
      for (const [part, gap] of this.gapsFrom(next.part, Math.min(this.widestKm, budgetKm - next.km))) {
        queue.push({ part, gaps: [...next.gaps, gap], km: next.km + gap.km });
      }
    }
    return undefined;
  }

  private reachesIn(part: number): number[] {
    return this.members.get(part) ?? [];
  }

  private gapsFrom(part: number, withinKm: number): Map<number, Gap> {
    const gaps = new Map<number, Gap>();
    for (const reach of this.reachesIn(part)) {
      const { line } = this.reaches[reach];
      for (const other of this.index.candidatesWithin(line[0], withinKm + lineKm(line))) {
        const otherPart = this.parts.ofReach(other);
        if (otherPart === part) continue;
        const known = gaps.get(otherPart);
        const gap = narrower(known, gapBetween(this.reaches, reach, other, known?.km ?? withinKm));
        if (gap) gaps.set(otherPart, gap);
      }
    }
    return gaps;
  }
}

function gapsToBridge(network: Network, widestKm: number): Gap[] {
  const parts = findParts(network);
  let apart = [...new Set(parts.ofSite)];
  if (apart.length === 1) return [];
  const finder = new GapFinder(network.reaches, parts, widestKm);
  const gaps: Gap[] = [];
  let joined = apart.splice(0, 1);
  while (apart.length > 0) {
    const link = finder.link(joined, apart);
    gaps.push(...(link?.gaps ?? []));
    const reached = link?.gaps.flatMap(({ from, to }) => [from.reach, to.reach]).map(parts.ofReach);
    joined = reached ? [...new Set([...joined, ...reached])] : [apart[0]];
    apart = apart.filter((part) => !joined.includes(part));
  }
  return gaps;
}

/** Ids that no reach has, of the same kind as theirs: −1, −2, … or bridge1, bridge2, …. */
function* bridgeIds({ reaches, idColumn }: Network): Generator<number | string, never> {
  const taken = new Set(reaches.map(({ attributes }) => idText(attributes[idColumn])));
  const areNumbers = typeof reaches[0].attributes[idColumn] === 'number';
  for (let n = 1; ; n++) {
    const id = areNumbers ? -n : `bridge${n}`;
    if (!taken.has(idText(id))) yield id;
  }
}

/** Joins sites in separate parts with straight reaches, each at most `widestKm` long. */
export function bridgeGaps(network: Network, widestKm: number, log: Log): Network {
  const gaps = gapsToBridge(network, widestKm);
  if (gaps.length === 0) return network;
  const { rivers, nodes } = cutReaches(network, gaps.flatMap(({ from, to }) => [from, to]));
  const ids = bridgeIds(network);
  const bridges = gaps.map(({ km }, i): Reach => ({
    line: nodes.slice(2 * i, 2 * i + 2),
    km,
    attributes: { [network.idColumn]: ids.next().value, [network.lengthColumn]: km, [GAP_BRIDGE]: 1 },
  }));
  const bridged = withRepairs(
    { ...rivers, reaches: rivers.reaches.concat(bridges) },
    gaps.map(({ from, to, km }) => repairOf(network, 'bridge', from.reach, to.reach, from.position, km)),
  );
  reportRepairs(bridged, ['bridge'], log);
  return bridged;
}
