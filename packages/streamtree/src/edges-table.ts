import {
  EDGE_ID,
  FITTED,
  FITTED_HIGH,
  FITTED_LOW,
  FITTED_SD,
  UNRESOLVED,
  type Network,
  type Routes,
} from '@thalweg/network';
import { groupBy } from '@thalweg/numerics';
import type { Table } from '@thalweg/tables';

/** The edges of a fitted network, those that divide most for their length first. */
export function edgesTable({ reaches }: Network, { edges, siteNames, siteNodes }: Routes): Table {
  const sitesAt = groupBy(siteNames, (_, site) => siteNodes[site]);
  const nameOf = (node: number): string => sitesAt.get(node)?.join() ?? `fork ${node}`;
  const hasSpread = reaches.some(({ attributes }) => FITTED_SD in attributes);
  const listed = edges.map(({ from, to, km, reaches: members }, edge) => {
    const { attributes } = reaches[members[0]];
    const [fitted, low, high, spread] = [FITTED, FITTED_LOW, FITTED_HIGH, FITTED_SD].map((column) =>
      Number(attributes[column] ?? NaN),
    );
    const perKm = km > 0 ? fitted / km : NaN;
    const cells = [
      edge,
      nameOf(from),
      nameOf(to),
      members.length,
      km,
      fitted,
      low,
      high,
      perKm,
      attributes[UNRESOLVED],
    ];
    return {
      rank: Number.isNaN(perKm) ? -Number.MAX_VALUE : perKm,
      cells: hasSpread ? [...cells, spread] : cells,
    };
  });
  return {
    header: [
      ...[
        EDGE_ID,
        'from',
        'to',
        'reaches',
        'km',
        FITTED,
        FITTED_LOW,
        FITTED_HIGH,
        `${FITTED}_per_km`,
        UNRESOLVED,
      ],
      ...(hasSpread ? [FITTED_SD] : []),
    ],
    rows: listed.sort((a, b) => b.rank - a.rank).map(({ cells }) => cells),
  };
}
