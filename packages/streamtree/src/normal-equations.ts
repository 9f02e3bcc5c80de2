import { forEachBranch, isTree, otherEnd, routeTree, type Routes } from '@thalweg/network';

// A is the pairs × edges matrix that says which edges each route takes; it is never built.
// Values for pairs come as a square matrix over the sites. Sums are only ever added, never
// subtracted, since weights can span many orders of magnitude.

/** Any network: sites × edges × the length of a route. */
function gramByRoutes(routes: Routes, weights: Float64Array): Float64Array {
  const size = routes.edges.length;
  const gram = new Float64Array(size * size);
  forEachBranch(routes, weights, (edge, weight, start, parentEdge) => {
    gram[edge * size + edge] += weight;
    for (let node = start; parentEdge[node] >= 0;) {
      const nearer = parentEdge[node];
      gram[edge * size + nearer] += weight;
      gram[nearer * size + edge] += weight;
      node = otherEnd(routes.edges[nearer], node);
    }
  });
  return gram;
}

/**
 * A tree: edges². A pair takes two edges when its sites lie beyond one each, so an entry is a sum
 * over two subtrees. With the tree hung from node 0, row `edge` is filled for every other edge that
 * is not below it, and mirrored.
 */
function gramOnTree(routes: Routes, weights: Float64Array): Float64Array {
  const { edges, siteNodes, edgesAt } = routes;
  const [size, n] = [edges.length, siteNodes.length];
  const { order, parentEdge } = routeTree(routes, 0);
  const parent = Int32Array.from(parentEdge, (edge, node) =>
    edge < 0 ? -1 : otherEnd(edges[edge], node),
  );
  const upwards = order.slice(1).reverse();

  // For each node and site j: the weight between j and the sites at or below the node.
  const toBelow = edgesAt.map(() => new Float64Array(n));
  const addTo = (target: Float64Array, row: Float64Array): void => {
    for (let j = 0; j < n; j++) target[j] += row[j];
  };
  siteNodes.forEach((node, i) => addTo(toBelow[node], weights.subarray(i * n, (i + 1) * n)));
  for (const node of upwards) addTo(toBelow[parent[node]], toBelow[node]);

  const gram = new Float64Array(size * size);
  const aside = new Float64Array(edgesAt.length);
  const onPathToRoot = new Int32Array(edgesAt.length).fill(-1);
  const below = new Int32Array(edgesAt.length).fill(-1);
  for (const node of upwards) {
    const edge = parentEdge[node];
    const set = (other: number, weight: number): void => {
      gram[edge * size + parentEdge[other]] = gram[parentEdge[other] * size + edge] = weight;
    };
    const path: number[] = [];
    for (let step = node; step >= 0; step = parent[step]) path.push(step);
    for (const step of path) onPathToRoot[step] = node;
    below[node] = node;
    for (const other of order) if (other > 0 && below[parent[other]] === node) below[other] = node;

    // What hangs off the path sums into the path's nodes, and no further.
    aside.fill(0);
    for (let j = 0; j < n; j++) aside[siteNodes[j]] += toBelow[node][j];
    for (const other of upwards) {
      if (onPathToRoot[other] === node || below[other] === node) continue;
      aside[parent[other]] += aside[other];
      set(other, aside[other]);
    }
    let above = 0;
    for (let k = path.length - 1; k > 0; k--) {
      above += aside[path[k]];
      set(path[k - 1], above);
    }
  }
  return gram;
}

/** AᵀWA: for each two edges, the total weight of the pairs whose route takes both. */
export function gramMatrix(routes: Routes, weights: Float64Array): Float64Array {
  return isTree(routes) ? gramOnTree(routes, weights) : gramByRoutes(routes, weights);
}
