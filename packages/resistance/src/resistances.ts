import { DataError } from '@thalweg/cli/errors';
import { partOf, RESISTANCE, sumAlongRoutes, type Network } from '@thalweg/network';
import type { PairMatrix } from '@thalweg/numerics';
import { keptModels, type Hall } from './hall.js';
import { describeModel, renumber, type Model } from './model.js';
import type { Riverscape } from './sites.js';
import { Surface } from './surface.js';
import { covariateNames, type Terrain } from './terrain.js';

/** A river with its covariates, on which any model of them can be laid. */
export interface Landscape extends Riverscape {
  terrain: Terrain;
}

/** What each unit adds to a route that takes it. The model counts covariates as in `covariates`. */
export function unitResistances(
  terrain: Terrain,
  model: Model,
  covariates: readonly string[] = covariateNames(terrain),
): Float64Array {
  const surface = new Surface(terrain);
  if (!surface.set(renumber(model, covariates, covariateNames(terrain)))) {
    throw new DataError(
      `the model of ${describeModel(model, covariates)} gives every reach the same value, ` +
        'which cannot be rescaled; choose other covariates or weights',
    );
  }
  return surface.unitValues().map((value, unit) => value * terrain.extents[unit]);
}

/** The mean over the kept models, by their Akaike weights. */
export function averageResistances(terrain: Terrain, hall: Hall): Float64Array {
  const average = new Float64Array(terrain.extents.length);
  for (const { model, share } of keptModels(hall)) {
    const units = unitResistances(terrain, model, hall.covariates);
    units.forEach((value, unit) => (average[unit] += value * share));
  }
  return average;
}

export function pairResistances({ routes, terrain }: Landscape, units: Float64Array): PairMatrix {
  const { firstUnit } = terrain;
  const byEdge = routes.edges.map((_, edge) =>
    units.subarray(firstUnit[edge], firstUnit[edge + 1]).reduce((sum, value) => sum + value),
  );
  return sumAlongRoutes(routes, byEdge);
}

/** For each of the network's reaches, its unit and its edge. */
export function placeReaches({
  network,
  routes,
  terrain,
}: Landscape): { unit: number; edge: number }[] {
  const places = new Array<{ unit: number; edge: number }>(network.reaches.length);
  routes.edges.forEach(({ reaches }, edge) => {
    reaches.forEach((reach, i) => {
      places[reach] = { unit: terrain.firstUnit[edge] + (terrain.byEdge ? 0 : i), edge };
    });
  });
  return places;
}

/** Like other attributes, Resistance is that of the whole reach on each piece of a split one. */
export function withResistance(landscape: Landscape, units: Float64Array): Network {
  const { network, terrain } = landscape;
  const reaches = placeReaches(landscape).map(({ unit }, i) => {
    const reach = network.reaches[i];
    const value = units[unit] / (terrain.byEdge ? 1 : partOf(reach) || 1);
    return { ...reach, attributes: { ...reach.attributes, [RESISTANCE]: value } };
  });
  const resistance = { per_km: terrain.perKm, by_edge: terrain.byEdge };
  return { ...network, reaches, record: { ...network.record, resistance } };
}
