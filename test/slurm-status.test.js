// workflows/slurm/job-status.sh, for the answers that test/cluster cannot draw from a real Slurm.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { workspace } from './support/shell.js';
import { WORKFLOWS } from './support/workflows.js';

const { run, output, write } = workspace({}, { WORKFLOWS });
const FORGOTTEN = 'echo "slurm_load_jobs error: Invalid job id specified" >&2; exit 1';

function status(squeue, sacct = 'exit 1', job = '7') {
  write('squeue', `#!/bin/sh\n${squeue}\n`);
  write('sacct', `#!/bin/sh\n${sacct}\n`);
  run('chmod +x squeue sacct');
  return output(`PATH=$PWD:$PATH "$WORKFLOWS/slurm/job-status.sh" '${job}' || echo error`).trim();
}

test('a job that Slurm ended has failed, also once the queue has forgotten it', () => {
  for (const state of ['TIMEOUT', 'OUT_OF_MEMORY', 'NODE_FAIL']) {
    assert.equal(status(`echo ${state}`), 'failed');
  }
  assert.equal(status(FORGOTTEN, 'echo CANCELLED by 1000'), 'failed');
  assert.equal(status(FORGOTTEN), 'success');
});

test('a controller that does not answer is waited for, and any other fault is an error', () => {
  assert.equal(status('echo "Unable to contact slurm controller" >&2; exit 1'), 'running');
  assert.equal(status('echo "Access denied" >&2; exit 1'), 'error');
});

test('a job is looked for on the cluster that took it', () => {
  const squeue = 'case "$SLURM_CLUSTERS $*" in "north "*"--jobs=7 "*) echo COMPLETING ;; esac';
  assert.equal(status(squeue, 'exit 1', '7;north'), 'running');
});
