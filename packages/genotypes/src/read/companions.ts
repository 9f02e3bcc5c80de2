import { existsSync, statSync } from 'node:fs';
import { count, DataError, type Log } from '@thalweg/cli/errors';
import { openInput, type Input } from '@thalweg/cli/io';
import {
  lacksSampleNames,
  LOCUS_FILES,
  ownSidePath,
  sampleNamesPath,
  sidePath,
  type GenotypeFormat,
} from '../formats.js';
import type { Locus } from '../variant.js';
import { readLocusFile, readSampleFile, type SideFile } from './side-files.js';

export interface GivenCompanions {
  /** In place of the `.map`, `.bim` or `.vcfsnp` file beside the input. */
  locusFile?: Input;
  /** In place of the `.fam` or `.samples` file beside it. */
  sampleFile?: Input;
}

export interface Companions {
  loci?: SideFile<Locus>;
  samples?: SideFile<string>;
}

function openBeside(input: Input, path: string): Input | undefined {
  const found = [path, `${path}.gz`].find((each) => existsSync(each) && each !== input.path);
  if (found) input.alsoReads?.(found);
  return found ? openInput(found) : undefined;
}

/** Stale names would be as many as the right ones, so only their age can give them away. */
function findSampleNames(input: Input, path: string, log: Log): Input | undefined {
  const names = openBeside(input, sampleNamesPath(path));
  if (!names || statSync(names.name).mtimeMs >= statSync(path).mtimeMs) return names;
  log.warn(
    `${names.name} is older than ${input.name}, so samples are numbered instead; if its names hold, give it with --fam`,
  );
  return undefined;
}

/** Reads the side files that were given, or else those that lie beside the input. */
export async function readCompanions(
  input: Input,
  format: GenotypeFormat,
  given: GivenCompanions,
  log: Log,
): Promise<Companions> {
  let { locusFile, sampleFile } = given;
  const { path } = input;
  const extension = LOCUS_FILES[format];
  if (path && extension) {
    locusFile ??=
      openBeside(input, ownSidePath(path, extension)) ??
      openBeside(input, sidePath(path, extension));
  }
  if (path && format === 'bed') sampleFile ??= openBeside(input, sidePath(path, '.fam'));
  if (path && lacksSampleNames(format)) sampleFile ??= findSampleNames(input, path, log);
  return {
    loci: locusFile && (await readLocusFile(locusFile, log)),
    samples: sampleFile && (await readSampleFile(sampleFile, log)),
  };
}

export function nameSamples(sampleCount: number, names: SideFile<string> | undefined): string[] {
  if (!names) return Array.from({ length: sampleCount }, (_, i) => String(i + 1));
  if (names.items.length === sampleCount) return names.items;
  throw new DataError(
    `it has ${count(sampleCount, 'sample')}, but ${names.file} lists ${names.items.length}; ` +
      'that file is of other data, so replace or remove it',
  );
}
