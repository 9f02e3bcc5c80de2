import { devNull } from 'node:os';

/** Drivers that talk to servers, many through a client library of their own. */
const REMOTE_DRIVERS =
  'ADBC AmigoCloud Arrow BAG Carto CSW DAAS DODS ECW EEDA EEDAI Elasticsearch FITS GeoRaster ' +
  'GPSBabel HANA HDF5 HDF5Image HTTP IDB JP2ECW JPIPKAK MongoDBv3 MSSQLSpatial MySQL netCDF NGW ' +
  'OAPIF OCI ODBC OGCAPI OGR_OGDI Parquet PDF PGeo PLMOSAIC PLSCENES PostGISRaster PostgreSQL ' +
  'STACIT STACTA TileDB WCS WFS WMS WMTS';

/** curl refuses a proxy of an unknown scheme before it looks up or connects to anything. */
const NO_WAY_OUT = 'offline://offline';

/**
 * Call it before GDAL loads. We choose the driver for each input, but GDAL opens masks, overviews
 * and a CRS's grids by itself, with any driver, wherever the file says that they are.
 */
export function keepGdalOffline(): void {
  const { env } = process;
  // Hosts listed there would be reached without the proxy.
  delete env.no_proxy;
  delete env.NO_PROXY;
  // It would warn of each of those drivers that this build lacks.
  env.CPL_LOG ??= devNull;
  Object.assign(env, {
    GDAL_SKIP: REMOTE_DRIVERS,
    GDAL_HTTP_PROXY: NO_WAY_OUT,
    GDAL_HTTPS_PROXY: NO_WAY_OUT,
    CPL_VSIL_CURL_ALLOWED_FILENAME: 'none',
    GDAL_VRT_ENABLE_PYTHON: 'NO',
    PROJ_NETWORK: 'OFF',
    SPATIALITE_SECURITY: 'strict',
  });
}
