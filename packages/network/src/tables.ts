import type { Table } from '@thalweg/tables';
import { EDGE_ID, type Network } from './network.js';

/** Where each site was snapped to. It reads back as a coordinates table. */
export function siteTable({ sites }: Network): Table {
  return {
    header: ['sample', 'lat', 'long', 'snap_km'],
    rows: sites.map(({ name, position: [long, lat], snapKm }) => [name, lat, long, snapKm]),
  };
}

export function reachTable({ reaches, idColumn }: Network): Table {
  return {
    header: [idColumn, EDGE_ID],
    rows: reaches.flatMap(({ attributes }) =>
      // A line of autoStreamTree's reduced network lists the reaches that it stands for.
      [attributes[idColumn]].flat().map((id) => [id, attributes[EDGE_ID]]),
    ),
  };
}

export function snapTable({ sites }: Network): Table {
  return { header: ['name', 'km'], rows: sites.map(({ name, snapKm }) => [name, snapKm]) };
}
