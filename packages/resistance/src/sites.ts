import { count, listSome, noNamesInCommon, spellingHint, type Log } from '@thalweg/cli/errors';
import {
  findRoutes,
  labelEdges,
  pairsBetweenBasins,
  shareBasin,
  type Network,
  type Routes,
  type Site,
} from '@thalweg/network';
import {
  createAggregator,
  createPairMatrix,
  groupBy,
  pairValues,
  selectNames,
  type AggregatorName,
  type PairMatrix,
} from '@thalweg/numerics';

/** A network as resistance models see it: sites that share a node are one. */
export interface Riverscape {
  /** Only the reaches that join the sites. */
  network: Network;
  /** With one site to a node, named after the first that is there. */
  routes: Routes;
  /** For each of those, the network's sites that it stands for. */
  members: Site[][];
}

const NOT_TYPICAL: AggregatorName[] = ['SUM', 'SD', 'VAR', 'CV'];

export function toRiverscape(whole: Network, log: Log): Riverscape {
  const found = findRoutes(whole);
  const used = found.edges.flatMap(({ reaches }) => reaches).sort((a, b) => a - b);
  const placeOf = new Map(used.map((reach, place) => [reach, place]));
  const edges = found.edges.map((edge) => ({
    ...edge,
    reaches: edge.reaches.map((reach) => placeOf.get(reach) as number),
  }));
  const reaches = labelEdges(
    used.map((reach) => whole.reaches[reach]),
    edges,
  );

  const byNode = groupBy(whole.sites, (_, site) => found.siteNodes[site]);
  const members = [...byNode.values()];
  if (members.length < whole.sites.length) {
    log.note(
      `sites that share a node count as one, which leaves ${members.length} of ${whole.sites.length}`,
    );
  }
  const siteNames = members.map(([first]) => first.name);
  const siteNodes = [...byNode.keys()];
  const basins = found.basins?.filter(
    (_, site) => found.siteNodes.indexOf(found.siteNodes[site]) === site,
  );
  return {
    network: { ...whole, reaches },
    routes: { ...found, edges, siteNames, siteNodes, ...(basins && { basins }) },
    members,
  };
}

/** The routes and distances among some of the sites. */
export function selectSites(
  { routes, genetic }: { routes: Routes; genetic: PairMatrix },
  sites: readonly number[],
): { routes: Routes; genetic: PairMatrix } {
  const siteNames = sites.map((site) => routes.siteNames[site]);
  const siteNodes = sites.map((site) => routes.siteNodes[site]);
  const { basins } = routes;
  const chosen = {
    ...routes,
    siteNames,
    siteNodes,
    ...(basins && { basins: sites.map((site) => basins[site]) }),
  };
  return { routes: chosen, genetic: selectNames(genetic, siteNames) };
}

/** For each merged site, the rows of the matrix that belong to it: of sites, or else of samples. */
function findRows({ members }: Riverscape, { names }: PairMatrix, log: Log): number[][] {
  const rowOf = new Map(names.map((name, row) => [name, row]));
  const rowsBy = (namesOf: (site: Site) => string[]): number[][] =>
    members.map((sites) => sites.flatMap(namesOf).flatMap((name) => rowOf.get(name) ?? []));
  const [bySite, bySample] = [rowsBy(({ name }) => [name]), rowsBy(({ samples }) => samples)];
  const rows = bySample.flat().length > bySite.flat().length ? bySample : bySite;
  if (rows === bySample) log.note('the matrix is of samples, so it is pooled by site');

  const matched = new Set(rows.flat());
  if (matched.size === 0) {
    const sites = members.flat().map(({ name }) => name);
    throw noNamesInCommon(['the matrix', names], ['the network', sites]);
  }
  const extra = names.filter((_, row) => !matched.has(row));
  if (extra.length > 0) {
    const known = members.flat().flatMap(({ name, samples }) => [name, ...samples]);
    log.warn(
      `left out ${count(extra.length, 'name')} not in the network: ${listSome(extra)}${spellingHint(extra, known)}`,
    );
  }
  return rows;
}

/** Joins genetic distances to the merged sites. Those with no distance are left out. */
export function joinGenetic(
  riverscape: Riverscape,
  matrix: PairMatrix,
  popAgg: AggregatorName,
  log: Log,
): { routes: Routes; genetic: PairMatrix } {
  const { routes } = riverscape;
  const rows = findRows(riverscape, matrix, log);
  if (NOT_TYPICAL.includes(popAgg) && rows.some(({ length }) => length > 1)) {
    log.warn(
      `${popAgg} of several distances is not on the scale of the others; choose a mean, MEDIAN, MIN or MAX for --pop-agg`,
    );
  }
  const n = rows.length;
  const genetic = createPairMatrix(routes.siteNames, (i, j) => {
    if (!shareBasin(routes, i, j)) return NaN;
    const values = rows[i].flatMap((a) =>
      rows[j].map((b) => matrix.values[a * matrix.names.length + b]),
    );
    if (values.length === 1) return values[0];
    const aggregator = createAggregator(popAgg, 1);
    for (const value of values) aggregator.add(0, value);
    return aggregator.result(0);
  });

  const hasDistance = (site: number): boolean =>
    genetic.values
      .subarray(site * n, (site + 1) * n)
      .some((d, j) => j !== site && !Number.isNaN(d));
  const absent = routes.siteNames.filter((_, site) => !hasDistance(site));
  if (absent.length > 0) {
    log.warn(
      `left out ${count(absent.length, 'site')} with no distance in the matrix${routes.basins ? ' to another in its basin' : ''}: ${listSome(absent)}`,
    );
  }
  const joined = selectSites({ routes, genetic }, [...rows.keys()].filter(hasDistance));
  const apart = pairsBetweenBasins(joined.routes);
  if (apart > 0) log.note(`left out ${count(apart, 'pair')} in different basins`);
  const missing = pairValues(joined.genetic).filter(Number.isNaN).length - apart;
  if (missing > 0) log.warn(`left out ${count(missing, 'NA pair')}`);
  return joined;
}
