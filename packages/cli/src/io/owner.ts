import { createHash } from 'node:crypto';
import { readFileSync, readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { ifAny } from './if-any.js';
import { errorCode } from './system-errors.js';

let host: string | undefined;

/** Where a process id means one process: a container may share its host's name, but not its ids. */
const thisHost = (): string =>
  (host ??= createHash('sha256')
    .update(hostname())
    .update(ifAny(() => readFileSync('/etc/machine-id', 'utf8')))
    .update(ifAny(() => readlinkSync('/proc/self/ns/pid')))
    .digest('hex')
    .slice(0, 10));

/** This process, for the names of its working files. */
export const ownerTag = (): string => `${thisHost()}-${process.pid}`;

/** Whether the process whose tag is in this name has ended. Of another host's, that cannot be known. */
export function ownerIsGone(name: string): boolean {
  const [, itsHost, id] = /-([\da-f]{10})-(\d+)(-|$)/.exec(name) ?? [];
  if (itsHost !== thisHost()) return false;
  try {
    process.kill(Number(id), 0);
    return false;
  } catch (error) {
    return errorCode(error) === 'ESRCH';
  }
}
