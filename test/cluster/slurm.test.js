// workflows/Snakefile through workflows/slurm, on a real Slurm.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { assertSameFiles } from '../support/same-files.js';
import { TOOL_PATH, workspace } from '../support/shell.js';
import { singleRuns, STUDY_CONFIG, studyFiles, WORKFLOWS } from '../support/workflows.js';
import { startCluster, until } from './cluster.js';

// The first shard has no search. The second has one that is long enough to be killed in, twice.
const options = '-V vars.txt --size 200 -G 8000 -F 8000 --polish 0';
const config = {
  ...STUDY_CONFIG,
  output: 'my results',
  resistance: { ...STUDY_CONFIG.resistance, options },
};

test(
  'killed jobs are noticed, and the rerun gives the single runs',
  { timeout: 1_200_000 },
  async (t) => {
    const { run, output, path, folder } = workspace({ ...studyFiles(), 'config.json': config });
    const enter = await startCluster(t);
    const status = (job) => output(`${enter} '${WORKFLOWS}/slurm/job-status.sh' ${job}`).trim();
    const log = () => output('cat snakemake.log');

    /** With CI set, Snakemake looks at its jobs every second instead of every ten. */
    function snakemake() {
      const command = `exec ${enter} CI=true snakemake --snakefile '${WORKFLOWS}/Snakefile' --profile '${WORKFLOWS}/slurm' --configfile config.json > snakemake.log 2>&1`;
      const child = spawn('bash', ['--norc', '-c', command], {
        cwd: folder,
        env: { ...process.env, PATH: TOOL_PATH },
      });
      t.after(() => child.kill('SIGKILL'));
      return { child, code: once(child, 'exit').then(([code]) => code) };
    }

    const killed = [];
    async function killSearch(controller, isReady, flags) {
      const job = await until('a running search', () => {
        if (controller.exitCode !== null)
          assert.fail(output('cat slurm-logs/resistance_shard.* snakemake.log'));
        const running = output(
          `${enter} squeue --noheader --states=R --name=resistance_shard --format=%i`,
        );
        return running.split('\n').find((id) => id && !killed.includes(id) && isReady(id));
      });
      assert.equal(status(job), 'running');
      run(`${enter} scancel ${flags} ${job}`);
      killed.push(job);
    }
    const logOf = (job) => output(`cat slurm-logs/resistance_shard.${job}.log || true`);
    const hasCheckpoint = () =>
      readdirSync(path('my results/parts')).some((name) => name.endsWith('.checkpoint.json'));

    const first = snakemake();
    await killSearch(
      first.child,
      (job) => /shard=2/.test(logOf(job)) && hasCheckpoint(),
      '--full --signal=KILL',
    );
    await killSearch(first.child, (job) => /resuming search/.test(logOf(job)), '');
    assert.equal(await first.code, 1, log());
    assert.deepEqual(killed.map(status), ['failed', 'failed']);
    assert.ok(existsSync(path('my results/cost.tsv')));
    assert.ok(!existsSync(path('my results/resistance.HallOfFame.tsv')));

    assert.equal(await snakemake().code, 0, log());
    assert.deepEqual(log().match(/(?<=^rule )\w+/gm), ['resistance_shard', 'resistance_merge']);
    assert.match(
      logOf(/external jobid '(\d+)'/.exec(log())[1]),
      /resuming search 1 after generation/,
    );
    assert.ok(!hasCheckpoint());
    assert.equal(output(`${enter} squeue --noheader`), '');
    run(singleRuns(config));
    assertSameFiles(path('my results'), path('one'), { isSubset: true });
  },
);
