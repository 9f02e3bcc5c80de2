import { existsSync, statSync, type BigIntStats } from 'node:fs';

/**
 * For a path that may be a pipe. After a plain stat of one, Node's realpath stops following links,
 * and a library that is loaded next cannot find its dependencies.
 */
export const statOf = (path: string): BigIntStats => statSync(path, { bigint: true });

export const statIfAny = (path: string): BigIntStats | undefined =>
  existsSync(path) ? statOf(path) : undefined;
