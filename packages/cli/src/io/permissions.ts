import { chmodSync, chownSync } from 'node:fs';
import { statIfAny } from './stat.js';

/** Gives a new file the permissions of the one that it will replace, as far as we may. */
export function inheritPermissions(staged: string, target: string): void {
  const earlier = statIfAny(target);
  if (!earlier) return;
  // A folder has to be writable to be moved.
  const mode = (Number(earlier.mode) & 0o777) | (earlier.isDirectory() ? 0o700 : 0);
  for (const change of [
    () => chmodSync(staged, mode),
    () => chownSync(staged, -1, Number(earlier.gid)),
    () => chownSync(staged, Number(earlier.uid), -1),
  ]) {
    try {
      change();
    } catch {
      // Some file systems have no permissions, and only root can give a file away.
    }
  }
}
