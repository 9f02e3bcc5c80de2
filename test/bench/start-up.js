// Whole processes beside an empty Node. They are too short for the memory hook, or for three runs.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { ROOT, TOOL_PATH, workspace } from '../support/shell.js';
import { MAKE_NETWORK, TOY_FILES } from '../support/toy.js';
import { median } from './measure.js';

const ROUNDS = 31;
const EMPTY = 'node -e 0';

export function benchStartUp() {
  const { folder, run } = workspace(TOY_FILES);
  run(`${MAKE_NETWORK} > net.geojson`);
  const versions = readdirSync(`${ROOT}/dist/bin`).map((tool) => `${tool} --version`);
  const jobs = [EMPTY, MAKE_NETWORK, 'st-streamdist net.geojson', ...versions];
  const times = new Map(jobs.map((job) => [job, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const job of jobs) {
      const [program, ...words] = job.split(' ');
      const start = performance.now();
      // A bare environment: NODE_EXTRA_CA_CERTS, for one, slows every Node and flatters the ratio.
      const { status } = spawnSync(program, words, { cwd: folder, env: { PATH: TOOL_PATH } });
      times.get(job).push(performance.now() - start);
      assert.equal(status, 0, job);
    }
  }
  console.log(
    `\nStart-up, median of ${ROUNDS} alternating runs\n\n| Job | ms | Ours ÷ \`${EMPTY}\` |\n|---|--:|--:|`,
  );
  for (const [job, each] of times) {
    const ratio = median(each) / median(times.get(EMPTY));
    console.log(`| \`${job}\` | ${median(each).toFixed(0)} | ${ratio.toFixed(1)} |`);
  }
}
