import {
  count,
  DataError,
  listSome,
  noNamesInCommon,
  spellingHint,
  type Log,
} from '@thalweg/cli/errors';
import {
  EDGE_ID,
  FITTED,
  isFitted,
  labelEdges,
  reachColumns,
  UNRESOLVED,
  withinBasins,
  type Network,
  type Reach,
  type Routes,
} from '@thalweg/network';
import { forEachPair, pairValues, selectNames, type PairMatrix } from '@thalweg/numerics';
import type { Table } from '@thalweg/tables';
import { fitEdges, type EdgeFit, type FitOptions } from './fit.js';

export interface NetworkFit {
  /** With `fittedD` on its reaches, and the fit's summary in its record. */
  network: Network;
  observed: PairMatrix;
  predicted: PairMatrix;
}

const finiteOrNull = (value: number): number | null => (Number.isFinite(value) ? value : null);

export function joinToSites(matrix: PairMatrix, sites: readonly string[], log: Log): PairMatrix {
  const [inMatrix, inNetwork] = [new Set(matrix.names), new Set(sites)];
  const absent = sites.filter((name) => !inMatrix.has(name));
  const extra = matrix.names.filter((name) => !inNetwork.has(name));
  if (absent.length === sites.length) {
    throw noNamesInCommon(['the matrix', matrix.names], ['the network', sites]);
  }
  if (absent.length > 0) {
    log.warn(
      `left out ${count(absent.length, 'site')} not in the matrix: ${listSome(absent)}${spellingHint(absent, extra)}`,
    );
  }
  if (extra.length > 0) {
    log.warn(`left out ${count(extra.length, 'name')} not in the network: ${listSome(extra)}`);
  }
  return selectNames(matrix, sites);
}

function report({ unobserved, unresolved }: EdgeFit, log: Log): void {
  if (unobserved.length > 0) {
    log.warn(
      `no pair with a distance crosses EDGE_ID ${listSome(unobserved)}; ${FITTED} is null there`,
    );
  }
  if (unresolved.length > 0) {
    log.warn(
      `the data cannot tell apart EDGE_ID ${listSome(unresolved.map((group) => `{${listSome(group, 8)}}`))}; ` +
        `other splits within a group fit as well, and the attribute ${UNRESOLVED} marks them`,
    );
  }
}

function annotate(network: Network, routes: Routes, fit: EdgeFit, log: Log): Reach[] {
  const reaches = labelEdges(network.reaches, routes.edges);
  const wasRenumbered = reaches.some(
    ({ attributes }, i) => attributes[EDGE_ID] !== network.reaches[i].attributes[EDGE_ID],
  );
  if (wasRenumbered) log.note(`${EDGE_ID} is numbered anew to match the network's sites`);

  const earlier = reachColumns(reaches).filter((column) => isFitted(column) && column !== FITTED);
  const groupOf = new Map(fit.unresolved.flatMap((group, i) => group.map((edge) => [edge, i + 1])));
  for (const { attributes } of reaches) {
    const edge = (attributes[EDGE_ID] as number | null) ?? -1;
    for (const column of earlier) delete attributes[column];
    attributes[FITTED] = finiteOrNull(fit.fitted[edge]);
    if (groupOf.size > 0) attributes[UNRESOLVED] = groupOf.get(edge) ?? null;
    else delete attributes[UNRESOLVED];
  }
  return reaches;
}

/** Fits a matrix of genetic distances, joined by name, to the routes of a network. */
export function fitNetwork(
  network: Network,
  routes: Routes,
  matrix: PairMatrix,
  { weighting = 'CSE67', allowNegative = false }: FitOptions,
  log: Log,
): NetworkFit {
  const joined = joinToSites(matrix, routes.siteNames, log);
  const observed = withinBasins(routes, joined);
  const fit = fitEdges(routes, observed, { weighting, allowNegative });
  if (fit.unobserved.length === routes.edges.length) {
    throw new DataError(
      'no two sites on different nodes have a distance, so there is nothing to fit; ' +
        'check the names and the NA values',
    );
  }
  const shared = matrix.names.filter((name) => routes.siteNames.includes(name)).length;
  const known = pairValues(joined).filter((value) => !Number.isNaN(value)).length;
  if (known > fit.pairCount)
    log.note(`left out ${count(known - fit.pairCount, 'pair')} in different basins`);
  const unknown = (shared * (shared - 1)) / 2 - known;
  if (unknown > 0) log.warn(`left out ${count(unknown, 'NA pair')}`);
  if (fit.r2 < 0) {
    log.warn(
      'R² is below 0, so the edges mean little; if the distances are between individuals, pool them (--popmap, --geopop)',
    );
  }
  return withFit(network, routes, observed, fit, { weighting, allowNegative }, log);
}

/** Puts a fit on its network, and reports it. */
export function withFit(
  network: Network,
  routes: Routes,
  observed: PairMatrix,
  fit: EdgeFit,
  { weighting = 'CSE67', allowNegative = false }: FitOptions,
  log: Log,
): NetworkFit {
  report(fit, log);
  const reaches = annotate(network, routes, fit, log);
  const r2 = Number.isNaN(fit.r2) ? 'NA (the distances do not vary)' : fit.r2.toFixed(4);
  log.note(
    `R² = ${r2} for ${count(fit.pairCount, 'pair')} on ${count(routes.edges.length, 'edge')}, ` +
      `weighting ${weighting}`,
  );

  const { names, values } = observed;
  const blank = names.filter(
    (_, i) =>
      routes.edgesAt[routes.siteNodes[i]].length > 0 &&
      names.every((_, j) => i === j || Number.isNaN(values[i * names.length + j])),
  );
  const summary = {
    weighting,
    allow_negative: allowNegative,
    pairs: fit.pairCount,
    r2: finiteOrNull(fit.r2),
    unresolved: fit.unresolved,
    unobserved: fit.unobserved,
    ...(blank.length > 0 && { sites_without_data: blank }),
  };
  return {
    network: { ...network, reaches, record: { ...network.record, fit: summary } },
    observed,
    predicted: fit.predicted,
  };
}

/** Adds columns with a value for each edge, and more facts to the fit's summary. */
export function withEdgeValues(
  fit: NetworkFit,
  columns: Record<string, Float64Array>,
  facts: object,
): NetworkFit {
  const { network } = fit;
  const reaches = network.reaches.map((reach) => {
    const edge = (reach.attributes[EDGE_ID] as number | null) ?? -1;
    const added = Object.entries(columns).map(
      ([name, values]) => [name, finiteOrNull(values[edge])] as const,
    );
    return { ...reach, attributes: { ...reach.attributes, ...Object.fromEntries(added) } };
  });
  const record = { ...network.record, fit: { ...(network.record.fit as object), ...facts } };
  return { ...fit, network: { ...network, reaches, record } };
}

/** The pairs that the fit used. */
export function pairsTable({ observed, predicted }: NetworkFit): Table {
  const { names } = observed;
  const rows: unknown[][] = [];
  forEachPair(names.length, (i, j) => {
    const [d, fitted] = [observed, predicted].map(({ values }) => values[i * names.length + j]);
    if (!Number.isNaN(d)) rows.push([names[i], names[j], d, fitted, Math.abs(d - fitted)]);
  });
  return { header: ['from', 'to', 'observed_D', 'predicted_D', 'abs_diff'], rows };
}
