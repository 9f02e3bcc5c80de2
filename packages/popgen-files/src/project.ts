import { createHash } from 'node:crypto';
import { accessSync, constants, existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { endianness } from 'node:os';
import { join } from 'node:path';
import { count, DataError, type Log } from '@thalweg/cli/errors';
import { fileError, readStored, replaceFile } from '@thalweg/cli/io';
import type { DosageMatrix } from '@thalweg/genotypes';
import type { SnmfRun } from '@thalweg/popgen';

export const PROJECT_MODES = ['continue', 'new', 'force'] as const;
export type ProjectMode = (typeof PROJECT_MODES)[number];

const PROJECT = { format: 'thalweg ancestry project', version: 1 };
const RUN = { format: 'thalweg ancestry run', version: 1 };
const PROJECT_FILE = 'project.json';
const RUN_FILE = /^K(\d+)\.run(\d+)\.json$/;
const START_AFRESH = '--project-mode new starts afresh';

/** What the runs were fitted to. Names play no part, so the same calls may come in any format. */
interface DataRecord {
  digest: string;
  samples: readonly string[];
  loci: number;
}

interface StoredProject {
  data: DataRecord;
  seed: number;
}

export type RunSettings = Record<string, number | string | null>;

interface StoredRun {
  K: number;
  run: number;
  seed: number;
  digest: string;
  settings: RunSettings;
  cross_entropy: number;
  iterations: number;
  converged: boolean;
  samples: readonly string[];
  /** A list of the samples' shares for each population. */
  Q: number[][];
}

function describeData({ samples, loci, ploidy, calls }: DosageMatrix): DataRecord {
  const bytes = Buffer.from(calls.words.buffer, calls.words.byteOffset, calls.words.byteLength);
  const hash = createHash('sha256').update(`${samples.length} ${ploidy} `);
  return {
    digest: hash.update(endianness() === 'LE' ? bytes : Buffer.from(bytes).swap32()).digest('hex'),
    samples,
    loci: loci.length,
  };
}

function isWhole({ K, run, seed, Q, samples, cross_entropy }: StoredRun, file: string): boolean {
  const isColumn = (column: number[]): boolean =>
    Array.isArray(column) &&
    column.length === samples.length &&
    column.every((share) => typeof share === 'number' && share >= 0 && share <= 1);
  return (
    file === `K${K}.run${run}.json` &&
    [seed, cross_entropy].every(Number.isFinite) &&
    Array.isArray(samples) &&
    Array.isArray(Q) &&
    Q.length === K &&
    Q.every(isColumn)
  );
}

/** A folder with a file for each finished run, so that a kill loses only the runs under way. */
export class Project {
  /** The stored runs that bear on these data. */
  readonly runs: SnmfRun[] = [];
  /** The seed of its first call, from which later calls go on. */
  readonly seed: number | undefined;
  private readonly data: DataRecord;

  constructor(
    private readonly folder: string,
    matrix: DosageMatrix,
    private readonly settings: RunSettings,
    private readonly mode: ProjectMode,
    log: Log,
  ) {
    this.data = describeData(matrix);
    if (!existsSync(this.pathOf(PROJECT_FILE))) {
      if (mode !== 'new' && this.runFiles().length > 0)
        throw new DataError(`it has runs but no ${PROJECT_FILE}; ${START_AFRESH}`, folder);
      return;
    }
    if (mode === 'new' && this.runFiles().length > 0) return;
    const { data, seed } = readStored<Partial<StoredProject>>(
      this.pathOf(PROJECT_FILE),
      PROJECT,
      'name another folder',
    );
    if (mode === 'new') return;
    this.seed = Number.isSafeInteger(seed) ? seed : undefined;
    if (mode === 'continue' && data?.digest !== this.data.digest) {
      const sizeOf = (record?: DataRecord): string =>
        `${count(record?.samples?.length ?? 0, 'sample')} and ${count(record?.loci ?? 0, 'locus', 'loci')}`;
      throw new DataError(
        `the project was made from other data, or with other filters or counted alleles (then ${sizeOf(data)}, now ${sizeOf(this.data)}); ` +
          'name another folder, or give --project-mode new or force',
        folder,
      );
    }
    this.readRuns(log);
  }

  /** Call it once nothing is left to refuse: a new project loses its earlier runs here. */
  begin(seed: number): void {
    try {
      mkdirSync(this.folder, { recursive: true });
      accessSync(this.folder, constants.W_OK);
      if (this.mode === 'new') for (const file of this.runFiles()) rmSync(this.pathOf(file));
    } catch (error) {
      throw fileError(error, 'write', this.folder);
    }
    const stored: StoredProject = { data: this.data, seed: this.seed ?? seed };
    replaceFile(this.pathOf(PROJECT_FILE), `${JSON.stringify({ ...PROJECT, ...stored })}\n`);
  }

  /** Its own files, which no result may replace. */
  paths(): string[] {
    return [PROJECT_FILE, ...this.runFiles()].map((file) => this.pathOf(file));
  }

  has(k: number, run: number): boolean {
    return existsSync(this.pathOf(`K${k}.run${run}.json`));
  }

  save({ k, run, seed, q, crossEntropy, iterations, converged }: SnmfRun): void {
    const { digest, samples } = this.data;
    // Another call on the same folder may have taken the number since.
    while (this.has(k, run)) run++;
    const stored: StoredRun = {
      K: k,
      run,
      seed,
      digest,
      settings: this.settings,
      cross_entropy: crossEntropy,
      iterations,
      converged,
      samples,
      Q: q.map((column) => [...column]),
    };
    replaceFile(this.pathOf(`K${k}.run${run}.json`), `${JSON.stringify({ ...RUN, ...stored })}\n`);
  }

  private pathOf(file: string): string {
    return join(this.folder, file);
  }

  private runFiles(): string[] {
    try {
      return existsSync(this.folder)
        ? readdirSync(this.folder).filter((file) => RUN_FILE.test(file))
        : [];
    } catch (error) {
      throw fileError(error, 'read', this.folder);
    }
  }

  private readRuns(log: Log): void {
    const tally = { ofOtherSamples: 0, ofOtherCalls: 0, otherwiseSet: 0 };
    for (const file of this.runFiles()) {
      const stored = readStored<StoredRun>(this.pathOf(file), RUN, 'delete it');
      if (!isWhole(stored, file))
        throw new DataError('it is damaged; delete it', this.pathOf(file));
      const isOfOtherCalls = stored.digest !== this.data.digest;
      if (isOfOtherCalls && stored.samples.join('\n') !== this.data.samples.join('\n')) {
        tally.ofOtherSamples++;
        continue;
      }
      if (isOfOtherCalls) tally.ofOtherCalls++;
      if (Object.entries(this.settings).some(([name, value]) => stored.settings?.[name] !== value))
        tally.otherwiseSet++;
      const { K: k, run, seed, cross_entropy: crossEntropy, iterations, converged } = stored;
      this.runs.push({
        k,
        run,
        seed,
        crossEntropy,
        iterations,
        converged,
        q: stored.Q.map((column) => Float64Array.from(column)),
      });
    }
    const warn = (runs: number, what: string): void => {
      if (runs > 0) log.warn(`${this.folder} has ${count(runs, 'run')} ${what}; ${START_AFRESH}`);
    };
    log.note(`${this.folder} holds ${count(this.runs.length, 'earlier run')}`);
    warn(tally.ofOtherSamples, 'of other samples, kept but not used');
    warn(
      tally.ofOtherCalls,
      'of other calls of these samples, whose cross-entropies may not compare',
    );
    warn(tally.otherwiseSet, 'with other settings, which compete with the new ones');
  }
}
