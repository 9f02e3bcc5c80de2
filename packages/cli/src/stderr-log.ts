import type { Log } from './errors/index.js';

const BAR_WIDTH = 20;
const FIRST_DRAW_MS = 500;
const REDRAW_MS = 100;
const ERASE_LINE = '\r\x1b[K';

interface Terminal {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

function formatDuration(seconds: number): string {
  return seconds < 90 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;
}

/** Messages, each under the tool's name, and a progress bar when they go to a terminal. */
export class StderrLog implements Log {
  quiet = false;
  private task?: { name: string; startMs: number; startFraction: number; nextDrawMs: number };
  private barShown = false;

  constructor(
    private readonly tool: string,
    private readonly stream: Terminal = process.stderr,
    private readonly now: () => number = Date.now,
  ) {}

  note(message: string): void {
    if (!this.quiet) this.print(message);
  }

  warn(message: string): void {
    this.print(`warning: ${message}`);
  }

  error(message: string): void {
    this.print(`error: ${message}`);
  }

  progress(name: string, fractionDone: number): void {
    if (this.quiet || !this.stream.isTTY) return;
    if (fractionDone >= 1) return this.clearBar();
    const now = this.now();
    if (this.task?.name !== name) {
      this.task = {
        name,
        startMs: now,
        startFraction: fractionDone,
        nextDrawMs: now + FIRST_DRAW_MS,
      };
    }
    // A resumed task starts part of the way through.
    const gained = fractionDone - this.task.startFraction;
    if (now < this.task.nextDrawMs || gained <= 0) return;
    this.task.nextDrawMs = now + REDRAW_MS;
    const secondsLeft = ((now - this.task.startMs) / 1000) * ((1 - fractionDone) / gained);
    const bar = '#'.repeat(Math.floor(fractionDone * BAR_WIDTH)).padEnd(BAR_WIDTH);
    const line = `${this.tool}: [${bar}] ${formatDuration(secondsLeft)} left, ${name}`;
    this.stream.write(ERASE_LINE + line.slice(0, (this.stream.columns || 80) - 1));
    this.barShown = true;
  }

  clearBar(): void {
    if (this.barShown) this.stream.write(ERASE_LINE);
    this.barShown = false;
  }

  private print(message: string): void {
    this.clearBar();
    // Names come from users' files, and must not steer the terminal.
    const text = message.replace(/(?!\n)\p{Cc}/gu, '?').replaceAll('\n', '\n  ');
    this.stream.write(`${this.tool}: ${text}\n`);
  }
}
