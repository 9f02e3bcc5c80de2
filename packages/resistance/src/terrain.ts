import { DataError, listSome, type Log } from '@thalweg/cli/errors';
import { partOf, readCovariate } from '@thalweg/network';
import { createAggregator, type AggregatorName } from '@thalweg/numerics';
import { SCALE } from './decay.js';
import type { Riverscape } from './sites.js';

export interface CovariateChoice {
  /** A column of the reaches. */
  name: string;
  /** How an edge's reaches combine. */
  aggregator: AggregatorName;
}

/** What a resistance belongs to, and whether it counts once or for each km. */
export interface Measure {
  perKm: boolean;
  byEdge: boolean;
}

export interface Covariate extends CovariateChoice {
  /** In the column's own units: what became 0 and 10, and the mean. */
  min: number;
  max: number;
  mean: number;
  /** Its distinct rescaled values, rising. Only these need transforming. */
  levels: Float64Array;
  /** For each unit, the position of its value in `levels`. */
  levelOf: Int32Array;
}

/** The covariates on the units of a model: reaches, or with `byEdge` whole edges. */
export interface Terrain extends Measure {
  covariates: Covariate[];
  /** Units come edge by edge. For each edge its first, and lastly the count of all. */
  firstUnit: Int32Array;
  /** How much each unit counts in a route: its km, or else 1, which a split reach's pieces share. */
  extents: Float64Array;
}

/** Differences below this share of a covariate's size are rounding, as in a mean of equal values. */
const CONSTANT = 1e-12;

export const covariateNames = ({ covariates }: Terrain): string[] =>
  covariates.map(({ name }) => name);

/** A covariate on each edge; NaN where its aggregator is not defined. */
export function edgeCovariate(
  { network, routes: { edges } }: Riverscape,
  { name, aggregator }: CovariateChoice,
  log: Log,
): Float64Array {
  const values = readCovariate(network, name, log);
  const summary = createAggregator(aggregator, edges.length);
  return Float64Array.from(edges, ({ reaches }, edge) => {
    for (const reach of reaches) {
      summary.add(
        edge,
        values[reach] * (aggregator === 'SUM' ? partOf(network.reaches[reach]) : 1),
      );
    }
    return summary.result(edge);
  });
}

function assertDefined(byEdge: Float64Array, { name, aggregator }: CovariateChoice): Float64Array {
  const edge = byEdge.findIndex((value) => !Number.isFinite(value));
  if (edge < 0) return byEdge;
  throw new DataError(
    `EDGE_ID ${edge}: ${aggregator} is not defined for its values of ${name}; choose another aggregator`,
  );
}

function rescale(choice: CovariateChoice, values: Float64Array): Covariate | undefined {
  const distinct = Float64Array.from(new Set(values)).sort();
  const [min, max] = [distinct[0], distinct[distinct.length - 1]];
  if (!(max - min > CONSTANT * Math.max(Math.abs(min), Math.abs(max)))) return undefined;
  const positions = new Map(Array.from(distinct, (value, level) => [value, level]));
  return {
    ...choice,
    min,
    max,
    mean: values.reduce((sum, value) => sum + value) / values.length,
    levels: distinct.map((value) => SCALE * ((value - min) / (max - min))),
    levelOf: Int32Array.from(values, (value) => positions.get(value) as number),
  };
}

/** A constant covariate is dropped. */
export function buildTerrain(
  riverscape: Riverscape,
  choices: readonly CovariateChoice[],
  { perKm, byEdge }: Measure,
  log: Log,
): Terrain {
  const { network } = riverscape;
  const { edges } = riverscape.routes;
  const reaches = edges.flatMap((edge) => edge.reaches);
  const unitValues = (choice: CovariateChoice): Float64Array => {
    if (byEdge) return assertDefined(edgeCovariate(riverscape, choice, log), choice);
    const values = readCovariate(network, choice.name, log);
    return Float64Array.from(reaches, (reach) => values[reach]);
  };
  const rescaled = choices.map((choice) => rescale(choice, unitValues(choice)));
  const covariates = rescaled.filter((covariate) => covariate !== undefined);

  const constant = choices.filter((_, i) => !rescaled[i]).map(({ name }) => name);
  const where = `constant over the ${byEdge ? 'edges' : 'reaches'} that join the sites`;
  if (covariates.length === 0) {
    throw new DataError(`${where}: ${listSome(constant)}; choose a covariate that varies`);
  }
  if (constant.length > 0) log.warn(`dropped, as ${where}: ${listSome(constant, 20)}`);

  const firstUnit = new Int32Array(edges.length + 1);
  edges.forEach(
    (edge, i) => (firstUnit[i + 1] = firstUnit[i] + (byEdge ? 1 : edge.reaches.length)),
  );
  const extents = byEdge
    ? edges.map(({ km }) => (perKm ? km : 1))
    : reaches.map((i) => (perKm ? network.reaches[i].km : partOf(network.reaches[i])));
  return { perKm, byEdge, covariates, firstUnit, extents: Float64Array.from(extents) };
}
