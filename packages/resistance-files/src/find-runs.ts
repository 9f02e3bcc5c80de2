import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Run } from '@thalweg/cli';
import { DataError, listSome, type Log } from '@thalweg/cli/errors';
import { fileError, statOf, type Input } from '@thalweg/cli/io';
import { findColumn, reachColumns, type Network } from '@thalweg/network';
import { compareNames } from '@thalweg/numerics';
import { isSameAic, nullAicOf, type StoredHall } from '@thalweg/resistance';
import { readHall } from './hall-file.js';
import { HALL_FILE, POINTS_FILE, RECORD_FILE } from './result-files.js';
import { readRunRecord, type RunRecord } from './run-record.js';

/** A hall of fame, and what lies beside it. */
export interface StoredRun extends StoredHall {
  record?: RunRecord;
  pointsPath?: string;
}

const HALL_ENDING = /\.HallOfFame\.tsv(\.gz)?$/;

function hallsIn(folder: string): string[] {
  try {
    // macOS leaves a `._` file beside each one that it copies to another file system.
    const names = readdirSync(folder).filter(
      (name) => HALL_ENDING.test(name) && !name.startsWith('._'),
    );
    return names.sort(compareNames).map((name) => join(folder, name));
  } catch (error) {
    throw fileError(error, 'read', folder);
  }
}

/** The closest reading that finds any, so that `run1` does not bring `run10` along. */
function hallsOfPrefix(prefix: string): string[] {
  if (prefix === '-' || (existsSync(prefix) && !statOf(prefix).isDirectory())) return [prefix];
  if (existsSync(`${prefix}.${HALL_FILE}`)) return [`${prefix}.${HALL_FILE}`];
  if (existsSync(prefix)) return hallsIn(prefix);
  const start = basename(prefix);
  const goingOn = (rest: RegExp): string[] =>
    hallsIn(dirname(prefix)).filter(
      (path) => basename(path).startsWith(start) && rest.test(basename(path).slice(start.length)),
    );
  const dotted = goingOn(/^\./);
  return dotted.length > 0 ? dotted : goingOn(/\d$/.test(start) ? /^\D/ : /^/);
}

/** An earlier ensemble under the same prefix is replaced. A search's run there is an input. */
function isEarlierOutput(path: string, prefix: string | undefined): boolean {
  if (prefix === undefined || resolve(path) !== resolve(`${prefix}.${HALL_FILE}`)) return false;
  const record = `${prefix}.${RECORD_FILE}`;
  return existsSync(record) && readRunRecord(record).tool === 'resist-ensemble';
}

/** The halls of fame in a folder or of some prefixes. A folder may hold the output too. */
export function findHalls({
  folder,
  prefixes = [],
  output,
}: {
  folder?: string;
  prefixes?: string[];
  output?: string;
}): string[] {
  const found = (folder === undefined ? prefixes : [folder]).flatMap((place) => {
    const paths =
      folder === undefined
        ? hallsOfPrefix(place)
        : hallsIn(place).filter((path) => !isEarlierOutput(path, output));
    if (paths.length > 0) return paths;
    throw new DataError(
      `no file named *.${HALL_FILE} was found; name the folder or prefix that resist-ga -o wrote to`,
      place,
    );
  });
  return [...new Map(found.map((path) => [resolve(path), path])).values()];
}

export async function readRun(input: Input, allShapes: boolean, log: Log): Promise<StoredRun> {
  const path = input.name;
  const hall = await readHall(input, allShapes, log);
  const [recordPath, pointsPath] = [RECORD_FILE, POINTS_FILE]
    .map((ending) => path.replace(HALL_ENDING, `.${ending}`))
    .map((beside) => (beside !== path && existsSync(beside) ? beside : undefined));
  if (recordPath === undefined) return { ...hall, pointsPath };
  const record = readRunRecord(recordPath);
  if (
    hall.isResistNet ||
    !hall.models.some((model) => isSameAic(nullAicOf(model), record.null_aic))
  ) {
    log.warn(`ignored ${recordPath}, which is of another run than ${path}`);
    return { ...hall, pointsPath };
  }
  return {
    ...hall,
    models: hall.models.map((model) => ({ ...model, isRightWay: record.positive_slope })),
    isResistNet: record.scored_by === 'resistnet',
    data: record.data ?? undefined,
    record,
    pointsPath,
  };
}

/** A GIS may have changed the case of a column since the run, so names take the network's. */
function respell(run: StoredRun, columns: readonly string[]): StoredRun {
  const spell = (name: string): string => findColumn(columns, [name]) ?? name;
  const record = run.record && {
    ...run.record,
    covariates: run.record.covariates.map((each) => ({ ...each, name: spell(each.name) })),
  };
  return { ...run, covariates: run.covariates.map(spell), record };
}

export async function readRuns(
  paths: readonly string[],
  { reaches }: Network,
  allShapes: boolean,
  run: Run,
): Promise<StoredRun[]> {
  const runs: StoredRun[] = [];
  const columns = reachColumns(reaches);
  for (const path of paths)
    runs.push(respell(await readRun(run.open(path), allShapes, run.log), columns));
  const shapeless = runs.filter(({ isResistNet, models }) => {
    const shapes = models.flatMap(({ model }) => model.map(({ shape }) => shape));
    return isResistNet && shapes.every((shape) => shape === 0 || shape === 1);
  });
  if (shapeless.length > 0) {
    run.log.warn(
      'ResistNet 1.1.2 writes every shape as 0 or 1, so the curves that it fitted are lost, and a shape ' +
        `of 1 stands in: ${listSome(
          shapeless.map(({ name }) => name),
          3,
        )}`,
    );
  }
  return runs;
}
