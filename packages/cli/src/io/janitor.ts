import { spawn } from 'node:child_process';
import type { Writable } from 'node:stream';
import { LANDING_MARK } from './landing.js';

const SCRIPT = `trap '' INT TERM HUP
while IFS= read -r folder; do
  for earlier do shift; if [ -d "$earlier" ]; then set -- "$@" "$earlier"; fi; done
  set -- "$@" "$folder"
done
for folder do
  if [ -d "$folder" ] && [ ! -e "$folder/${LANDING_MARK}" ]; then rm -rf -- "$folder"; fi
done 2>/dev/null`;

let janitor: Writable | undefined;

function hire(): Writable {
  // It holds stderr, so that a caller who reads that to its end finds the folders gone.
  const shell = spawn('/bin/sh', ['-c', SCRIPT], {
    cwd: '/',
    detached: true,
    stdio: ['pipe', 'ignore', 'inherit'],
  });
  for (const emitter of [shell, shell.stdin]) emitter.on('error', () => {});
  shell.unref();
  process.once('beforeExit', () => {
    janitor = undefined;
    shell.ref();
    shell.stdin.end();
  });
  return shell.stdin;
}

/**
 * Has a shell remove the folder when this process ends, however it does. A signal handler would
 * have to wait for the end of a long computation, and would not hear of SIGKILL or a full heap.
 */
export function removeAtDeath(folder: string): void {
  if (folder.includes('\n')) return;
  try {
    (janitor ??= hire()).write(`${folder}\n`);
  } catch {
    // With no shell, the next run clears the folder.
  }
}
