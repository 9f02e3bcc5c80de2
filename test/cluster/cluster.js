import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { workspace } from '../support/shell.js';

const PATIENCE_MS = 300_000;

/** The first answer of `look` that is not empty. */
export async function until(what, look) {
  for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await setTimeout(100)) {
    const found = look();
    if (found) return found;
  }
  assert.fail(`waited in vain for ${what}`);
}

/** Starts a Slurm that no network reaches. `enter` goes before a command that is to use it. */
export async function startCluster(t) {
  assert.equal(process.getuid(), 0, 'slurmd needs root');
  const { folder, path, output } = workspace();
  // munged insists that every user can reach its socket.
  chmodSync(folder, 0o755);
  const namespaces = ['--net', '--uts', '--pid', '--fork', '--kill-child', '--mount-proc'];
  const node = spawn(
    'unshare',
    [...namespaces, 'bash', `${import.meta.dirname}/one-node.sh`, folder],
    {
      stdio: ['pipe', 'inherit', 'inherit'],
    },
  );
  const ended = once(node, 'exit');
  t.after(() => (node.stdin.end(), ended));
  await until('the daemons', () => {
    assert.equal(
      node.exitCode,
      null,
      'Slurm did not start; it needs slurm-wlm, munge and iproute2',
    );
    return existsSync(path('started'));
  });
  const enter = `nsenter --target ${node.pid} --net --uts env SLURM_CONF='${path('slurm.conf')}'`;
  await until('an idle node', () => output(`${enter} sinfo --noheader --format=%T`) === 'idle\n');
  return enter;
}
