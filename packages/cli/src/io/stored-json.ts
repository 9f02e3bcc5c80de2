import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DataError } from '../errors/index.js';
import { inheritPermissions } from './permissions.js';
import { makeScratch, removeScratch } from './scratch.js';
import { fileError } from './system-errors.js';

export interface StoredFormat {
  format: string;
  version: number;
}

/** Reads a JSON file that names its format and version. `remedy` is for a file that is not one. */
export function readStored<Content>(
  path: string,
  { format, version }: StoredFormat,
  remedy: string,
): Content {
  let stored: Partial<StoredFormat> | null = null;
  try {
    stored = JSON.parse(
      readFileSync(path, 'utf8').replace(/^\uFEFF/, ''),
    ) as Partial<StoredFormat> | null;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw fileError(error, 'read', path);
  }
  if (stored?.format === format && stored.version === version) return stored as Content;
  if (stored?.format === format && Number(stored.version) > version) {
    throw new DataError(
      `it is in format version ${stored.version}, and this Thalweg knows up to ${version}; upgrade Thalweg`,
      path,
    );
  }
  throw new DataError(`it is damaged, or not a ${format}; ${remedy}`, path);
}

/** Puts the whole text on disk now, for work in progress that has to outlast a kill. */
export function replaceFile(path: string, text: string): void {
  let scratch: string | undefined;
  try {
    scratch = makeScratch(dirname(path));
    const staged = join(scratch, 'new');
    writeFileSync(staged, text, { flush: true });
    inheritPermissions(staged, path);
    renameSync(staged, path);
  } catch (error) {
    throw fileError(error, 'write', path);
  } finally {
    if (scratch) removeScratch(scratch);
  }
}
