// An environment's values at named places.
import { blame, count, DataError, listSome, UsageError, type Log } from '@thalweg/cli/errors';
import {
  cellAt,
  nearestData,
  projectPoints,
  sampleRaster,
  swapHint,
  type Point,
  type Raster,
} from '@thalweg/geo';
import { groupBy } from '@thalweg/numerics';
import type { SampleLocation } from '@thalweg/tables';
import type { MissingRule } from './flags.js';
import { joinRows, type Places } from './join.js';
import type { Layer, RasterSource, Source } from './source.js';

export interface Coordinates {
  file: string;
  locations: readonly SampleLocation[];
}

export interface Lookup {
  coordinates?: Coordinates;
  rule: MissingRule;
  /** Filled in: for each source, how many cells away the places were read that had no data. */
  movesIn: Map<Source, ReadonlyMap<string, number>>;
  log: Log;
}

const NEAREST_WITHIN_CELLS = 100;

/** By place, why it has no value. */
type Gaps = Map<number, string>;

export function locate(
  places: Places,
  { file, locations }: Coordinates,
  log: Log,
): (SampleLocation | undefined)[] {
  const rows = joinRows(
    file,
    locations.map(({ sample }) => sample),
    places,
    log,
  );
  return rows.map((row) =>
    row < 0 || Number.isNaN(locations[row].lat + locations[row].long) ? undefined : locations[row],
  );
}

async function pointsOn(
  { name, grid }: Raster,
  locations: readonly SampleLocation[],
  log: Log,
): Promise<Point[]> {
  const positions = locations.map(({ lat, long }): Point => [long, lat]);
  if (grid.crs)
    return positions.length > 0
      ? blame(name, () => projectPoints(positions, grid.crs as string))
      : [];
  log.warn(`${name} names no CRS; taking it as WGS 84 degrees, like the coordinates`);
  return positions;
}

export const byRaster = (layers: readonly Layer[]): [Raster, Layer[]][] => [
  ...groupBy(layers, ({ raster }) => raster),
];

async function fromRasters(
  source: RasterSource,
  places: Places,
  gaps: Gaps,
  { coordinates, rule, movesIn, log }: Lookup,
): Promise<Float64Array[]> {
  if (!coordinates)
    throw new UsageError(
      `${source.name}: rasters are read at the samples' coordinates; give --coords`,
    );
  const locations = locate(places, coordinates, log);
  const placed = [...locations.keys()].filter(
    (place) => locations[place] ?? !gaps.set(place, `not placed in ${coordinates.file}`),
  );
  const columns = source.variables.map(() => new Float64Array(locations.length).fill(NaN));
  const moves = new Map<number, number>();
  const hints = new Set<string>();
  for (const [raster, layers] of byRaster(source.variables)) {
    const bands = layers.map(({ band }) => band);
    const points = await pointsOn(
      raster,
      placed.map((place) => locations[place] as SampleLocation),
      log,
    );
    const sampled = await sampleRaster(raster, bands, points);
    const outside = placed.filter((_, i) => !cellAt(raster.grid, points[i]));
    const hint = await swapHint(
      outside.map((place) => locations[place] as SampleLocation),
      raster.grid,
    );
    if (outside.length === placed.length) {
      throw new DataError(
        `every sample lies outside it${hint || '; check its CRS, and that lat and long are not swapped'}`,
        raster.name,
      );
    }
    if (hint && !hints.has(hint)) {
      hints.add(hint);
      log.warn(
        `${coordinates.file}: ${count(outside.length, 'sample lies', 'samples lie')} outside ${raster.name}${hint}`,
      );
    }
    for (const [i, place] of placed.entries()) {
      let values = sampled.map((column) => column[i]);
      if (values.some(Number.isNaN)) {
        const nearest =
          rule === 'nearest'
            ? await nearestData(raster, bands, points[i], NEAREST_WITHIN_CELLS)
            : undefined;
        if (nearest) moves.set(place, Math.max(nearest.cellsAway, moves.get(place) ?? 0));
        else if (!gaps.has(place))
          gaps.set(
            place,
            `${cellAt(raster.grid, points[i]) ? 'on no-data in' : 'outside'} ${raster.name}`,
          );
        values = nearest?.values ?? values;
      }
      layers.forEach((layer, j) => (columns[source.variables.indexOf(layer)][place] = values[j]));
    }
  }
  movesIn.set(source, new Map([...moves].map(([place, cells]) => [places.names[place], cells])));
  const moved = [...moves].map(
    ([place, cells]) => `${places.names[place]} (${cells.toFixed(1)} cells away)`,
  );
  if (moved.length > 0)
    log.warn(
      `took the nearest cell with data for ${count(moved.length, 'sample')}: ${listSome(moved, 20)}`,
    );
  return columns;
}

function reportGaps(source: Source, { names }: Places, gaps: Gaps, { rule, log }: Lookup): void {
  if (gaps.size === 0) return;
  const reasons = [
    ...groupBy(
      [...gaps].sort(([a], [b]) => a - b),
      ([, reason]) => reason,
    ),
  ].map(
    ([reason, members]) =>
      `${listSome(
        members.map(([place]) => names[place]),
        20,
      )} (${reason})`,
  );
  const problem = `no value for ${count(gaps.size, 'sample')}: ${listSome(reasons)}`;
  if (rule === 'drop' && gaps.size < names.length)
    return log.warn(`${source.name}: left out, with ${problem}`);
  const other =
    source.kind === 'table'
      ? 'fill them in'
      : rule === 'nearest'
        ? `correct them, as no data is within ${NEAREST_WITHIN_CELLS} cells`
        : '--missing-env nearest to take the nearest cell';
  const remedy =
    gaps.size === names.length
      ? 'that is all of them, so check the file'
      : `give --missing-env drop to leave them out, or ${other}`;
  throw new DataError(`${problem}\n${remedy}`, source.name);
}

/** A column for each variable. NaN is left only under the rule `drop`. */
export async function valuesAt(
  source: Source,
  places: Places,
  lookup: Lookup,
): Promise<Float64Array[]> {
  const gaps: Gaps = new Map();
  let columns: Float64Array[];
  if (source.kind === 'rasters') columns = await fromRasters(source, places, gaps, lookup);
  else {
    const rows = joinRows(
      source.name,
      source.rowNames ?? source.variables[0].values.length,
      places,
      lookup.log,
    );
    columns = source.variables.map(({ values }) =>
      Float64Array.from(rows, (row) => (row < 0 ? NaN : values[row])),
    );
    rows.forEach((row, place) => {
      const empty = source.variables.find((_, j) => Number.isNaN(columns[j][place]));
      if (empty) gaps.set(place, row < 0 ? 'not listed' : `${empty.name} is missing`);
    });
  }
  reportGaps(source, places, gaps, lookup);
  return columns;
}
