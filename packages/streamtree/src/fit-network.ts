import { count, DataError, listSome, noNamesInCommon, type Log } from '@thalweg/cli/errors';
import {
  EDGE_ID,
  FITTED,
  labelEdges,
  UNRESOLVED,
  type Network,
  type Reach,
  type Routes,
} from '@thalweg/network';
import { forEachPair, selectNames, type PairMatrix } from '@thalweg/numerics';
import type { Table } from '@thalweg/tables';
import { fitEdges, type EdgeFit, type FitOptions } from './fit.js';

export interface NetworkFit {
  /** With `fittedD` on its reaches, and the fit's summary in its record. */
  network: Network;
  observed: PairMatrix;
  predicted: PairMatrix;
}

const finiteOrNull = (value: number): number | null => (Number.isFinite(value) ? value : null);

function joinToSites(matrix: PairMatrix, sites: readonly string[], log: Log): PairMatrix {
  const [inMatrix, inNetwork] = [new Set(matrix.names), new Set(sites)];
  const absent = sites.filter((name) => !inMatrix.has(name));
  const extra = matrix.names.filter((name) => !inNetwork.has(name));
  if (absent.length === sites.length) {
    throw noNamesInCommon(['the matrix', matrix.names], ['the network', sites]);
  }
  if (absent.length > 0) {
    log.warn(`left out ${count(absent.length, 'site')} not in the matrix: ${listSome(absent)}`);
  }
  if (extra.length > 0) {
    log.warn(`left out ${count(extra.length, 'name')} not in the network: ${listSome(extra)}`);
  }
  return selectNames(matrix, sites);
}

function report(fit: EdgeFit, expectedPairs: number, log: Log): void {
  const { unobserved, unresolved, pairCount } = fit;
  if (pairCount < expectedPairs)
    log.warn(`left out ${count(expectedPairs - pairCount, 'NA pair')}`);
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

  const groupOf = new Map(fit.unresolved.flatMap((group, i) => group.map((edge) => [edge, i + 1])));
  for (const { attributes } of reaches) {
    const edge = (attributes[EDGE_ID] as number | null) ?? -1;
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
  const observed = joinToSites(matrix, routes.siteNames, log);
  const fit = fitEdges(routes, observed, { weighting, allowNegative });
  if (fit.unobserved.length === routes.edges.length) {
    throw new DataError(
      'no two sites on different nodes have a distance, so there is nothing to fit; ' +
        'check the names and the NA values',
    );
  }
  const shared = matrix.names.filter((name) => routes.siteNames.includes(name)).length;
  report(fit, (shared * (shared - 1)) / 2, log);
  const reaches = annotate(network, routes, fit, log);
  const r2 = Number.isNaN(fit.r2) ? 'NA (the distances do not vary)' : fit.r2.toFixed(4);
  log.note(
    `R² = ${r2} for ${count(fit.pairCount, 'pair')} on ${count(routes.edges.length, 'edge')}, ` +
      `weighting ${weighting}`,
  );

  const summary = {
    weighting,
    allow_negative: allowNegative,
    pairs: fit.pairCount,
    r2: finiteOrNull(fit.r2),
    unresolved: fit.unresolved,
    unobserved: fit.unobserved,
  };
  return {
    network: { ...network, reaches, record: { ...network.record, fit: summary } },
    observed,
    predicted: fit.predicted,
  };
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
