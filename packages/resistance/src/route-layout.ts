import { otherEnd, routeTree, type Routes } from '@thalweg/network';

/** Steps from a parent node to a child, with every parent reached before its children. */
export interface Walk {
  children: Int32Array;
  parents: Int32Array;
  edges: Int32Array;
}

/**
 * Routes as a core of loops with trees hanging from it. Only within the core does a route depend on
 * where it started. A river without loops has a core of one node.
 */
export interface RouteLayout {
  /** The hanging trees, from the core outwards. */
  branches: Walk;
  /** For each node, the sites on it or hanging from it. */
  sitesBelow: Float64Array;
  /** For each node that has any, the sites in its basin. */
  sitesAround: Float64Array;
  /** The nodes of the core that have any, basin by basin. */
  portals: Int32Array;
  /** For each portal, where those of its basin end. */
  portalEnds: Int32Array;
  /** From each portal, its routes through the core. */
  coreWalks: Walk[];
  /** For each node, its parent in a hanging tree, or −1 in the core. */
  parentOf: Int32Array;
  /** For each node, its steps from the core. */
  levels: Int32Array;
}

function walkOver(routes: Routes, nodes: readonly number[], parentEdge: Int32Array): Walk {
  return {
    children: Int32Array.from(nodes),
    parents: Int32Array.from(nodes, (node) => otherEnd(routes.edges[parentEdge[node]], node)),
    edges: Int32Array.from(nodes, (node) => parentEdge[node]),
  };
}

export function layOutRoutes(routes: Routes): RouteLayout {
  const { edges, edgesAt, siteNodes } = routes;
  const degrees = edgesAt.map((meeting) => meeting.length);
  const parentOf = new Int32Array(edgesAt.length).fill(-1);
  const parentEdge = parentOf.slice();
  const sitesBelow = new Float64Array(edgesAt.length);
  const basinOf = new Int32Array(edgesAt.length);
  const basinSizes = new Map<number, number>();
  siteNodes.forEach((node, site) => {
    sitesBelow[node]++;
    basinOf[node] = routes.basins?.[site] ?? 0;
    basinSizes.set(basinOf[node], (basinSizes.get(basinOf[node]) ?? 0) + 1);
  });

  const inCore = (node: number): boolean => parentOf[node] < 0;
  const leaves = [...degrees.keys()].filter((node) => degrees[node] === 1);
  for (const leaf of leaves) {
    const edge = edgesAt[leaf].find((each) => inCore(otherEnd(edges[each], leaf)));
    if (edge === undefined) continue;
    const parent = (parentOf[leaf] = otherEnd(edges[edge], leaf));
    parentEdge[leaf] = edge;
    sitesBelow[parent] += sitesBelow[leaf];
    if (sitesBelow[leaf] > 0) basinOf[parent] = basinOf[leaf];
    if (--degrees[parent] === 1) leaves.push(parent);
  }

  const portals = [...degrees.keys()]
    .filter((node) => inCore(node) && sitesBelow[node] > 0)
    .sort((a, b) => basinOf[a] - basinOf[b]);
  const basinEnds = new Map(portals.map((node, i) => [basinOf[node], i + 1]));
  const coreWalks = portals.map((portal) => {
    const tree = routeTree(routes, portal);
    return walkOver(routes, tree.order.slice(1).filter(inCore), tree.parentEdge);
  });
  const hanging = leaves.filter((node) => !inCore(node)).reverse();
  const levels = new Int32Array(edgesAt.length);
  for (const node of hanging) levels[node] = levels[parentOf[node]] + 1;
  return {
    branches: walkOver(routes, hanging, parentEdge),
    sitesBelow,
    sitesAround: Float64Array.from(basinOf, (basin) => basinSizes.get(basin) ?? 0),
    portals: Int32Array.from(portals),
    portalEnds: Int32Array.from(portals, (node) => basinEnds.get(basinOf[node]) as number),
    coreWalks,
    parentOf,
    levels,
  };
}

/**
 * Where the route between two nodes leaves the hanging trees: the node at which the ways from both
 * towards the core meet, or else the two portals.
 */
export function meetingOf(
  { parentOf, levels }: RouteLayout,
  a: number,
  b: number,
): [number, number] {
  while (a !== b && levels[a] + levels[b] > 0) {
    if (levels[a] > levels[b]) a = parentOf[a];
    else b = parentOf[b];
  }
  return [a, b];
}
