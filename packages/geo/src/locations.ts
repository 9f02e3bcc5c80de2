import { blame, DataError, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { readCoordinates, readProjectedCoordinates, type SampleLocation } from '@thalweg/tables';
import { isLonLatCrs, WGS_84 } from './crs.js';
import { checkCrs, describeGivenCrs } from './given-crs.js';
import type { Point } from './raster/grid.js';
import { unprojectPoints } from './reproject.js';

async function inWgs84(names: string[], points: Point[], crs: string): Promise<SampleLocation[]> {
  const placed = [...points.keys()].filter((i) => !Number.isNaN(points[i][0] + points[i][1]));
  const known = placed.map((i) => points[i]);
  const moved = crs === WGS_84 || known.length === 0 ? known : await unprojectPoints(known, crs);
  const locations = names.map((sample) => ({ sample, lat: NaN, long: NaN }));
  placed.forEach((at, i) => {
    const [long, lat] = moved[i] ?? [];
    if (moved.length !== placed.length || !(Math.abs(lat) <= 90 && Math.abs(long) <= 180)) {
      throw new DataError(`some coordinates lie outside ${crs}; check them, and --crs`);
    }
    Object.assign(locations[at], { lat, long });
  });
  return locations;
}

/** A table of coordinates in WGS 84 degrees, from `crs` if that is given. */
export async function readLocations(
  input: Input,
  log: Log,
  crs?: string,
): Promise<SampleLocation[]> {
  const source = crs === undefined ? WGS_84 : checkCrs(crs);
  if (source === WGS_84) return readCoordinates(input, log);
  return blame(input.name, async () => {
    if (isLonLatCrs(await describeGivenCrs(source))) {
      const locations = await readCoordinates(input, log);
      const points = locations.map(({ long, lat }): Point => [long, lat]);
      return inWgs84(
        locations.map(({ sample }) => sample),
        points,
        source,
      );
    }
    const { names, points, isLonLat } = await readProjectedCoordinates(input, log);
    if (isLonLat) {
      log.warn(
        `${input.name} has only lat and long, so they are taken as WGS 84 degrees, not as ${source}`,
      );
    }
    return inWgs84(names, points, isLonLat ? WGS_84 : source);
  });
}
