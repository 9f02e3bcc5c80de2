import { DataError, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { readShapes } from '@thalweg/geo';
import { polygonsOf, type Polygon } from '@thalweg/landscape';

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
