import { extname } from 'node:path';
import { UsageError } from '../errors/index.js';

const FORMAT_EXTENSIONS =
  /^\.([ct]sv|xlsx?|(geo)?json|gpkg|shp|gdb|km[lz]|gml|fgb|sqlite|zip|tiff?|pdf|png|svg|html)$/;

export const isGzipName = (path: string): boolean => /\.gz$/i.test(path);

/** The extension that picks a format: lower case, and looking past `.gz`. */
export function extensionOf(path: string): string {
  return extname(path.replace(/\/+$/, '').replace(/\.gz$/i, '')).toLowerCase();
}

/** An extension that names no format gets the default one, but none may name the wrong one. */
export function assertExtensionFits(path: string, offered: readonly string[]): void {
  const extension = extensionOf(path);
  if (!FORMAT_EXTENSIONS.test(extension) || offered.includes(extension)) return;
  throw new UsageError(`${path}: this result cannot be ${extension}; use ${offered.join(' or ')}`);
}
