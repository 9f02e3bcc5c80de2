import { blame, DataError, missingColumn, quote, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import {
  columnsOf,
  isVectorInput,
  projectPoints,
  readShapes,
  valueIn,
  WGS_84,
  type Feature,
} from '@thalweg/geo';
import { polygonsOf, toPatch, type Patch, type Polygon } from '@thalweg/landscape';
import { readPlaces } from '@thalweg/tables';

export interface PatchOptions {
  id?: string;
  layer?: string;
  /** The raster's, if it has one. */
  crs?: string;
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
  const { features: all, crs } = await readShapes(input, log, options);
  // The sites of a river network are patches too.
  const isNetwork = all.some(({ properties }) => 'snap_km' in properties);
  const features = all.filter(({ geometry }) => !isNetwork || geometry?.type !== 'LineString');
  if (!crs && options.crs) log.warn(`${input.name} names no CRS; taking it to be the raster's`);
  const ids = features.length > 0 ? idsOf(features, options.id) : [];
  return { patches: features.map(({ geometry }, i) => toPatch(ids[i], geometry)), crs };
}

async function fromTable(input: Input, { id, crs }: PatchOptions, log: Log): Promise<PatchFile> {
  const { names, points, isLonLat } = await readPlaces(input, log, { id, prefersLonLat: !!crs });
  const patches = names.map((name, i): Patch => ({ id: name, point: points[i], polygons: [] }));
  if (!isLonLat || !crs) return { patches, crs: isLonLat ? WGS_84 : undefined };
  const placed = patches.filter(({ point }) => !Number.isNaN(point[0] + point[1]));
  const moved = await projectPoints(
    placed.map(({ point }) => point),
    crs,
  );
  placed.forEach((patch, i) => (patch.point = moved[i]));
  return { patches, crs };
}

export function readPatches(given: Input, options: PatchOptions, log: Log): Promise<PatchFile> {
  return blame(given.name, async () => {
    const [isVector, input] = await isVectorInput(given);
    const file = await (isVector ? fromVector : fromTable)(input, options, log);
    if (file.patches.length > 1) return file;
    throw new DataError('it has fewer than two patches; a distance needs two');
  });
}

/** In `crs`, if that and the file's own are known. */
export async function readMask(
  input: Input,
  crs: string | undefined,
  log: Log,
): Promise<Polygon[]> {
  const shapes = await readShapes(input, log, { crs });
  if (crs && !shapes.crs) log.warn(`${input.name} names no CRS; taking it to be the raster's`);
  const drawn = shapes.features.filter(({ geometry }) => geometry);
  const polygons = drawn.map(({ geometry }) => polygonsOf(geometry));
  if (drawn.length > 0 && polygons.every((each) => each !== undefined)) return polygons.flat();
  throw new DataError(
    'a mask must hold polygons, and only those; check that it is the right file',
    input.name,
  );
}
