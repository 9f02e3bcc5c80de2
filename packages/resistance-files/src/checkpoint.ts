import { existsSync, rmSync } from 'node:fs';
import { DataError, listSome, type Log } from '@thalweg/cli/errors';
import { readStored, replaceFile } from '@thalweg/cli/io';
import type { Problem, SearchState } from '@thalweg/resistance';
import { digestOfProblem, digestOfText } from './digest.js';

const FORMAT = { format: 'thalweg checkpoint', version: 1 };
const LEAST_INTERVAL_MS = 1000;
/** Saving takes at most about one part in this many of the search's time. */
const WORK_PER_SAVE = 50;
const START_AFRESH = 'delete it to start afresh';

/** The value of each flag that steers the search. */
type Settings = Record<string, string | number | boolean>;

interface Stored {
  data: string;
  settings: Settings;
  checksum: string;
  state: SearchState;
}

/** A file that holds a running search, and is replaced whole from time to time. */
export class Checkpoint {
  private readonly data: string;
  private nextSaveMs = 0;

  constructor(
    private readonly path: string,
    problem: Problem,
    private readonly settings: Settings,
  ) {
    this.data = digestOfProblem(problem);
  }

  /** The stored search, if there is one. It must be of the same data, settings and seed. */
  resume(seed: number | undefined, log: Log): SearchState | undefined {
    const { path } = this;
    if (!existsSync(path)) {
      log.note(`there is no ${path} to resume, so the search starts afresh`);
      return undefined;
    }
    const { data, settings, checksum, state } = readStored<Stored>(path, FORMAT, START_AFRESH);
    if (checksum !== digestOfText(JSON.stringify([data, settings, state]))) {
      throw new DataError(`it is damaged; ${START_AFRESH}`, path);
    }
    const now: Settings = { ...this.settings, seed: seed ?? state.seed };
    const changed = Object.entries({ ...settings, seed: state.seed })
      .filter(([flag, value]) => now[flag] !== value)
      .map(([flag, value]) => `--${flag} (then ${value}, now ${now[flag]})`);
    if (changed.length > 0 || data !== this.data) {
      const what = changed.length > 0 ? `settings: ${listSome(changed)}` : 'data or covariates';
      throw new DataError(
        `it is of a search with other ${what}; repeat that call, or ${START_AFRESH}`,
        path,
      );
    }
    const generations = state.current?.history.length ?? state.finished.at(-1)?.history.length;
    const search = state.finished.length + (state.current ? 1 : 0);
    log.note(`resuming search ${search} after generation ${generations}, with seed ${state.seed}`);
    return state;
  }

  /** Before a new search: only an earlier checkpoint may be replaced. */
  claim(log: Log): void {
    if (!existsSync(this.path)) return;
    readStored(this.path, FORMAT, 'delete it, or name another with --checkpoint');
    log.warn(
      `replacing ${this.path}, of a search that did not finish; --resume would have gone on with it`,
    );
  }

  saveIfDue(state: SearchState): void {
    if (performance.now() >= this.nextSaveMs) this.save(state);
  }

  save(state: SearchState): void {
    const { path, data, settings } = this;
    const start = performance.now();
    const checksum = digestOfText(JSON.stringify([data, settings, state]));
    replaceFile(path, `${JSON.stringify({ ...FORMAT, data, settings, checksum, state })}\n`);
    const end = performance.now();
    this.nextSaveMs = end + Math.max(LEAST_INTERVAL_MS, WORK_PER_SAVE * (end - start));
  }

  remove(): void {
    rmSync(this.path, { force: true });
  }
}
