import { groupBy } from '@thalweg/numerics';
import TinyQueue from 'tinyqueue';
import { LineIndex } from '../line-index.js';
import type { Reach } from '../network.js';
import { lineKm } from '../sphere.js';
import { gapBetween, narrower, narrowestGap, type Gap } from './gaps.js';

/** A part of the rivers, and the gaps crossed on the way to it. */
interface Crossing {
  part: number;
  gaps: Gap[];
  km: number;
}

/** Finds the gaps between the connected parts of a river. */
export class GapFinder {
  private readonly index: LineIndex;
  private readonly members: Map<number, number[]>;

  constructor(
    private readonly reaches: readonly Reach[],
    private readonly partOf: (reach: number) => number,
  ) {
    this.index = new LineIndex(reaches.map(({ line }) => line));
    this.members = groupBy([...reaches.keys()], partOf);
  }

  /** The least bridging from these parts to one of the targets, by way of any others (Dijkstra). */
  link(
    joined: readonly number[],
    targets: readonly number[],
    widestKm: number,
  ): Crossing | undefined {
    const sides = [joined, targets].map((parts) => parts.flatMap((part) => this.reachesIn(part)));
    const direct = narrowestGap(this.reaches, sides).km;
    const budgetKm = direct <= widestKm ? direct : Infinity;
    const queue = new TinyQueue<Crossing>(
      joined.map((part) => ({ part, gaps: [], km: 0 })),
      (a, b) => a.km - b.km || a.gaps.length - b.gaps.length,
    );
    const settled = new Set<number>();
    for (let next; (next = queue.pop());) {
      if (targets.includes(next.part)) return next;
      if (settled.has(next.part)) continue;
      settled.add(next.part);
      for (const [part, gap] of this.gapsFrom(next.part, Math.min(widestKm, budgetKm - next.km))) {
        queue.push({ part, gaps: [...next.gaps, gap], km: next.km + gap.km });
      }
    }
    return undefined;
  }

  reachesIn(part: number): number[] {
    return this.members.get(part) ?? [];
  }

  private gapsFrom(part: number, withinKm: number): Map<number, Gap> {
    const gaps = new Map<number, Gap>();
    for (const reach of this.reachesIn(part)) {
      const { line } = this.reaches[reach];
      for (const other of this.index.candidatesWithin(line[0], withinKm + lineKm(line))) {
        const otherPart = this.partOf(other);
        if (otherPart === part) continue;
        const known = gaps.get(otherPart);
        const gap = narrower(known, gapBetween(this.reaches, reach, other, known?.km ?? withinKm));
        if (gap) gaps.set(otherPart, gap);
      }
    }
    return gaps;
  }
}
