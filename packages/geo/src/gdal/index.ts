import { DataError, quote, UsageError } from '@thalweg/cli/errors';
import { noticingFullDisk } from './full-disk.js';
import { GdalError, type Gdal } from './interface.js';
import { loadNative } from './native.js';
import { loadWasm } from './wasm.js';

export type { BandInfo, Gdal, Layer, OpenRaster } from './interface.js';

let wasm: Promise<Gdal> | undefined;

/** The native build if it loads, else the WebAssembly one. `THALWEG_GDAL` forces either. */
export async function loadGdal(build = process.env.THALWEG_GDAL): Promise<Gdal> {
  const forced = build?.toLowerCase();
  if (forced && forced !== 'native' && forced !== 'wasm') {
    throw new UsageError(`THALWEG_GDAL cannot be ${quote(build)}; set it to native or wasm`);
  }
  if (forced !== 'wasm') {
    try {
      return noticingFullDisk(loadNative());
    } catch (error) {
      if (forced) {
        throw new UsageError(
          'THALWEG_GDAL is native, but gdal-async does not load; run `make native` or unset it\n' +
            (error as Error).message.split('\n')[0],
        );
      }
    }
  }
  return (wasm ??= loadWasm().then(noticingFullDisk));
}

/** Runs `work` with GDAL, and words its refusals for the user. */
export async function withGdal<T>(
  explain: (reason: string) => string,
  work: (gdal: Gdal) => Promise<T>,
): Promise<T> {
  try {
    return await work(await loadGdal());
  } catch (error) {
    if (!(error instanceof GdalError)) throw error;
    throw new DataError(explain(error.message.split('\n')[0].replace(/\.?\s*$/, '')));
  }
}
