import { otherEnd, routeTree, type Routes } from './routes.js';

// Values for pairs come as a square matrix over the sites.

/** For each edge, the sum of `pairValues` over the pairs whose route takes it. */
export function sumOverPairs(routes: Routes, pairValues: Float64Array): Float64Array {
  const totals = new Float64Array(routes.edges.length);
  forEachBranch(routes, pairValues, (edge, beyond) => (totals[edge] += beyond));
  return totals;
}

/**
 * From each site, visits the edges of its routes to the later sites, with the sum of those pairs'
 * values. `parentEdge` and `node` let the visitor walk on towards the site.
 */
export function forEachBranch(
  routes: Routes,
  pairValues: Float64Array,
  visit: (edge: number, beyond: number, node: number, parentEdge: Int32Array) => void,
): void {
  const { siteNodes, edges } = routes;
  const n = siteNodes.length;
  const beyond = new Float64Array(routes.edgesAt.length);
  for (let i = 0; i < n - 1; i++) {
    const { order, parentEdge } = routeTree(routes, siteNodes[i]);
    beyond.fill(0);
    for (let j = i + 1; j < n; j++) beyond[siteNodes[j]] += pairValues[i * n + j];
    for (let k = order.length - 1; k > 0; k--) {
      const node = order[k];
      const parent = otherEnd(edges[parentEdge[node]], node);
      beyond[parent] += beyond[node];
      if (beyond[node] !== 0) visit(parentEdge[node], beyond[node], parent, parentEdge);
    }
  }
}
