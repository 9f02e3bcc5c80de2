import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileError } from '@thalweg/cli/io';

/** Makes the folder if need be, and gives the paths of names in it. */
export function inFolder(folder: string): (name: string) => string {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw fileError(error, 'write', folder);
  }
  return (name) => join(folder, name);
}
