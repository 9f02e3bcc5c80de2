import { count, listSome, type Log } from '@thalweg/cli/errors';
import {
  DisjointSets,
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
import { asOneClade, formatNewick, type Clade } from './newick.js';

/** Kruskal's algorithm: the edges that close a loop, each the longest of its loop. */
function loopClosers({ edges, edgesAt }: Routes): Set<number> {
  const joined = new DisjointSets(edgesAt.length);
  const closers = new Set<number>();
  for (const edge of [...edges.keys()].sort(
    (a, b) => edges[a].micrometres - edges[b].micrometres,
  )) {
    if (!joined.unite(edges[edge].from, edges[edge].to)) closers.add(edge);
  }
  return closers;
}

/**
 * Hangs a basin's tree from its first site's node, with clades in the order of their first sites.
 * A site at a fork or on a stem is a tip of length 0.
 */
function buildClades(tree: Routes, root: number, lengths: readonly number[]): Clade {
  const clades = tree.edgesAt.map((): (Clade & { firstSite: number })[] => []);
  tree.siteNodes.forEach((node, site) => {
    clades[node].push({ name: tree.siteNames[site], length: 0, children: [], firstSite: site });
  });
  const { order, parentEdge } = routeTree(tree, root);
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

/** The routes between the sites as a tree for each basin, with branch lengths from a reach attribute. */
function basinTrees(
  network: Network,
  { attribute = FITTED, edgeColumn = EDGE_ID }: { attribute?: string; edgeColumn?: string },
  log: Log,
): Clade[] {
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
  const { siteNodes, basins } = routes;
  const roots = siteNodes.filter((_, site) => (basins ? basins.indexOf(basins[site]) : 0) === site);
  if (basins) log.note(`each of the ${roots.length} basins has a tree of its own`);
  return roots.map((root) => buildClades({ ...routes, edgesAt }, root, lengths));
}

/** Those trees as one clade. */
export const cladesOf = (...args: Parameters<typeof basinTrees>): Clade =>
  asOneClade(basinTrees(...args));

/** Those trees in Newick, one to a line. */
export const dendrogram = (...args: Parameters<typeof basinTrees>): string =>
  basinTrees(...args)
    .map(formatNewick)
    .join('');
