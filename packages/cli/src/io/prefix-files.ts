import { readdirSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { listSome, type Log } from '../errors/index.js';

/** Names the files of one prefix, and remembers which this run has named. */
export class PrefixFiles {
  private readonly named = new Set<string>();

  constructor(private readonly prefix: string) {}

  path(ending: string): string {
    this.named.add(ending);
    return `${this.prefix}.${ending}`;
  }

  /** `optional` matches the endings that only some runs write. */
  warnOfLeftovers(optional: RegExp, log: Log): void {
    const start = `${basename(this.prefix)}.`;
    const left = readdirSync(dirname(this.prefix)).filter((file) => {
      const ending = file.slice(start.length);
      return file.startsWith(start) && optional.test(ending) && !this.named.has(ending);
    });
    if (left.length === 0) return;
    log.warn(`left from an earlier run, and not part of this one: ${listSome(left.sort(), 3)}`);
  }
}
