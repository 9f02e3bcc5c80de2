import { blame, count, DataError, missingColumn, quote, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import {
  cellAt,
  checkCrs,
  columnsOf,
  describeGivenCrs,
  isLonLatCrs,
  isVectorInput,
  moveFeatures,
  projectPoints,
  readShapes,
  swapHint,
  valueIn,
  WGS_84,
  type Feature,
  type Grid,
} from '@thalweg/geo';
import { toPatch, type Patch } from '@thalweg/landscape';
import { readPlaces } from '@thalweg/tables';

export interface PatchOptions {
  id?: string;
  layer?: string;
  /** The raster's, if it has one. */
  crs?: string;
  /** From `--crs`: that of a table, or of a vector file that names none. */
  givenCrs?: string;
  /** The raster's, against which a table's latitudes and longitudes are checked. */
  grid?: Grid;
}

export interface PatchFile {
  patches: Patch[];
  /** The CRS that they are in now, if the file says. */
  crs?: string;
}

function idsOf(features: readonly Feature[], wanted: string | undefined): string[] {
  const columns = columnsOf(features.map(({ properties }) => properties));
  const [column] = (wanted === undefined ? ['id', 'patch', 'site', 'name'] : [wanted]).flatMap(
    (name) => [
      ...columns.filter((each) => each === name),
      ...columns.filter((each) => each.toLowerCase() === name.toLowerCase()),
    ],
  ) as (string | undefined)[];
  if (column === undefined)
    throw missingColumn(wanted ?? 'id', columns, 'name the right one with --id');
  const firstAt = new Map<string, number>();
  return features.map(({ properties }, i) => {
    const value = valueIn(properties, column) ?? '';
    const id = (typeof value === 'string' ? value : JSON.stringify(value)).trim().normalize();
    if (id === '') throw new DataError(`feature ${i + 1}: ${quote(column)} is blank; fill it in`);
    if (firstAt.has(id)) {
      throw new DataError(
        `feature ${i + 1}: duplicate id ${quote(id)}, also on feature ${firstAt.get(id)}; dissolve or rename them, or choose another --id`,
      );
    }
    firstAt.set(id, i + 1);
    return id;
  });
}

async function fromVector(input: Input, options: PatchOptions, log: Log): Promise<PatchFile> {
  let { features: all, crs } = await readShapes(input, log, options);
  if (options.givenCrs !== undefined) {
    const given = await describeGivenCrs(options.givenCrs);
    if (crs) log.warn(`${input.name} has a CRS of its own; --crs is ignored`);
    else if (options.crs) all = await moveFeatures(all, checkCrs(options.givenCrs), options.crs);
    crs ??= options.crs ?? given;
  }
  // The sites of a river network are patches too.
  const isNetwork = all.some(({ properties }) => 'snap_km' in properties);
  const features = all.filter(({ geometry }) => !isNetwork || geometry?.type !== 'LineString');
  if (!crs && options.crs) log.warn(`${input.name} names no CRS; taking it to be the raster's`);
  const ids = features.length > 0 ? idsOf(features, options.id) : [];
  return { patches: features.map(({ geometry }, i) => toPatch(ids[i], geometry)), crs };
}

async function movePatches(patches: readonly Patch[], from: string, to: string): Promise<Patch[]> {
  const placed = patches.filter(({ point }) => !Number.isNaN(point[0] + point[1]));
  const points = placed.map(({ point }) => point);
  const features = points.map((coordinates): Feature => ({
    type: 'Feature',
    properties: {},
    geometry: { type: 'Point', coordinates },
  }));
  const moved =
    from === WGS_84
      ? await projectPoints(points, to)
      : (await moveFeatures(features, checkCrs(from), to)).map(
          ({ geometry }) => geometry?.coordinates as Patch['point'],
        );
  const pointOf = new Map(placed.map((patch, i) => [patch, moved[i]]));
  return patches.map((patch) => ({ ...patch, point: pointOf.get(patch) ?? patch.point }));
}

async function fromTable(input: Input, options: PatchOptions, log: Log): Promise<PatchFile> {
  const { id, crs, givenCrs, grid } = options;
  const given = givenCrs === undefined ? undefined : await describeGivenCrs(givenCrs);
  const isProjected = given !== undefined && !isLonLatCrs(given);
  const prefersLonLat = given ? !isProjected : !!crs;
  const { names, points, isLonLat } = await readPlaces(input, log, {
    id,
    prefersLonLat,
    isProjected,
  });
  if (isLonLat && isProjected) {
    log.warn(
      `${input.name} has only lat and long, so they are taken as WGS 84 degrees, not as ${givenCrs}`,
    );
  }
  const own = isLonLat && (isProjected || !given) ? WGS_84 : given;
  const stated = names.map((name, i): Patch => ({ id: name, point: points[i], polygons: [] }));
  const patches =
    own && crs
      ? await movePatches(stated, own === WGS_84 ? own : (givenCrs as string), crs)
      : stated;
  if (grid && own && isLonLatCrs(own)) {
    const outside = points
      .map(([long, lat], i) => ({ sample: names[i], lat, long }))
      .filter(({ lat, long }, i) => !Number.isNaN(lat + long) && !cellAt(grid, patches[i].point));
    const hint = await swapHint(outside, grid);
    if (hint)
      log.warn(
        `${input.name}: ${count(outside.length, 'patch lies', 'patches lie')} outside${hint}`,
      );
  }
  return { patches, crs: own && (crs ?? own) };
}

export function readPatches(given: Input, options: PatchOptions, log: Log): Promise<PatchFile> {
  return blame(given.name, async () => {
    const [isVector, input] = await isVectorInput(given);
    const file = await (isVector ? fromVector : fromTable)(input, options, log);
    if (file.patches.length > 1) return file;
    throw new DataError('it has fewer than two patches; a distance needs two');
  });
}
