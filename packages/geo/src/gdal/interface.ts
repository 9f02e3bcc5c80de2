export interface Layer {
  name: string;
  geometry: 'line' | 'mixed' | 'other';
  hasCrs: boolean;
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
}

/** GDAL refused; the message is its own. */
export class GdalError extends Error {
  override readonly name = 'GdalError';
}
