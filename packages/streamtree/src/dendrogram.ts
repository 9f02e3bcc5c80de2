import { count, listSome, type Log } from '@thalweg/cli/errors';
import {
  EDGE_ID,
  findRoutes,
  FITTED,
  holdsEdgeValues,
  isFitted,
  otherEnd,
  routeTree,
  sumByEdge,
  type Network,
  type Routes,
} from '@thalweg/network';
import { formatNewick, type Clade } from './newick.js';

/** Kruskal's algorithm: the edges that close a loop, each the longest of its loop. */
function loopClosers({ edges, edgesAt }: Routes): Set<number> {
  const leader = [...edgesAt.keys()];
  const find = (start: number): number => {
    let node = start;
    while (leader[node] !== node) node = leader[node] = leader[leader[node]];
    return node;
  };
  const closers = new Set<number>();
  for (const edge of [...edges.keys()].sort(
    (a, b) => edges[a].micrometres - edges[b].micrometres,
  )) {
    const [a, b] = [find(edges[edge].from), find(edges[edge].to)];
    if (a === b) closers.add(edge);
    else leader[a] = b;
  }
  return closers;
}

/**
 * Hangs the tree from the first site's node, with clades in the order of their first sites.
 * A site at a fork or on a stem is a tip of length 0.
 */
function buildClades(tree: Routes, lengths: readonly number[]): Clade {
  const clades = tree.edgesAt.map((): (Clade & { firstSite: number })[] => []);
  tree.siteNodes.forEach((node, site) => {
    clades[node].push({ name: tree.siteNames[site], length: 0, children: [], firstSite: site });
  });
  const { order, parentEdge } = routeTree(tree, tree.siteNodes[0]);
  for (const node of order.toReversed()) {
    const children = clades[node].sort((a, b) => a.firstSite - b.firstSite);
    const edge = parentEdge[node];
    if (edge < 0 || children.length === 0) continue;
    clades[otherEnd(tree.edges[edge], node)].push(
      children.length === 1
        ? { ...children[0], length: children[0].length + lengths[edge] }
        : { length: lengths[edge], children, firstSite: children[0].firstSite },
    );
  }
  return { length: NaN, children: clades[order[0]] };
}

/** The routes between the sites as a tree, with branch lengths from a reach attribute. */
export function cladesOf(
  network: Network,
  { attribute = FITTED, edgeColumn = EDGE_ID }: { attribute?: string; edgeColumn?: string },
  log: Log,
): Clade {
  const routes = findRoutes(network);
  const isPerEdge = isFitted(attribute) || holdsEdgeValues(network, attribute, edgeColumn);
  const { sites_without_data: unsampled } = (network.record.fit ?? {}) as {
    sites_without_data?: unknown;
  };
  if (isFitted(attribute) && Array.isArray(unsampled)) {
    log.warn(
      `the river alone places ${listSome(unsampled as string[])} in the tree, as the fit had no distances for them`,
    );
  }
  if (!isPerEdge) log.note(`branch lengths are ${attribute}, summed over reaches`);
  else if (!isFitted(attribute)) {
    log.warn(
      `${attribute} is the same along each ${edgeColumn}, so it is counted once, not summed`,
    );
  }
  const lengths = sumByEdge(network, routes, attribute, isPerEdge ? { oncePer: edgeColumn } : {});
  const blank = lengths.filter(Number.isNaN).length;
  if (blank > 0)
    log.warn(`no ${attribute} on ${count(blank, 'edge')}; those branches have no length`);

  const closers = loopClosers(routes);
  if (closers.size > 0) {
    const labels = [...closers].map((edge) =>
      JSON.stringify(network.reaches[routes.edges[edge].reaches[0]].attributes[edgeColumn] ?? edge),
    );
    log.warn(
      `a tree cannot hold the network's ${count(closers.size, 'loop')}, so the longest edge of ` +
        `each is left out (${edgeColumn} ${listSome(labels)}); routes that took it are longer in the tree`,
    );
  }
  const edgesAt = routes.edgesAt.map((edges) => edges.filter((edge) => !closers.has(edge)));
  return buildClades({ ...routes, edgesAt }, lengths);
}

/** That tree in Newick. */
export const dendrogram = (...args: Parameters<typeof cladesOf>): string =>
  formatNewick(cladesOf(...args));
