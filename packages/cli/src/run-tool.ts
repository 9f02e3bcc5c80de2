import { isatty } from 'node:tty';
import { parseArguments, type Arguments, type Interface } from './arguments.js';
import { DataError, UsageError, type Log } from './errors/index.js';
import { explainExhaustion } from './exhaustion.js';
import type { Flags } from './flags.js';
import { openInput, Outputs, type Input } from './io/index.js';
import { StderrLog } from './stderr-log.js';

/** Filled in by the bundler. */
declare const THALWEG_VERSION: string | undefined;
const VERSION = typeof THALWEG_VERSION === 'string' ? THALWEG_VERSION : 'unbundled';

/** What a running tool has besides its arguments. */
export interface Run {
  log: Log;
  outputs: Outputs;
  /** Opens a file; `-` or nothing means stdin. */
  open: (path: string | undefined) => Input;
  /** `--seed`, or else one drawn from the clock and reported. */
  seed: () => number;
  /** This call, for a file's record of how it was made. */
  step: { tool: string; version: string; args: string[] };
}

export interface Tool<F extends Flags> extends Interface<F> {
  run(args: Arguments<F>, run: Run): Promise<void>;
}

function inputOpener(usage: string, outputs: Outputs, log: Log): Run['open'] {
  let stdinTaken = false;
  return (given = '-') => {
    const path = given === '/dev/stdin' ? '-' : given;
    if (path !== '-') outputs.protect(path);
    else if (stdinTaken) throw new UsageError('only one input can come from stdin; name a file');
    else if (isatty(0)) throw new UsageError(`name a file or pipe one in\nusage: ${usage}`);
    else {
      stdinTaken = true;
      outputs.protect('/dev/stdin');
    }
    return { ...openInput(path, log), alsoReads: (companion) => outputs.protect(companion) };
  };
}

function clockSeed(log: Log): number {
  const seed = Date.now() % 2 ** 31;
  log.note(`seed ${seed}; repeat this run with --seed ${seed}`);
  return seed;
}

/** Runs a tool as the process's whole job: flags, messages, outputs and exit code. */
export async function runTool<F extends Flags>(tool: Tool<F>): Promise<void> {
  const words = process.argv.slice(2);
  const log = new StderrLog(tool.name);
  const outputs = new Outputs(log);
  // Nobody is left to tell that stderr is closed.
  process.stderr.on('error', () => {});
  try {
    const args = parseArguments(tool, VERSION, words);
    if (!args) return;
    const common = args as Arguments<Record<never, never>>;
    log.quiet = common.quiet;
    let seed = common.seed;
    await tool.run(args, {
      log,
      outputs,
      open: inputOpener(`${tool.name} ${tool.usage}`, outputs, log),
      seed: () => (seed ??= clockSeed(log)),
      step: { tool: tool.name, version: VERSION, args: words },
    });
    log.clearBar();
    await outputs.commit();
  } catch (error) {
    if (error instanceof UsageError) {
      log.error(error.message.replace(/\n|$/, ` (see ${tool.name} --help)$&`));
    } else if (error instanceof DataError) {
      log.error(error.file ? `${error.file}: ${error.message}` : error.message);
    } else {
      const explanation = explainExhaustion(error);
      if (!explanation) throw error;
      log.error(explanation);
    }
    process.exitCode = error instanceof UsageError ? 2 : 1;
  } finally {
    outputs.discard();
  }
}
