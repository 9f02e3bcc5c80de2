import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The bytes of a result, but for a network's record of the calls that made it. */
const resultIn = (path) =>
  readFileSync(path, 'latin1').replace(/"history":\[.*?\]\}\]/, '"history":[]');

/** The folders hold the same results, though with `isSubset` the first may hold more. */
export function assertSameFiles(actual, expected, { isSubset = false } = {}) {
  const names = readdirSync(expected);
  if (!isSubset) assert.deepEqual(readdirSync(actual), names);
  assert.notEqual(names.length, 0);
  for (const name of names) {
    assert.equal(resultIn(join(actual, name)), resultIn(join(expected, name)), name);
  }
}
