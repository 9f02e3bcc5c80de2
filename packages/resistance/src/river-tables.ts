import {
  EDGE_ID,
  otherEnd,
  RESISTANCE,
  routeTree,
  shareBasin,
  snapTable as siteSnaps,
} from '@thalweg/network';
import type { Table } from '@thalweg/tables';
import { placeReaches, type Landscape } from './resistances.js';
import type { Riverscape } from './sites.js';

// Names and columns are ResistNet's.

/** The units as the tables list them: edges, or reaches in the network's order. */
function listUnits(landscape: Landscape): { id: unknown; unit: number; edge: number }[] {
  const { network, routes, terrain } = landscape;
  if (terrain.byEdge) return routes.edges.map((_, edge) => ({ id: edge, unit: edge, edge }));
  return placeReaches(landscape).map((place, reach) => ({
    id: network.reaches[reach].attributes[network.idColumn],
    ...place,
  }));
}

export function resistanceTable(landscape: Landscape, units: Float64Array): Table {
  return {
    header: [EDGE_ID, RESISTANCE],
    rows: listUnits(landscape).map(({ id, unit }) => [id, units[unit]]),
  };
}

export function pointsTable({ members }: Riverscape): Table {
  return {
    header: ['Label', 'Node', 'Index', 'Names'],
    rows: members.map((sites, index) => [
      sites[0].name,
      `(${sites[0].position.join(', ')})`,
      index,
      sites.map(({ name }) => name).join(),
    ]),
  };
}

export function coordinatesTable({ members }: Riverscape): Table {
  return {
    header: ['sample', 'lat', 'long'],
    rows: members.map(([{ name, position }]) => [name, position[1], position[0]]),
  };
}

export function snapTable({ network }: Riverscape): Table {
  return siteSnaps(network);
}

export function incidenceBytes({ members, terrain }: Landscape): number {
  return members.length * (members.length - 1) * terrain.extents.length;
}

/** A line for each pair of sites, with a 1 for each unit on its route and a 0 for the others; NA between basins. */
export function* incidenceLines(landscape: Landscape): Generator<string> {
  const { routes } = landscape;
  const { siteNodes, edges } = routes;
  const columns = listUnits(landscape);
  const taken = new Float32Array(edges.length);
  for (const [i, root] of siteNodes.entries()) {
    const { parentEdge } = routeTree(routes, root);
    for (let j = i + 1; j < siteNodes.length; j++) {
      taken.fill(shareBasin(routes, i, j) ? 0 : NaN);
      for (
        let node = siteNodes[j];
        parentEdge[node] >= 0;
        node = otherEnd(edges[parentEdge[node]], node)
      )
        taken[parentEdge[node]] = 1;
      yield `${columns
        .map(({ edge }) => taken[edge])
        .join('\t')
        .replaceAll('NaN', 'NA')}\n`;
    }
  }
}
