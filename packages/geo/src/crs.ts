export const WGS_84 = 'EPSG:4326';

/** Some programs write a CRS that says only that it is unknown. */
export function knownCrs(wkt = ''): string | undefined {
  return /^(ENGCRS|LOCAL_CS|\w+\["Undefined|$)/.test(wkt) ? undefined : wkt;
}

export const isLonLatCrs = (crs = ''): boolean =>
  crs === WGS_84 || (/GEO[DG]CR?S\[/.test(crs) && !/PROJCR?S\[/.test(crs));
