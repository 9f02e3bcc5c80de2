import { spawnSync } from 'node:child_process';

const RUNS = 3;
const WATCH_MEMORY = `export NODE_OPTIONS="--import=${import.meta.resolve('./peak-memory.js')}"`;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const succeeds = (command) => spawnSync('sh', ['-c', command]).status === 0;

export async function seconds(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** Times a shell command, and finds the peak memory of the largest Node process in it. */
export function command(space, text) {
  return async () => {
    space.write('peak-kib', '0\n');
    // The last word keeps the shell from becoming the tool, which would inherit our own peak.
    const time = await seconds(() => space.run(`${WATCH_MEMORY}; ${text} && true`));
    return { time, mib: Math.max(...space.read('peak-kib').split('\n').map(Number)) / 1024 };
  };
}

export const inProcess = (work) => async () => ({ time: await seconds(work) });

export function heading(title) {
  console.log(`\n${title}\n\n| Job | Seconds | Peak MiB | Peer | Peer seconds | Ours ÷ peer |`);
  console.log('|---|--:|--:|---|--:|--:|');
}

/** Alternates ours and the peer's, and prints a row. `peer` is false if it is not installed. */
export async function compare(job, ours, peerName, peer, { runs = RUNS } = {}) {
  const [mine, theirs] = [[], []];
  for (let run = 0; run < runs; run++) {
    mine.push(await ours());
    if (peer) theirs.push(await peer());
  }
  const [time, peerTime] = [mine, theirs].map((all) => median(all.map((each) => each.time)));
  const mib = Math.max(...mine.map((each) => each.mib));
  const against = peer
    ? [peerName, peerTime.toPrecision(2), (time / peerTime).toPrecision(2)]
    : [`${peerName} (not installed)`, '', ''];
  console.log(
    `| ${[job, time.toPrecision(2), mib ? mib.toFixed(0) : '', ...against].join(' | ')} |`,
  );
  return { time, mib, peerTime };
}
