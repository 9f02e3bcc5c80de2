import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');
export const SHARED = resolve(ROOT, '../shared');
export const TOOL_PATH = `${ROOT}/dist/bin:${process.env.PATH}`;

/** Test options that skip for want of something, unless it is `required`: then the test fails. */
export function needs(isPresent, what, required) {
  return { skip: isPresent || required ? false : `needs ${what}` };
}

export const needsShared = needs(existsSync(SHARED), 'the data in ../shared', process.env.CI);

/** A temporary folder with these files, and ways to run the real tools in it. */
export function workspace(files = {}, env = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'thalweg-test-'));
  process.setMaxListeners(0).on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  const write = (name, content) => {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(path(name), isRaw ? content : JSON.stringify(content));
  };
  for (const [name, content] of Object.entries(files)) write(name, content);

  // Given a socket as stdin and no SHLVL, as under turbo, bash would read the user's .bashrc.
  const attempt = (command) =>
    spawnSync('bash', ['--norc', '-o', 'pipefail', '-c', command], {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 1 << 28,
      env: {
        ...process.env,
        // No tool uses the network, and Node would spend 0.1 s of each start on this file.
        NODE_EXTRA_CA_CERTS: undefined,
        PATH: TOOL_PATH,
        D: `${SHARED}/data/bhutan`,
        FIXTURES: `${ROOT}/fixtures`,
        ...env,
      },
    });
  const run = (command) => {
    const result = attempt(command);
    assert.equal(result.status, 0, `${command}\n${result.stderr}`);
    return result;
  };
  return {
    folder,
    path,
    write,
    read: (name) => readFileSync(path(name), 'utf8'),
    run,
    output: (command) => run(command).stdout,
    /** Asserts the exit code, an empty stdout, and an error of at most two lines. */
    fails(command, status, ...patterns) {
      const result = attempt(command);
      assert.equal(result.status, status, `${command}\n${result.stderr}`);
      assert.equal(result.stdout, '');
      const [error] = /^[\w-]+: error: [^]*/m.exec(result.stderr) ?? assert.fail(result.stderr);
      assert.ok(error.trimEnd().split('\n').length <= 2, error);
      for (const pattern of patterns) assert.match(error, pattern);
    },
  };
}
