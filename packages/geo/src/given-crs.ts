import { DataError, quote, UsageError } from '@thalweg/cli/errors';
import { isLonLatCrs, WGS_84 } from './crs.js';
import { describeCrs, unprojectPoints } from './reproject.js';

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
