import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generateRiver } from '@thalweg/simulate';

test('a river has the reaches asked for, joined end to end, with braids and one dam', () => {
  for (const [size, seed] of [
    [100, 1],
    [400, 3],
    [2000, 7],
  ]) {
    const river = generateRiver(size, seed);
    assert.equal(river.length, size);
    assert.equal(river.filter(({ hasDam }) => hasDam).length, 1);
    assert.equal(river.filter(({ isSideChannel }) => isSideChannel).length, size / 50);
    for (const { line, downstream, uplandKm2 } of river.filter((reach) => reach.downstream >= 0)) {
      assert.deepEqual(line.at(-1), river[downstream].line[0]);
      assert.ok(uplandKm2 < river[downstream].uplandKm2);
    }
  }
});

test('the seed decides the river', () => {
  assert.deepEqual(generateRiver(100, 1), generateRiver(100, 1));
  assert.notDeepEqual(generateRiver(100, 1), generateRiver(100, 2));
});
