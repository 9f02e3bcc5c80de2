import { forEachBranch, isForest, otherEnd, walkFrom, type Routes } from '@thalweg/network';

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
      node = otherEnd(routes.edges[nearer], node);
    }
  });
  for (let a = 0; a < size; a++) {
    for (let b = 0; b < a; b++) gram[b * size + a] = gram[a * size + b] += gram[b * size + a];
  }
  return gram;
}

/**
 * No loops: edges². A pair takes two edges when its sites lie beyond one each, so an entry is a sum
 * over two subtrees. With each tree hung from its first node, row `edge` is filled for every other edge that
 * is not below it, and mirrored.
 */
function gramOnForest(routes: Routes, weights: Float64Array): Float64Array {
  const { edges, siteNodes, edgesAt } = routes;
  const [size, n] = [edges.length, siteNodes.length];
  const { order, parentEdge } = walkFrom(routes, edgesAt.keys());
  const parent = Int32Array.from(parentEdge, (edge, node) =>
    edge < 0 ? -1 : otherEnd(edges[edge], node),
  );
  const upwards = Int32Array.from(order.filter((node) => parent[node] >= 0)).reverse();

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
    for (let k = upwards.length - 1; k >= 0; k--) {
      if (below[parent[upwards[k]]] === node) below[upwards[k]] = node;
    }

    // What hangs off the path sums into the path's nodes, and no further.
    aside.fill(0);
    for (let j = 0; j < n; j++) aside[siteNodes[j]] += toBelow[node][j];
    for (let k = 0; k < upwards.length; k++) {
      const other = upwards[k];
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

/**
 * AᵀWA: for each two edges, the total weight of the pairs whose route takes both. Pairs in different
 * basins must weigh 0.
 */
export function gramMatrix(routes: Routes, weights: Float64Array): Float64Array {
  return isForest(routes) ? gramOnForest(routes, weights) : gramByRoutes(routes, weights);
}
