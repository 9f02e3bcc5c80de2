import { count, DataError, listSome, quote, type Log } from '@thalweg/cli/errors';
import { valueIn } from '@thalweg/geo';
import { groupBy, pairValues, type PairMatrix } from '@thalweg/numerics';
import { findRoutes } from './find-routes.js';
import {
  EDGE_ID,
  idText,
  isFitted,
  partOf,
  RESISTANCE,
  type Network,
  type Reach,
} from './network.js';
import { numberIn, reachColumns, requireColumn } from './reach-columns.js';
import { pairsBetweenBasins, sumAlongRoutes, type Routes } from './routes.js';

// HydroATLAS and NHDPlus write these where they have no data.
const NO_DATA = [-999, -9998, -9999];
/** Values read off a raster may carry its mark, the lowest 32-bit float. */
const RASTER_NO_DATA = -3.4e38;

function resolveColumn({ reaches }: Network, name: string): string {
  const remedy = isFitted(name) ? 'run st-fit first' : 'choose one that is present';
  return requireColumn(reachColumns(reaches), name, remedy);
}

/** NaN where the reach has no data. */
export function valueOn({ attributes }: Reach, column: string, idColumn: string): number {
  const value = numberIn(valueIn(attributes, column));
  if (value !== undefined) return NO_DATA.includes(value) || value <= RASTER_NO_DATA ? NaN : value;
  throw new DataError(
    `reach ${idText(attributes[idColumn])}: ${column} is ${quote(attributes[column])}, ` +
      'not a number; mend it or choose a numeric attribute',
  );
}

/** Reaches by the edge that they are labelled with; one with no label is an edge by itself. */
function groupByLabel(reaches: readonly Reach[], labelColumn: string): Map<unknown, Reach[]> {
  return groupBy(reaches, (reach) => reach.attributes[labelColumn] ?? reach);
}

/** Whether the attribute varies between edges, yet repeats on the different reaches of each. */
export function holdsEdgeValues(network: Network, name: string, labelName: string): boolean {
  const column = resolveColumn(network, name);
  if (column === network.lengthColumn) return false;
  const varies = (reaches: readonly Reach[], of: string): boolean =>
    reaches.some(({ attributes }) => attributes[of] !== reaches[0].attributes[of]);
  const edges = [...groupByLabel(network.reaches, resolveColumn(network, labelName)).values()];
  return (
    varies(network.reaches, column) &&
    edges.some((reaches) => varies(reaches, network.idColumn)) &&
    !edges.some((reaches) => varies(reaches, column))
  );
}

/**
 * An attribute's total over each edge, NaN where a reach has no data. With `oncePer`, the value
 * belongs to all the reaches with one label in that column, and is shared among them by length.
 */
export function sumByEdge(
  network: Network,
  { edges }: Routes,
  name: string,
  { oncePer }: { oncePer?: string } = {},
): number[] {
  const column = resolveColumn(network, name);
  if (column === network.lengthColumn) return edges.map(({ km }) => km);
  const value = (reach: Reach): number => valueOn(reach, column, network.idColumn);
  const total = <Item>(items: readonly Item[], of: (item: Item) => number): number =>
    items.reduce((sum, item) => sum + of(item), 0);
  const members = edges.map(({ reaches }) => reaches.map((reach) => network.reaches[reach]));
  if (oncePer === undefined) {
    return members.map((reaches) => total(reaches, (reach) => value(reach) * partOf(reach)));
  }

  const labelColumn = resolveColumn(network, oncePer);
  const labelled = groupByLabel(network.reaches, labelColumn);
  const kmOf = (reaches: Reach[]): number => total(reaches, ({ km }) => km);
  return members.map((reaches) =>
    total([...groupByLabel(reaches, labelColumn)], ([label, part]) => {
      const whole = labelled.get(label) as Reach[];
      if (whole.some((reach) => !Object.is(value(reach), value(part[0])))) {
        throw new DataError(
          `${column} is one value for a whole edge, but differs between the reaches of ` +
            `${labelColumn} ${idText(label)}; run st-fit again, or name the right edge column`,
        );
      }
      const isShareByLength = part.length < whole.length && kmOf(whole) > 0;
      const share = isShareByLength ? kmOf(part) / kmOf(whole) : part.length / whole.length;
      return value(part[0]) * share;
    }),
  );
}

/** Whether a tool wrote the value of a whole edge on each of its reaches. */
function isPerEdge({ record }: Network, column: string): boolean {
  const { by_edge } = (record.resistance ?? {}) as { by_edge?: unknown };
  return isFitted(column) || (column === RESISTANCE && by_edge === true);
}

/** River km between all sites, or the sum of another attribute along the same routes. */
export function riverDistances(network: Network, along: string | undefined, log: Log): PairMatrix {
  const routes = findRoutes(network);
  const column = resolveColumn(network, along ?? network.lengthColumn);
  const oncePer = isPerEdge(network, column) ? EDGE_ID : undefined;
  const matrix = sumAlongRoutes(routes, sumByEdge(network, routes, column, { oncePer }));

  const apart = pairsBetweenBasins(routes);
  if (apart > 0) log.note(`NA for ${count(apart, 'pair')} in different basins`);
  const missing = pairValues(matrix).filter(Number.isNaN).length - apart;
  if (missing > 0) {
    const blank = routes.edges
      .flatMap(({ reaches }) => reaches.map((reach) => network.reaches[reach]))
      .filter((reach) => Number.isNaN(valueOn(reach, column, network.idColumn)))
      .map(({ attributes }) => idText(attributes[network.idColumn]));
    log.warn(
      `NA for ${count(missing, 'pair')} whose route has no ${column} on reach ${listSome(blank)}; ` +
        'fill in those values (0, if that is what a blank means)',
    );
  }
  return matrix;
}
