import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The bytes of a result, but for a network's record of the calls that made it. */
export const resultIn = (path) =>
  readFileSync(path, 'latin1').replace(/"history":\[.*?\]\}\]/, '"history":[]');

/** The folders hold the same results, or at least those of `names`. */
export function assertSameFiles(actual, expected, names) {
  if (!names) assert.deepEqual(readdirSync(actual), (names = readdirSync(expected)));
  assert.notEqual(names.length, 0);
  for (const name of names) {
    assert.equal(resultIn(join(actual, name)), resultIn(join(expected, name)), name);
  }
}
