import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { DataError } from '../errors/index.js';
import { ownerIsGone, ownerTag } from './owner.js';
import { statIfAny } from './stat.js';
import { fileError } from './system-errors.js';

/** In a scratch folder that may hold earlier results. It gives the way to the journal's folder. */
export const LANDING_MARK = 'landing';
const JOURNAL = 'journal-';
const EARLIER = 'earlier';

export interface Move {
  target: string;
  /** Missing if the target is only to be removed. */
  staged?: string;
  /** A scratch folder beside the target. */
  scratch: string;
}

interface Entry extends Move {
  /** Of the earlier file and the new one, to tell them from any that were put there since. */
  stamps: (string | undefined)[];
}

function stampOf(path: string | undefined): string | undefined {
  const stats = path && lstatSync(path, { bigint: true, throwIfNoEntry: false });
  return stats ? `${stats.ino} ${stats.mtimeNs}` : undefined;
}

/** Where the earlier file waits. */
const asideOf = ({ scratch, target }: Move): string => join(scratch, EARLIER, basename(target));

const isThere = (path: string): boolean => stampOf(path) !== undefined;

const withPaths = (entries: Entry[], change: (path: string) => string): Entry[] =>
  entries.map(({ target, staged, scratch, stamps }) => ({
    target: change(target),
    staged: staged && change(staged),
    scratch: change(scratch),
    stamps,
  }));

function writeJournal(journal: string, moves: readonly Move[]): void {
  const home = dirname(journal);
  for (const folder of new Set(moves.map(({ scratch }) => scratch))) {
    mkdirSync(join(folder, EARLIER));
    writeFileSync(join(folder, LANDING_MARK), relative(folder, home));
  }
  const entries = moves.map((move) => ({
    ...move,
    stamps: [move.target, move.staged].map(stampOf),
  }));
  // Relative, since a folder may be moved before the next run.
  const text = JSON.stringify(withPaths(entries, (path) => relative(home, path) || '.'));
  writeFileSync(join(home, 'draft'), text);
  renameSync(join(home, 'draft'), journal);
}

/** Works from any step of a landing, or of itself. */
function undo(moves: readonly Move[]): void {
  for (const { target, staged } of moves) {
    if (staged && !isThere(staged) && isThere(target)) renameSync(target, staged);
  }
  for (const move of moves.toReversed()) {
    if (isThere(asideOf(move))) renameSync(asideOf(move), move.target);
  }
}

/** A landing failed and so did its undoing, so the scratch folders must stay. */
export class StrandedError extends DataError {}

/**
 * Puts a set of files in place. All the earlier ones leave before a new one comes, so the two never
 * mix. The first of `moves` leaves first and comes last: while it is there, its set is whole.
 */
export function land(moves: readonly Move[]): void {
  const [first] = moves;
  // A folder cannot be renamed over another.
  if (moves.length === 1 && first.staged && statIfAny(first.staged)?.isFile()) {
    try {
      return renameSync(first.staged, first.target);
    } catch (error) {
      throw fileError(error, 'write', first.target);
    }
  }
  const journal = join(first.scratch, JOURNAL + ownerTag());
  let current = first.target;
  try {
    writeJournal(journal, moves);
    for (const move of moves) {
      if (isThere(move.target)) renameSync((current = move.target), asideOf(move));
    }
    for (const { target, staged } of moves.toReversed()) {
      if (staged) renameSync(staged, (current = target));
    }
    rmSync(journal);
  } catch (error) {
    try {
      undo(moves);
      rmSync(journal, { force: true });
    } catch {
      throw new StrandedError(
        `cannot write it, or put the earlier files back; they are in ${dirname(journal)}, and the next run restores them`,
        current,
      );
    }
    throw fileError(error, 'write', current);
  }
}

/** The journal of a landing that this scratch folder is part of, if that is unfinished. */
export function journalOf(scratch: string): string | undefined {
  if (!existsSync(join(scratch, LANDING_MARK))) return undefined;
  const home = resolve(scratch, readFileSync(join(scratch, LANDING_MARK), 'utf8'));
  const name = existsSync(home) && readdirSync(home).find((each) => each.startsWith(JOURNAL));
  return name ? join(home, name) : undefined;
}

/** Undoes a dead run's landing, unless other files have taken its names since. Says whether it did. */
export function takeBack(journal: string): boolean {
  const home = dirname(journal);
  if (!ownerIsGone(basename(journal))) return false;
  const stored = JSON.parse(readFileSync(journal, 'utf8')) as Entry[];
  const entries = withPaths(stored, (path) => resolve(home, path));
  const isAsLeft = ({ target, stamps }: Entry): boolean =>
    !isThere(target) || stamps.includes(stampOf(target));
  if (!entries.every(isAsLeft)) return false;
  // Of two runs that get this far, only one can rename it.
  const claimed = join(home, JOURNAL + ownerTag());
  renameSync(journal, claimed);
  undo(entries);
  rmSync(claimed);
  return true;
}
