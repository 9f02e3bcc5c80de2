import assert from 'node:assert/strict';
import { test } from 'node:test';
import { TARGETS as FAULTY } from './fuzz/faulty-targets.js';
import { caseOf, fuzz } from './fuzz/harness.js';
import { TARGETS } from './fuzz/targets.js';

for (const name of Object.keys(TARGETS)) {
  test(`damaged input to the ${name} parser gives a sound result or a clean error`, async () => {
    const { results, refusals } = await fuzz(name, { cases: 1000, seed: 1 });
    assert.ok(results > 20 && refusals > 20, `${results} results and ${refusals} refusals`);
  });
}

test('the harness reports each kind of fault, with the case that repeats it', async () => {
  const module = new URL('./fuzz/faulty-targets.js', import.meta.url).href;
  for (const [name, message, patienceMs] of [
    ['throws', /Invalid array length/],
    ['breaksInvariant', /out of range/],
    ['hangs', /it hangs/, 500],
    ['neverAnswers', /no answer/],
    ['fillsHeap', /memory/],
  ]) {
    await assert.rejects(fuzz(name, { cases: 1000, seed: 1, module, patienceMs }), (error) => {
      assert.match(error.message, message);
      assert.ok(error.message.endsWith(`run.js 1 1 ${name} ${error.index}`));
      return caseOf(FAULTY[name], 1, error.index).files.main.includes('\t');
    });
  }
});
