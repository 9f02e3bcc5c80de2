import { accessSync, constants, existsSync, mkdirSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { DataError, SILENT, UsageError, type Log } from '../errors/index.js';
import { isGzipName } from './extensions.js';
import { land, StrandedError, type Move } from './landing.js';
import { inheritPermissions } from './permissions.js';
import { ProtectedInputs } from './protected-inputs.js';
import { makeScratch, recoverFolder, removeScratch } from './scratch.js';
import { uninterrupted } from './signals.js';
import { statIfAny, statOf } from './stat.js';
import { fileError } from './system-errors.js';
import { writeToPath, writeToStream, type Content } from './write-stream.js';

const inRealFolder = (path: string): string => join(realpathSync(dirname(path)), basename(path));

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
  private readonly inputs = new ProtectedInputs();
  private readonly scratchByFolder = new Map<string, string>();
  /** In the order of staging, so that each set's main file comes before the rest of it. */
  private readonly stagedByTarget = new Map<string, string>();
  private readonly outdated = new Set<string>();
  private readonly streams: { path: string; content: Content }[] = [];
  private sets = 0;

  constructor(private readonly log: Log = SILENT) {}

  /** Marks a file, or a folder with the files in it, as one that no output may replace. */
  protect(path: string): void {
    this.inputs.add(path);
  }

  /** Fails now, before any long work, if a file could not be written there later. */
  assertWritable(path: string): void {
    if (isStream(path)) return;
    recoverFolder(dirname(path), this.log);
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
      this.inputs.assertSpared(stream === '-' ? '/dev/stdout' : stream);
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
      const folder = join(this.scratchBeside(path), `new-${this.sets++}`);
      mkdirSync(folder);
      await produce(join(folder, basename(path)));
      const rank = (name: string): number =>
        Number(name !== basename(path)) + Number(extname(name) !== extname(path));
      for (const name of readdirSync(folder).sort((a, b) => rank(a) - rank(b))) {
        this.claim(join(dirname(path), name), join(folder, name));
      }
      for (const each of outdated) this.outdated.add(inRealFolder(each));
    } catch (error) {
      throw fileError(error, 'write', path);
    }
  }

  async commit(): Promise<void> {
    const moves = this.plannedMoves();
    // An input may have been opened after an output was staged.
    for (const { target } of moves) this.inputs.assertSpared(target);
    for (const { path, content } of this.streams.splice(0)) {
      await writeToStream(path, content, isGzipName(path));
    }
    if (moves.length === 0) return this.discard();
    for (const { staged, target } of moves) if (staged) inheritPermissions(staged, target);
    await uninterrupted(() => {
      try {
        land(moves);
      } catch (error) {
        if (error instanceof StrandedError) this.scratchByFolder.clear();
        throw error;
      } finally {
        this.discard();
      }
    });
  }

  discard(): void {
    this.scratchByFolder.forEach((scratch) => removeScratch(scratch));
    this.scratchByFolder.clear();
    this.stagedByTarget.clear();
    this.outdated.clear();
  }

  private scratchBeside(path: string): string {
    recoverFolder(dirname(path), this.log);
    const folder = realpathSync(dirname(path));
    const scratch = this.scratchByFolder.get(folder) ?? makeScratch(folder);
    this.scratchByFolder.set(folder, scratch);
    return scratch;
  }

  private plannedMoves(): Move[] {
    const stale = [...this.outdated].filter((path) => statIfAny(path)?.isFile());
    return [...new Set([...this.stagedByTarget.keys(), ...stale])].map((target) => ({
      target,
      staged: this.stagedByTarget.get(target),
      scratch: this.scratchBeside(target),
    }));
  }

  private assertReplaceable(path: string, byFolder: boolean): void {
    this.inputs.assertSpared(path);
    const existing = statIfAny(path);
    if (existing && existing.isDirectory() !== byFolder) {
      const kind = existing.isDirectory() ? 'folder' : 'file';
      throw new DataError(`cannot write: a ${kind} has that name; choose another`, path);
    }
  }

  private claim(path: string, staged: string): void {
    this.assertReplaceable(path, statOf(staged).isDirectory());
    const target = inRealFolder(path);
    if (this.stagedByTarget.has(target)) {
      throw new UsageError(`two results would both go to ${path}; name another file for one`);
    }
    this.stagedByTarget.set(target, staged);
  }
}
