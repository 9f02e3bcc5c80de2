import { lstatSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { SILENT, type Log } from '../errors/index.js';
import { removeAtDeath } from './janitor.js';
import { journalOf, takeBack } from './landing.js';
import { ownerIsGone, ownerTag } from './owner.js';
import { fileError } from './system-errors.js';

const PREFIX = '.thalweg-';
const recovered = new Set<string>();

export function removeScratch(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
}

function recoverScratch(folder: string, log: Log): void {
  const stats = lstatSync(folder);
  if (!stats.isDirectory() || stats.uid !== (process.getuid?.() ?? stats.uid)) return;
  // Asked first, since a live run may yet write a journal.
  const isAbandoned = ownerIsGone(basename(folder));
  const journal = journalOf(folder);
  if (journal && !takeBack(journal)) {
    return log.warn(
      `${folder} holds earlier results that another run was replacing; if that run has ended, take what you need and delete it`,
    );
  }
  if (journal) log.warn(`put back the files that a killed run was replacing, from ${folder}`);
  if (isAbandoned) removeScratch(folder);
}

/** Restores what killed runs were replacing in a folder, and clears what else they left. */
export function recoverFolder(parent: string, log = SILENT): void {
  if (recovered.has(resolve(parent))) return;
  recovered.add(resolve(parent));
  const attempt = (work: () => void): void => {
    try {
      work();
    } catch {
      // Another run may be doing the same, and what is left does this one no harm.
    }
  };
  attempt(() => {
    for (const name of readdirSync(parent).filter((each) => each.startsWith(PREFIX))) {
      attempt(() => recoverScratch(join(realpathSync(parent), name), log));
    }
  });
}

/** A hidden folder that does not outlast this process. */
export function makeScratch(parent: string): string {
  recoverFolder(parent);
  const folder = mkdtempSync(join(realpathSync(parent), `${PREFIX}${ownerTag()}-`));
  removeAtDeath(folder);
  return folder;
}

/** Runs `work` with a temporary folder that is gone afterwards. */
export async function withScratch<T>(work: (folder: string) => Promise<T>): Promise<T> {
  let folder: string | undefined;
  try {
    folder = makeScratch(tmpdir());
    return await work(folder);
  } catch (error) {
    throw fileError(error, 'write', `${tmpdir()} (the temporary folder, TMPDIR)`);
  } finally {
    if (folder) removeScratch(folder);
  }
}
