import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileError } from './system-errors.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const liveFolders = new Set<string>();

function cleanUpAndDie(signal: NodeJS.Signals): void {
  liveFolders.forEach(removeScratch);
  process.kill(process.pid, signal);
}

/** Signals are caught only while there is something to remove: a handler cannot run mid-loop. */
export function makeScratch(parent: string): string {
  const folder = mkdtempSync(join(resolve(parent), '.thalweg-'));
  if (liveFolders.size === 0) SIGNALS.forEach((signal) => process.on(signal, cleanUpAndDie));
  liveFolders.add(folder);
  return folder;
}

export function removeScratch(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
  liveFolders.delete(folder);
  if (liveFolders.size === 0) SIGNALS.forEach((signal) => process.off(signal, cleanUpAndDie));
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
    // A signal that came during blocking work is lost unless the event loop turns first.
    await new Promise((turned) => setTimeout(turned));
    if (folder) removeScratch(folder);
  }
}
