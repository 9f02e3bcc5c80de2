import assert from 'node:assert/strict';
import { availableParallelism } from 'node:os';
import { test } from 'node:test';
import { grantedCpus, threadCount } from '../dist/cpus.js';

const granted = (files, env = {}) => grantedCpus(env, (path) => files[path] ?? '');

const v2 = (group, limits) => ({
  '/proc/self/cgroup': `0::${group}\n`,
  '/proc/self/mountinfo':
    '22 1 8:1 / / rw - ext4 /dev/sda1 rw\n' +
    '30 22 0:26 / /sys/fs/cgroup rw,nosuid shared:4 - cgroup2 cgroup2 rw,nsdelegate\n',
  ...Object.fromEntries(limits.map(([path, text]) => [`/sys/fs/cgroup${path}/cpu.max`, text])),
});

const v1 = (root, folder, quota) => ({
  '/proc/self/cgroup': '5:cpuset:/other\n4:cpu,cpuacct:/docker/abc\n0::/\n',
  '/proc/self/mountinfo':
    '31 30 0:27 / /sys/fs/cgroup/cpuset rw - cgroup cgroup rw,cpuset\n' +
    `32 30 0:28 ${root} /sys/fs/cgroup/cpu,cpuacct ro - cgroup cgroup rw,cpu,cpuacct\n`,
  [`/sys/fs/cgroup/cpu,cpuacct${folder}/cpu.cfs_quota_us`]: `${quota}\n`,
  [`/sys/fs/cgroup/cpu,cpuacct${folder}/cpu.cfs_period_us`]: '100000\n',
});

test('cgroup v2: the tightest quota from the root down, rounded up', () => {
  assert.equal(granted(v2('/', [['', '250000 100000\n']])), 3);
  assert.equal(granted(v2('/', [['', '20000 100000\n']])), 1);
  assert.equal(granted(v2('/', [['', 'max 100000\n']])), Infinity);
  const limits = [
    ['/pods', '100000 50000\n'],
    ['/pods/a', '600000 100000\n'],
    ['/pods/b', '100000 100000\n'],
  ];
  assert.equal(granted(v2('/pods/a', limits)), 2);
});

test('cgroup v1: seen from the host, or from a container with only its own group', () => {
  assert.equal(granted(v1('/', '/docker/abc', 400000)), 4);
  assert.equal(granted(v1('/docker/abc', '', 300000)), 3);
  assert.equal(granted(v1('/', '/docker/abc', -1)), Infinity);
  assert.equal(granted(v1('/', '/docker/another', 100000)), Infinity);
});

test('a Slurm job limits too, and nonsense or no /proc does not', () => {
  const four = v1('/', '/docker/abc', 400000);
  assert.equal(granted(four, { SLURM_CPUS_PER_TASK: '2' }), 2);
  assert.equal(granted(four, { SLURM_CPUS_PER_TASK: '16' }), 4);
  for (const value of [undefined, '', '0', '-1', 'many']) {
    assert.equal(granted({}, { SLURM_CPUS_PER_TASK: value }), Infinity);
  }
});

test('the grant sets the default, and --threads overrides it up to the cores', () => {
  process.env.SLURM_CPUS_PER_TASK = '1';
  assert.equal(threadCount(), 1);
  assert.equal(threadCount(10_000), availableParallelism());
});
