import { count, DataError, type Log } from '@thalweg/cli/errors';
import {
  FITTED_HIGH,
  FITTED_LOW,
  FITTED_SD,
  LOCUS_FIT,
  rememberTrees,
  sumAlongRoutes,
  withinBasins,
  type Network,
  type Routes,
} from '@thalweg/network';
import {
  createAggregator,
  createPairMatrix,
  drawMultiplicities,
  forEachPair,
  quantile,
  type AggregatorName,
  type PairMatrix,
  type Random,
} from '@thalweg/numerics';
import type { Table } from '@thalweg/tables';
import { withEdgeValues, withFit, type NetworkFit } from './fit-network.js';
import {
  coefficientOfDetermination,
  designOf,
  fitEdges,
  type Design,
  type FitOptions,
} from './fit.js';

/** What is kept of one fit among many. */
export interface BriefFit {
  /** NaN for an edge that no pair with a distance crosses. */
  fitted: Float64Array;
  r2: number;
  pairCount: number;
}

export interface LocusFit extends BriefFit {
  locus: string;
}

/** The memory for the designs that are kept, as numbers. */
const DESIGN_BUDGET = 1 << 23;

/** Fits many matrices over the routes' sites. Those that lack the same pairs share their design. */
export function createFitter(
  routes: Routes,
  options: FitOptions,
): (values: Float64Array) => BriefFit {
  const { siteNames: names, edges } = routes;
  const mostDesigns = Math.min(32, DESIGN_BUDGET / (edges.length ** 2 + names.length ** 2));
  const designs = new Map<string, Design>();
  rememberTrees(routes);
  return (values) => {
    const gaps: number[] = [];
    forEachPair(
      names.length,
      (i, j, pair) => Number.isNaN(values[i * names.length + j]) && gaps.push(pair),
    );
    const key = gaps.join();
    const design = designs.get(key) ?? designOf(routes, { names, values }, options.weighting);
    // A map keeps its order, so the first is the one unused for longest.
    designs.delete(key);
    if (designs.size >= mostDesigns) designs.delete(designs.keys().next().value as string);
    designs.set(key, design);
    const { fitted, r2, pairCount } = fitEdges(routes, { names, values }, options, design);
    return { fitted, r2, pairCount };
  };
}

/** `times` says how often each fit counts. */
function aggregateFits(
  fits: readonly BriefFit[],
  name: AggregatorName,
  times?: Uint8Array,
): Float64Array {
  const size = fits[0].fitted.length;
  const aggregator = createAggregator(name, size);
  for (const [i, { fitted }] of fits.entries()) {
    for (let left = times?.[i] ?? 1; left > 0; left--) {
      for (let edge = 0; edge < size; edge++) aggregator.add(edge, fitted[edge]);
    }
  }
  return new Float64Array(size).map((_, edge) => aggregator.result(edge));
}

/** More columns than this would make a network too large for a GIS. */
const MOST_LOCUS_COLUMNS = 200;

/** `distances` holds the loci's distances, aggregated as their fits are to be. */
export function summariseLoci(
  network: Network,
  routes: Routes,
  fits: readonly LocusFit[],
  distances: PairMatrix,
  options: FitOptions & { locAgg: AggregatorName },
  log: Log,
): NetworkFit {
  const observed = withinBasins(routes, distances);
  const unfitted = fits.filter(({ fitted }) => fitted.every(Number.isNaN)).length;
  if (unfitted === fits.length) {
    throw new DataError(
      'no locus gives a distance between sites on different nodes; check the names and the filters',
    );
  }
  const fitted = aggregateFits(fits, options.locAgg);
  const predicted = sumAlongRoutes(routes, fitted);
  const ofMean = fitEdges(routes, observed, options);
  const fit = {
    ...ofMean,
    ...{ fitted, predicted, r2: coefficientOfDetermination(observed, predicted) },
  };
  log.note(
    `fitted ${count(fits.length - unfitted, 'locus', 'loci')}` +
      (unfitted > 0 ? `; ${unfitted} more give no distance` : '') +
      `; fittedD is the ${options.locAgg} of their fits`,
  );
  if (!options.allowNegative && fit.r2 < ofMean.r2 - 0.1) {
    log.warn(
      `noise in single loci inflates their fits, since none goes below 0; one fit of their distances has R² ${ofMean.r2.toFixed(2)}, so use these only to compare loci`,
    );
  }
  const isWide = fits.length > MOST_LOCUS_COLUMNS;
  if (isWide)
    log.note(`over ${MOST_LOCUS_COLUMNS} loci get no ${LOCUS_FIT} columns; --loci writes each fit`);
  const columns = (isWide ? [] : fits).map(
    (each, i) => [`${LOCUS_FIT}${i + 1}`, each.fitted] as const,
  );
  return withEdgeValues(
    withFit(network, routes, observed, fit, options, log),
    { [FITTED_SD]: aggregateFits(fits, 'SD'), ...Object.fromEntries(columns) },
    { loci: fits.length, loc_agg: options.locAgg },
  );
}

/** Aggregates matrices over the same names, as they come. */
export function createMatrixAggregator(
  names: readonly string[],
  name: AggregatorName,
): { add(values: Float64Array): void; result(): PairMatrix } {
  const n = names.length;
  const aggregator = createAggregator(name, n * n);
  return {
    add(values) {
      for (let i = 0; i < n; i++) {
        for (let at = i * n + i + 1; at < (i + 1) * n; at++) aggregator.add(at, values[at]);
      }
    },
    result: () => createPairMatrix(names, (i, j) => aggregator.result(i * n + j)),
  };
}

export function resampleFits(
  fits: readonly BriefFit[],
  name: AggregatorName,
  { resamples, random }: { resamples: number; random: Random },
): Float64Array[] {
  return Array.from({ length: resamples }, () =>
    aggregateFits(fits, name, drawMultiplicities(random, fits.length)),
  );
}

/** Adds each edge's percentile interval over the resampled fits. An unresolved edge gets none: every
 * resample would split its group's distance in the same arbitrary way. */
export function withIntervals(
  fit: NetworkFit,
  resampled: readonly Float64Array[],
  confidence: number,
): NetworkFit {
  const sorted = Array.from(resampled.at(0) ?? [], (_, edge) =>
    Float64Array.from(resampled, (fitted) => fitted[edge])
      .filter((value) => !Number.isNaN(value))
      .sort(),
  );
  const unresolved = new Set(
    (fit.network.record.fit as { unresolved: number[][] }).unresolved.flat(),
  );
  const [low, high] = [1 - confidence, 1 + confidence].map((twice) =>
    Float64Array.from(sorted, (values, edge) =>
      unresolved.has(edge) ? NaN : quantile(values, twice / 2),
    ),
  );
  return withEdgeValues(
    fit,
    { [FITTED_LOW]: low, [FITTED_HIGH]: high },
    { bootstrap: resampled.length, confidence },
  );
}

export function lociTable(fits: readonly LocusFit[]): Table {
  function* rows(): Generator<unknown[]> {
    for (const { locus, pairCount, r2, fitted } of fits) yield [locus, pairCount, r2, ...fitted];
  }
  return {
    header: ['locus', 'pairs', 'r2', ...Array.from(fits[0].fitted, (_, edge) => `edge_${edge}`)],
    rows: rows(),
  };
}
