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
  /** The nodes of the core that have any. */
  portals: Int32Array;
  /** From each portal, its routes through the core. */
  coreWalks: Walk[];
  /** For each node, its parent in a hanging tree, or −1 in the core. */
  parentOf: Int32Array;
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
  for (const node of siteNodes) sitesBelow[node]++;

  const inCore = (node: number): boolean => parentOf[node] < 0;
  const leaves = [...degrees.keys()].filter((node) => degrees[node] === 1);
  for (const leaf of leaves) {
    const edge = edgesAt[leaf].find((each) => inCore(otherEnd(edges[each], leaf)));
    if (edge === undefined) continue;
    const parent = (parentOf[leaf] = otherEnd(edges[edge], leaf));
    parentEdge[leaf] = edge;
    sitesBelow[parent] += sitesBelow[leaf];
    if (--degrees[parent] === 1) leaves.push(parent);
  }

  const portals = [...degrees.keys()].filter((node) => inCore(node) && sitesBelow[node] > 0);
  const coreWalks = portals.map((portal) => {
    const tree = routeTree(routes, portal);
    return walkOver(routes, tree.order.slice(1).filter(inCore), tree.parentEdge);
  });
  const hanging = leaves.filter((node) => !inCore(node)).reverse();
  return {
    branches: walkOver(routes, hanging, parentEdge),
    sitesBelow,
    portals: Int32Array.from(portals),
    coreWalks,
    parentOf,
  };
}

/**
 * Where the route between two nodes leaves the hanging trees: the node at which the ways from both
 * towards the core meet, or else the two portals.
 */
export function meetingOf({ parentOf }: RouteLayout, a: number, b: number): [number, number] {
  const wayIn = (start: number): number[] => {
    const way = [start];
    for (const node of way) if (parentOf[node] >= 0) way.push(parentOf[node]);
    return way.reverse();
  };
  const [fromA, fromB] = [wayIn(a), wayIn(b)];
  let shared = 0;
  while (shared < fromA.length && fromA[shared] === fromB[shared]) shared++;
  return shared === 0 ? [fromA[0], fromB[0]] : [fromA[shared - 1], fromA[shared - 1]];
}
