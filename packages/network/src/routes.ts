import { createPairMatrix, forEachPair, type PairMatrix } from '@thalweg/numerics';
import TinyQueue from 'tinyqueue';

/** A longest run of reaches with no site or fork inside. Nodes are numbered from 0. */
export interface Edge {
  from: number;
  to: number;
  /** Positions in the network's reaches. */
  reaches: number[];
  km: number;
  /** The length as a whole number, so that equal routes tie exactly in any order of summing. */
  micrometres: number;
  /** Settles such ties, the same way from either end and for every pair. */
  tiebreak: number;
}

/** The routes between all sites, as a graph of edges. An edge's position is its EDGE_ID. */
export interface Routes {
  siteNames: readonly string[];
  siteNodes: readonly number[];
  edges: readonly Edge[];
  /** For each node, the edges that meet there. */
  edgesAt: readonly (readonly number[])[];
  /** For each site its basin, if there are several. No route leads from one to another. */
  basins?: readonly number[];
}

/** The shortest routes from one node. */
export interface RouteTree {
  /** The nodes reached, each after its parent. */
  order: number[];
  /** For each node, the edge that leads back towards the root; −1 at the root. */
  parentEdge: Int32Array;
}

export function otherEnd({ from, to }: Edge, node: number): number {
  return node === from ? to : from;
}

interface Arrival {
  node: number;
  edge: number;
  micrometres: number;
  tiebreak: number;
}

const compareArrivals = (a: Arrival, b: Arrival): number =>
  a.micrometres - b.micrometres || a.tiebreak - b.tiebreak || a.edge - b.edge;

/** Dijkstra's algorithm. graphology's gives no distances, and cannot tell parallel edges apart. */
function shortestRoutes({ edges, edgesAt }: Routes, root: number): RouteTree {
  const order: number[] = [];
  const parentEdge = new Int32Array(edgesAt.length).fill(-1);
  const settled = new Uint8Array(edgesAt.length);
  const start = { node: root, edge: -1, micrometres: 0, tiebreak: 0 };
  const queue = new TinyQueue<Arrival>([start], compareArrivals);
  for (let arrival; (arrival = queue.pop());) {
    if (settled[arrival.node]) continue;
    settled[arrival.node] = 1;
    parentEdge[arrival.node] = arrival.edge;
    order.push(arrival.node);
    for (const edge of edgesAt[arrival.node]) {
      const node = otherEnd(edges[edge], arrival.node);
      if (settled[node]) continue;
      const micrometres = arrival.micrometres + edges[edge].micrometres;
      queue.push({ node, edge, micrometres, tiebreak: arrival.tiebreak + edges[edge].tiebreak });
    }
  }
  return { order, parentEdge };
}

/**
 * Where there is one route to each node, a walk finds it without Dijkstra's queue. Each of `roots`
 * that no earlier one has reached starts a tree.
 */
export function walkFrom({ edges, edgesAt }: Routes, roots: Iterable<number>): RouteTree {
  const order: number[] = [];
  const parentEdge = new Int32Array(edgesAt.length).fill(-1);
  const isReached = new Uint8Array(edgesAt.length);
  for (const root of roots) {
    if (isReached[root]) continue;
    isReached[root] = 1;
    for (let next = order.push(root) - 1; next < order.length; next++) {
      const parent = order[next];
      const meeting = edgesAt[parent];
      for (let i = 0; i < meeting.length; i++) {
        const node = otherEnd(edges[meeting[i]], parent);
        if (isReached[node]) continue;
        isReached[node] = 1;
        parentEdge[node] = meeting[i];
        order.push(node);
      }
    }
  }
  return { order, parentEdge };
}

const onlyRoutes = (routes: Routes, root: number): RouteTree => walkFrom(routes, [root]);

/** Whether the routes join all their sites, and have no loop. */
export function isTree({ edges, edgesAt, basins }: Routes): boolean {
  return !basins && edges.length === edgesAt.length - 1;
}

const forests = new WeakMap<Routes['edges'], boolean>();

/** Whether the routes have no loop, so that each basin is a tree. */
export function isForest(routes: Routes): boolean {
  const { edges, edgesAt, basins } = routes;
  if (!basins) return isTree(routes);
  if (!forests.has(edges)) {
    const reached = walkFrom(routes, edgesAt.keys()).parentEdge.filter((edge) => edge >= 0);
    forests.set(edges, reached.length === edges.length);
  }
  return forests.get(edges) as boolean;
}

export const shareBasin = ({ basins }: Routes, i: number, j: number): boolean =>
  !basins || basins[i] === basins[j];

export function pairsBetweenBasins(routes: Routes): number {
  let pairs = 0;
  forEachPair(routes.basins?.length ?? 0, (i, j) => (pairs += Number(!shareBasin(routes, i, j))));
  return pairs;
}

/** A matrix over the routes' sites, with NaN for the pairs that no route joins. */
export function withinBasins(routes: Routes, matrix: PairMatrix): PairMatrix {
  if (!routes.basins) return matrix;
  const { names, values } = matrix;
  return createPairMatrix(names, (i, j) =>
    shareBasin(routes, i, j) ? values[i * names.length + j] : NaN,
  );
}

const rememberedTrees = new WeakMap<Routes, RouteTree[]>();

/** Keeps each tree once it is found, for work that walks the same routes thousands of times. */
export function rememberTrees(routes: Routes): void {
  if (!rememberedTrees.has(routes)) rememberedTrees.set(routes, []);
}

export function routeTree(routes: Routes, root: number): RouteTree {
  const find = isForest(routes) ? onlyRoutes : shortestRoutes;
  const known = rememberedTrees.get(routes);
  return known ? (known[root] ??= find(routes, root)) : find(routes, root);
}

/** For each pair of sites, the sum of a value per edge along their route; NaN if there is none. */
export function sumAlongRoutes(routes: Routes, edgeValues: ArrayLike<number>): PairMatrix {
  const { siteNames, siteNodes, edges } = routes;
  const sums = new Float64Array(routes.edgesAt.length);
  return createPairMatrix(siteNames, (i, j) => {
    const isNewRow = j === i + 1;
    if (isNewRow) {
      const { order, parentEdge } = routeTree(routes, siteNodes[i]);
      for (const node of order) {
        const edge = parentEdge[node];
        sums[node] = edge < 0 ? 0 : sums[otherEnd(edges[edge], node)] + edgeValues[edge];
      }
    }
    return shareBasin(routes, i, j) ? sums[siteNodes[j]] : NaN;
  });
}
