import type { Routes } from '@thalweg/network';
import { layOutRoutes, meetingOf, type RouteLayout } from './route-layout.js';

export type SitePair = readonly [number, number];

/**
 * Sums over pairs of sites, without visiting the pairs. A pair's value is the sum of the edge values
 * on its route, plus an offset for each of its two sites. A tree costs its edges; loops add their
 * portals × their nodes, and each missing pair a few steps. Only pairs within a basin count, or
 * can be missing.
 */
export class RouteSums {
  /** For each site, the sum over its pairs. */
  readonly bySite: Float64Array;
  /** For each edge, the sum over the pairs whose route takes it. */
  readonly byEdge: Float64Array;

  private readonly layout: RouteLayout;
  private readonly siteNodes: Int32Array;
  /** For each missing pair: its sites, the node where they meet, and its cell in `crossings`. */
  private readonly missing: Int32Array;
  /** For each node, the distance to the sites below it and to all sites, with their offsets. */
  private readonly toBelow: Float64Array;
  private readonly toAll: Float64Array;
  /** For each node, its distance from the core, and in the core from the portal in hand. */
  private readonly depth: Float64Array;
  private readonly away: Float64Array;
  /** For each node, a sum on its way back along a walk. */
  private readonly carried: Float64Array;
  /** For each two portals, the distance between them and the sum over the pairs that cross so. */
  private readonly crossings: Float64Array;
  private readonly traffic: Float64Array;

  constructor(routes: Routes, missingPairs: readonly SitePair[]) {
    const layout = (this.layout = layOutRoutes(routes));
    const { portals } = layout;
    const nodes = routes.edgesAt.length;
    this.siteNodes = Int32Array.from(routes.siteNodes);
    this.bySite = new Float64Array(this.siteNodes.length);
    this.byEdge = new Float64Array(routes.edges.length);
    this.toBelow = new Float64Array(nodes);
    this.toAll = new Float64Array(nodes);
    this.depth = new Float64Array(nodes);
    this.away = new Float64Array(nodes);
    this.carried = new Float64Array(nodes);
    this.crossings = new Float64Array(portals.length ** 2);
    this.traffic = new Float64Array(portals.length ** 2);
    this.missing = new Int32Array(4 * missingPairs.length);
    missingPairs.forEach(([i, j], pair) => {
      const [a, b] = meetingOf(layout, this.siteNodes[i], this.siteNodes[j]);
      const [first, second] = [portals.indexOf(Math.min(a, b)), portals.indexOf(Math.max(a, b))];
      this.missing.set([i, j, a, a === b ? 0 : first * portals.length + second], 4 * pair);
    });
  }

  compute(values: Float64Array, offsets: Float64Array): void {
    const { siteNodes, toBelow, toAll, bySite, byEdge } = this;
    const { sitesBelow, sitesAround, portals, branches } = this.layout;
    const { children, parents, edges } = branches;
    const n = siteNodes.length;

    toBelow.fill(0);
    byEdge.fill(0);
    for (let site = 0; site < n; site++) toBelow[siteNodes[site]] += offsets[site];
    for (let step = children.length - 1; step >= 0; step--) {
      const node = children[step];
      toBelow[parents[step]] += toBelow[node] + sitesBelow[node] * values[edges[step]];
    }
    for (let a = 0; a < portals.length; a++) toAll[portals[a]] = toBelow[portals[a]];
    if (portals.length > 1) this.measureCore(values);
    for (let step = 0; step < children.length; step++) {
      const node = children[step];
      const below = sitesBelow[node];
      const surplus = sitesAround[node] - 2 * below;
      toAll[node] = toAll[parents[step]] + surplus * values[edges[step]];
      byEdge[edges[step]] = surplus * toBelow[node] + below * toAll[node];
    }
    for (let site = 0; site < n; site++) {
      const node = siteNodes[site];
      bySite[site] = toAll[node] + (sitesAround[node] - 2) * offsets[site];
    }
    if (this.missing.length > 0) this.takeOutMissing(values, offsets);
    if (portals.length > 1) this.loadCore();
  }

  private measureCore(values: Float64Array): void {
    const { toBelow, toAll, crossings, traffic, away } = this;
    const { sitesBelow, portals, portalEnds, coreWalks } = this.layout;
    for (let a = 0; a < portals.length - 1; a++) {
      const { children, parents, edges } = coreWalks[a];
      const from = portals[a];
      away[from] = 0;
      for (let step = 0; step < children.length; step++) {
        away[children[step]] = away[parents[step]] + values[edges[step]];
      }
      for (let b = a + 1; b < portalEnds[a]; b++) {
        const to = portals[b];
        const across = toBelow[to] + sitesBelow[to] * away[to];
        toAll[from] += across;
        toAll[to] += toBelow[from] + sitesBelow[from] * away[to];
        crossings[a * portals.length + b] = away[to];
        traffic[a * portals.length + b] =
          sitesBelow[from] * across + sitesBelow[to] * toBelow[from];
        away[to] = 0;
      }
    }
  }

  private takeOutMissing(values: Float64Array, offsets: Float64Array): void {
    const { missing, siteNodes, depth, carried, crossings, traffic, bySite, byEdge } = this;
    const { children, parents, edges } = this.layout.branches;
    for (let step = 0; step < children.length; step++) {
      depth[children[step]] = depth[parents[step]] + values[edges[step]];
    }
    carried.fill(0);
    for (let at = 0; at < missing.length; at += 4) {
      const i = missing[at];
      const j = missing[at + 1];
      const meeting = missing[at + 2];
      const cell = missing[at + 3];
      const inTrees = depth[siteNodes[i]] + depth[siteNodes[j]] - 2 * depth[meeting];
      const value = inTrees + crossings[cell] + offsets[i] + offsets[j];
      bySite[i] -= value;
      bySite[j] -= value;
      carried[siteNodes[i]] += value;
      carried[siteNodes[j]] += value;
      carried[meeting] -= 2 * value;
      if (cell > 0) traffic[cell] -= value;
    }
    for (let step = children.length - 1; step >= 0; step--) {
      byEdge[edges[step]] -= carried[children[step]];
      carried[parents[step]] += carried[children[step]];
    }
  }

  private loadCore(): void {
    const { traffic, carried, byEdge } = this;
    const { portals, portalEnds, coreWalks } = this.layout;
    carried.fill(0);
    for (let a = 0; a < portals.length - 1; a++) {
      const { children, parents, edges } = coreWalks[a];
      for (let b = a + 1; b < portalEnds[a]; b++) {
        carried[portals[b]] = traffic[a * portals.length + b];
      }
      for (let step = children.length - 1; step >= 0; step--) {
        const load = carried[children[step]];
        carried[children[step]] = 0;
        carried[parents[step]] += load;
        byEdge[edges[step]] += load;
      }
      carried[portals[a]] = 0;
    }
  }
}
