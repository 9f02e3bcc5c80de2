import { isForest, pairsBetweenBasins, type Routes } from '@thalweg/network';
import { dot, findDependencies } from '@thalweg/numerics';
import { gramMatrix } from './normal-equations.js';

/** What the observed pairs can say about each edge, whatever their distances. */
export interface Resolution {
  /** Edges that no observed pair crosses. */
  unobserved: number[];
  /** Groups of edges between which distance can be moved without changing the fit. */
  unresolved: number[][];
  /** Groups of edges that exactly the same pairs cross; only their sum is known. */
  inSeries: number[][];
  /** A largest set of edges with independent routes. */
  independent: number[];
}

/** `observed` is 1 for each pair of sites that has a distance, and 0 otherwise. `gram` is its Gram matrix, if known. */
export function resolveEdges(
  routes: Routes,
  observed: Float64Array,
  gram?: Float64Array,
): Resolution {
  const size = routes.edges.length;
  const n = routes.siteNodes.length;
  const edges = [...routes.edges.keys()];
  const joined = n * (n - 1) - 2 * pairsBetweenBasins(routes);
  if (isForest(routes) && dot(observed, observed) === joined) {
    return { unobserved: [], unresolved: [], inSeries: [], independent: edges };
  }

  const shared = gram ?? gramMatrix(routes, observed);
  const pairsOn = (a: number, b = a): number => shared[a * size + b];
  const { independent, groups } = findDependencies(shared, size);
  const unresolved = groups.filter((group) => group.length > 1);
  const inSeries = unresolved.flatMap((group) =>
    group
      .map((a) => group.filter((b) => pairsOn(a, b) === pairsOn(a) && pairsOn(a) === pairsOn(b)))
      .filter((series, i) => series.length > 1 && series[0] === group[i]),
  );
  const unobserved = edges.filter((edge) => pairsOn(edge) === 0);
  return { unobserved, unresolved, inSeries, independent };
}
