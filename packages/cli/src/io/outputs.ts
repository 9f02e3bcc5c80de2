import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  type BigIntStats,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { DataError, UsageError } from '../errors/index.js';
import { isGzipName } from './extensions.js';
import { makeScratch, removeScratch } from './scratch.js';
import { statOf } from './stat.js';
import { fileError } from './system-errors.js';
import { writeToPath, writeToStream, type Content } from './write-stream.js';

function statIfAny(path: string): BigIntStats | undefined {
  return existsSync(path) ? statOf(path) : undefined;
}

/** Stdout, a device or a pipe: nothing can be staged for it, or put beside it. */
export function isStream(path: string): boolean {
  if (path === '-' || /^\/dev\/(stdout|stderr|fd\/\d+)$/.test(path)) return true;
  const stats = statIfAny(path);
  return stats !== undefined && !stats.isFile() && !stats.isDirectory();
}

/**
 * The results of one run. Files are written beside their targets and renamed by `commit`,
 * so a run that fails leaves no result behind and earlier files whole.
 */
export class Outputs {
  private readonly inputs: string[] = [];
  private readonly scratchFolders: string[] = [];
  private readonly stagedByTarget = new Map<string, string>();
  private readonly outdated: string[] = [];
  private readonly streams: { path: string; content: Content }[] = [];

  /** Marks a file as one that no output may replace. */
  protect(path: string): void {
    this.inputs.push(path);
  }

  /** Fails now, before any long work, if a file could not be written there later. */
  assertWritable(path: string): void {
    if (isStream(path)) return;
    try {
      accessSync(join(dirname(path), '/'), constants.W_OK);
    } catch (error) {
      throw fileError(error, 'write', path);
    }
    this.assertReplaceable(path, false);
  }

  /** Stages one file, gzipped if its name ends in `.gz`. `-` is stdout. */
  async write(path: string, content: Content): Promise<void> {
    if (isStream(path)) {
      const stream = path === '/dev/stdout' ? '-' : path;
      if (stream === '-' && this.streams.some((earlier) => earlier.path === '-')) {
        throw new UsageError('two results would both go to stdout; name a file for one of them');
      }
      this.streams.push({ path: stream, content });
      return;
    }
    await this.writeSet(existsSync(path) ? realpathSync(path) : path, (staged) =>
      writeToPath(staged, content, isGzipName(path)),
    );
  }

  /**
   * As `write`, but the content is used up before this returns, so a stream gets it as it comes.
   * False if the stream's reader left before the end.
   */
  async writeNow(path: string, content: Content): Promise<boolean> {
    await this.write(path, isStream(path) ? [] : content);
    if (!isStream(path)) return true;
    const placeholder = this.streams[this.streams.length - 1];
    // A named pipe must not be opened again, but stdout stays taken.
    if (placeholder.path !== '-') this.streams.pop();
    return writeToStream(placeholder.path, content, isGzipName(path));
  }

  /**
   * Stages whatever `produce` creates at or beside the path it is given, as a Shapefile needs.
   * `outdated` files are deleted when the set lands.
   */
  async writeSet(
    path: string,
    produce: (stagedPath: string) => Promise<void>,
    outdated: readonly string[] = [],
  ): Promise<void> {
    try {
      const scratch = makeScratch(dirname(path));
      this.scratchFolders.push(scratch);
      const folder = join(scratch, 'new');
      mkdirSync(folder);
      await produce(join(folder, basename(path)));
      for (const name of readdirSync(folder)) {
        this.claim(join(dirname(path), name), join(folder, name));
      }
      this.outdated.push(...outdated);
    } catch (error) {
      throw fileError(error, 'write', path);
    }
  }

  async commit(): Promise<void> {
    for (const { path, content } of this.streams.splice(0)) {
      await writeToStream(path, content, isGzipName(path));
    }
    for (const [target, staged] of this.stagedByTarget) {
      try {
        // A folder cannot be renamed over another.
        if (statIfAny(target)?.isDirectory()) renameSync(target, join(staged, '../../old'));
        renameSync(staged, target);
      } catch (error) {
        throw fileError(error, 'write', target);
      }
    }
    for (const path of this.outdated) rmSync(path, { force: true });
    this.discard();
  }

  discard(): void {
    this.scratchFolders.splice(0).forEach(removeScratch);
    this.stagedByTarget.clear();
  }

  private assertReplaceable(path: string, byFolder: boolean): void {
    const existing = statIfAny(path);
    const isSameFile = (other?: BigIntStats): boolean =>
      other !== undefined && other.ino === existing?.ino && other.dev === existing.dev;
    if (this.inputs.map(statIfAny).some(isSameFile)) {
      throw new UsageError(`${path} is also an input; choose another name for the output`);
    }
    if (existing && existing.isDirectory() !== byFolder) {
      const kind = existing.isDirectory() ? 'folder' : 'file';
      throw new DataError(`cannot write: a ${kind} has that name; choose another`, path);
    }
  }

  private claim(path: string, staged: string): void {
    this.assertReplaceable(path, statOf(staged).isDirectory());
    const target = join(realpathSync(dirname(path)), basename(path));
    if (this.stagedByTarget.has(target)) {
      throw new UsageError(`two results would both go to ${path}; name another file for one`);
    }
    this.stagedByTarget.set(target, staged);
  }
}
