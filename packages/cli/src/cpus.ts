import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { posix } from 'node:path';
import { ifAny } from './io/if-any.js';

/** Each thread has its own heap, so a large machine's every core would cost more than it gives. */
const MOST_DEFAULT_THREADS = 8;

/** A file's text, or nothing. */
type Read = (path: string) => string;

const readIfAny: Read = (path) => ifAny(() => readFileSync(path, 'utf8'));

/** In version 2 the quota and period share a file. `max` and −1 mean no limit. */
function quotaOf(folder: string, read: Read): number {
  const text =
    read(`${folder}/cpu.max`) ||
    `${read(`${folder}/cpu.cfs_quota_us`)} ${read(`${folder}/cpu.cfs_period_us`)}`;
  const [quota, period] = text.trim().split(/\s+/).map(Number);
  return quota > 0 && period > 0 ? quota / period : Infinity;
}

/** The folders of this process's control groups for CPU time, and of the groups above them. */
function* cpuGroups(read: Read): Generator<string> {
  const memberships = read('/proc/self/cgroup');
  const mounts =
    /^\S+ \S+ \S+ (\S+) (\S+) .* - (?:(cgroup2) .*|cgroup \S+ (?:\S+,)?cpu(?:,\S+)?)$/gm;
  for (const [, root, mountPoint, isV2] of read('/proc/self/mountinfo').matchAll(mounts)) {
    const membership = isV2 ? /^0::(.*)/m : /^\d+:(?:[^:\n]+,)?cpu(?:,[^:\n]+)?:(.*)/m;
    // A container may have only its own part of the tree mounted.
    const below = posix.relative(root, membership.exec(memberships)?.[1] ?? root);
    const steps = below.startsWith('..') ? [] : below.split('/');
    for (let depth = 0; depth <= steps.length; depth++) {
      yield posix.join(mountPoint, ...steps.slice(0, depth));
    }
  }
}

/** The CPUs that a container's quota or a Slurm job grants; Infinity if neither sets a limit. */
export function grantedCpus(env = process.env, read: Read = readIfAny): number {
  const slurm = /^[1-9]\d*$/.test(env.SLURM_CPUS_PER_TASK ?? '')
    ? env.SLURM_CPUS_PER_TASK
    : Infinity;
  const quotas = [...cpuGroups(read)].map((folder) => quotaOf(folder, read));
  return Math.ceil(Math.min(Number(slurm), ...quotas));
}

/** As many as were asked for, or else as were granted, but never more than there are cores. */
export const threadCount = (most = Math.min(grantedCpus(), MOST_DEFAULT_THREADS)): number =>
  Math.min(availableParallelism(), most);
