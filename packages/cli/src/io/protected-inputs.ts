import { realpathSync, type BigIntStats } from 'node:fs';
import { sep } from 'node:path';
import { UsageError } from '../errors/index.js';
import { statIfAny } from './stat.js';

const isInside = (path: string, folder: string): boolean =>
  realpathSync.native(path).startsWith(realpathSync.native(folder) + sep);

/** Pipes and devices hold nothing that writing could destroy. */
function storedAt(path: string): BigIntStats | undefined {
  const stats = statIfAny(path);
  return stats?.isFile() || stats?.isDirectory() ? stats : undefined;
}

/** The files and folders that a run reads, under whatever name or link. */
export class ProtectedInputs {
  private readonly paths = new Set<string>();

  add(path: string): void {
    this.paths.add(path);
  }

  assertSpared(output: string): void {
    const existing = storedAt(output);
    if (!existing) return;
    for (const path of this.paths) {
      const input = storedAt(path);
      if (!input) continue;
      const clash =
        (input.ino === existing.ino && input.dev === existing.dev && 'is also an input') ||
        (input.isDirectory() && isInside(output, path) && `is part of the input ${path}`) ||
        (existing.isDirectory() && isInside(path, output) && `holds the input ${path}`);
      if (clash) throw new UsageError(`${output} ${clash}; choose another name for the output`);
    }
  }
}
