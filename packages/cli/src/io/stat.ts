import { chmodSync, chownSync, existsSync, statSync, type BigIntStats } from 'node:fs';

/**
 * For a path that may be a pipe. After a plain stat of one, Node's realpath stops following links,
 * and a library that is loaded next cannot find its dependencies.
 */
export const statOf = (path: string): BigIntStats => statSync(path, { bigint: true });

export const statIfAny = (path: string): BigIntStats | undefined =>
  existsSync(path) ? statOf(path) : undefined;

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
