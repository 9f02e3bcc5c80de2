// Where an environment comes from: one table, or the bands of rasters.
import { existsSync } from 'node:fs';
import { parse } from 'node:path';
import type { Run } from '@thalweg/cli';
import {
  blame,
  count,
  DataError,
  missingColumn,
  quote,
  UsageError,
  type Log,
} from '@thalweg/cli/errors';
import type { Input } from '@thalweg/cli/io';
import { isRasterInput, type Raster } from '@thalweg/geo';
import { readEnvironmentTable, type EnvironmentTable } from '@thalweg/tables';

export interface Layer {
  name: string;
  /** What the file calls it, where the file's own name was preferred. */
  alias?: string;
  raster: Raster;
  band: number;
}

export type TableSource = { kind: 'table'; name: string } & EnvironmentTable;
export type RasterSource = { kind: 'rasters'; name: string; variables: Layer[] };
export type Source = TableSource | RasterSource;

export interface EnvironmentFile {
  input: Input;
  /** From `a,b=FILE`. */
  names?: string[];
}

export interface Reader {
  openRaster: (input: Input) => Promise<Raster>;
  log: Log;
}

export function openEnvironment(words: readonly string[], { open }: Run): EnvironmentFile[] {
  return words.map((word) => {
    const [, names, path] = (existsSync(word) ? null : /^([^=/]+)=(.+)$/.exec(word)) ?? [];
    return { input: open(path ?? word), names: names?.normalize().split(',') };
  });
}

function layersOf(raster: Raster, given: string[] | undefined, isOnlyFile: boolean): Layer[] {
  const { name: file, bandNames } = raster;
  if (given && (given.length !== bandNames.length || given.includes(''))) {
    throw new UsageError(
      `${file} has ${count(bandNames.length, 'band')}; give a name for each, as in a,b=FILE`,
    );
  }
  const stem = parse(file.replace(/\.gz$/i, '')).name.normalize();
  if (bandNames.length === 1)
    return [{ name: given?.[0] ?? stem, alias: given ? undefined : bandNames[0], raster, band: 0 }];
  const isNamed = new Set(bandNames.filter(Boolean)).size === bandNames.length;
  return bandNames.map((own, band) => ({
    name:
      given?.[band] ??
      (isNamed ? (own as string) : `${isOnlyFile ? 'band' : `${stem}_`}${band + 1}`),
    raster,
    band,
  }));
}

/** `known` are the names that a table's rows should have. */
export async function readSource(
  files: readonly EnvironmentFile[],
  known: readonly string[],
  { openRaster, log }: Reader,
): Promise<Source> {
  const name = files[0].input.name + (files.length > 1 ? ` and ${files.length - 1} more` : '');
  const layers: Layer[] = [];
  let source: Source = { kind: 'rasters', name, variables: layers };
  for (const file of files) {
    const [isRaster, input] = await isRasterInput(file.input);
    if (isRaster) layers.push(...layersOf(await openRaster(input), file.names, files.length === 1));
    else if (files.length > 1 || file.names) {
      throw new UsageError(
        `${input.name} is not a raster; give one table by itself, or only rasters`,
      );
    } else source = { kind: 'table', name, ...(await readEnvironmentTable(input, known, log)) };
  }
  const twice = namesOf(source).find((each, i, all) => all.indexOf(each) < i);
  if (twice === undefined) return source;
  const remedy = source.kind === 'table' ? 'rename one' : 'name each raster, as in bio1=FILE';
  throw new DataError(`two variables are called ${quote(twice)}; ${remedy}`, name);
}

export const namesOf = ({ variables }: Source): string[] => variables.map(({ name }) => name);

export const withVariables = (source: Source, positions: readonly number[]): Source =>
  ({ ...source, variables: positions.map((j) => source.variables[j]) }) as Source;

export function selectVariables(source: Source, wanted: readonly string[]): Promise<Source> {
  const names = namesOf(source);
  return blame(source.name, () => {
    const chosen = [...new Set(wanted.map((name) => name.normalize()))];
    const absent = chosen.find((name) => !names.includes(name));
    if (absent !== undefined) throw missingColumn(absent, names, 'correct --variables');
    return withVariables(
      source,
      chosen.map((name) => names.indexOf(name)),
    );
  });
}
