import type { Position } from '@thalweg/geo';
import type { Table } from '@thalweg/tables';
import { geoAzimuthalEqualArea } from 'd3-geo';
import { polygonArea, polygonHull } from 'd3-polygon';
import { maySplit } from './basins.js';
import { buildGraph, findChains, nodeKey } from './graph.js';
import { EDGE_ID, type Network } from './network.js';
import { EARTH_RADIUS_KM, wrapLongitude } from './sphere.js';

function extent<Item>(items: readonly Item[], of: (item: Item) => number): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (const item of items) [least, most] = [Math.min(least, of(item)), Math.max(most, of(item))];
  return [least, most];
}

/** Into km, by Lambert's azimuthal equal-area projection about the middle of the positions. */
function project(positions: readonly Position[]): [number, number][] {
  const [origin] = positions[0];
  const [west, east] = extent(positions, ([long]) => origin + wrapLongitude(long - origin));
  const [south, north] = extent(positions, ([, lat]) => lat);
  const projection = geoAzimuthalEqualArea()
    .rotate([-(west + east) / 2, -(south + north) / 2])
    .scale(EARTH_RADIUS_KM)
    .translate([0, 0]);
  return positions.map(([long, lat]) => projection([long, lat]) as [number, number]);
}

export function dimensionsTable(network: Network): Table {
  const { reaches, sites } = network;
  const siteNodes = new Set(sites.map(({ position }) => nodeKey(position)));
  const onRoutes = [...reaches.keys()].filter(
    (reach) => !maySplit(network) || reaches[reach].attributes[EDGE_ID] !== null,
  );
  const points = project(reaches.flatMap(({ line }) => line));
  const [width, height] = [0, 1].map((axis) => {
    const [least, most] = extent(points, (point) => point[axis]);
    return most - least;
  });
  const hull = polygonHull(points);
  const row = {
    total_km: reaches.reduce((sum, { km }) => sum + km, 0),
    reaches: reaches.length,
    edges: findChains(buildGraph(network, onRoutes), siteNodes).length,
    sites: sites.length,
    bbox_km2: width * height,
    hull_km2: hull ? Math.abs(polygonArea(hull)) : 0,
  };
  return { header: Object.keys(row), rows: [Object.values(row)] };
}
