import { blame, DataError, listSome, quote, UsageError, type Log } from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { readCoordinates, readProjectedCoordinates, type SampleLocation } from '@thalweg/tables';
import { isLonLatCrs, WGS_84 } from './crs.js';
import { cellAt, type Grid, type Point } from './raster/grid.js';
import { describeCrs, projectPoints, unprojectPoints } from './reproject.js';

/** Those that only describe a projection. Others, such as `init` and `nadgrids`, name files. */
const PROJ_PARAMETER =
  /^\+(proj|zone|south|datum|ellps|towgs84|units|to_meter|pm|no_defs|type|(lat|lon)_(\d|ts)|lonc|alpha|gamma|[xyk]_0|[abkR]|rf)(=[\w.,+-]+)?$/;

/** The CRS as GDAL should get it. GDAL would take other text for a file or a URL, and open it. */
export function checkCrs(crs: string): string {
  const name = /^(?:(EPSG|ESRI) ?:{0,2} ?)?(\d{4,6})$/i.exec(crs.trim());
  if (name) return `${name[1]?.toUpperCase() ?? 'EPSG'}:${name[2]}`;
  const words = crs.trim().split(/\s+/);
  if (words[0].startsWith('+proj=') && words.every((word) => PROJ_PARAMETER.test(word))) {
    return words.join(' ');
  }
  throw new UsageError(
    `--crs cannot be ${quote(crs)}; give a code such as EPSG:32645, or a PROJ string that names no file`,
  );
}

/** The WKT of what was given as `--crs`. */
export async function describeGivenCrs(given: string): Promise<string> {
  const crs = checkCrs(given);
  if (crs === WGS_84) return crs;
  try {
    // A name that GDAL does not know can pass for WGS 84 until something is moved from it.
    const wkt = await describeCrs(crs);
    if (isLonLatCrs(wkt)) await unprojectPoints([[0, 0]], crs);
    return wkt ?? crs;
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    throw new UsageError(`--crs ${crs} is not a known CRS; check its code`);
  }
}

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

/**
 * A clause to end a message about places that are off a raster, if some would be on it with their
 * latitude and longitude exchanged, and otherwise empty.
 */
export async function swapHint(outside: readonly SampleLocation[], grid: Grid): Promise<string> {
  const swappable = outside.filter(({ lat, long }) => Math.abs(long) <= 90 && !Number.isNaN(lat));
  if (swappable.length === 0) return '';
  let points = swappable.map(({ lat, long }): Point => [lat, long]);
  try {
    if (grid.crs) points = await projectPoints(points, grid.crs);
  } catch (error) {
    if (error instanceof DataError) return '';
    throw error;
  }
  const names = swappable.filter((_, i) => cellAt(grid, points[i])).map(({ sample }) => sample);
  if (names.length === 0) return '';
  return `; ${listSome(names)} would be on the raster if lat and long were swapped`;
}
