export interface Layer {
  name: string;
  geometry: 'line' | 'mixed' | 'other';
  hasCrs: boolean;
  /** WKT, if it is known. */
  crs?: string;
  /** False for a plain table. */
  hasShapes: boolean;
  /** The column of feature numbers, which is not among the attributes. */
  idColumn?: string;
}

/** The parts of `gdalinfo -json` that we use. */
export interface RasterInfo {
  driverShortName: string;
  size: [width: number, height: number];
  geoTransform?: number[];
  coordinateSystem?: { wkt?: string };
  bands: BandInfo[];
}

export interface BandInfo {
  band: number;
  block: [width: number, height: number];
  type: string;
  description?: string;
  colorInterpretation?: string;
  /** Text for NaN and the infinities. */
  noDataValue?: number | string;
  scale?: number;
  offset?: number;
  mask?: { flags: string[] };
  metadata?: { IMAGE_STRUCTURE?: { PIXELTYPE?: string; NBITS?: string } };
}

/** A raster that stays open, so that many reads share its header and cached blocks. */
export interface OpenRaster {
  info: RasterInfo;
  translate(target: string, args: readonly string[]): Promise<void>;
  close(): Promise<void>;
}

/**
 * What both builds of GDAL offer. Paths are local, `args` are those of the command-line programs
 * and must name the format, and a target ends in its format's usual extension.
 */
export interface Gdal {
  readonly build: 'native' | 'wasm';
  listLayers(source: string): Promise<Layer[]>;
  ogr2ogr(source: string, target: string, args: readonly string[]): Promise<void>;
  gdalTranslate(source: string, target: string, args: readonly string[]): Promise<void>;
  /** By one of these drivers alone. */
  openRaster(source: string, drivers: readonly string[]): Promise<OpenRaster>;
}

/** GDAL refused; the message is its own. */
export class GdalError extends Error {
  override readonly name = 'GdalError';
}
