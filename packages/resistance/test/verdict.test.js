import assert from 'node:assert/strict';
import { test } from 'node:test';
import { recordingLog } from '../../../test/support/results.js';
import { compareWithBaselines } from '../dist/index.js';

/** What is said where the best of so many models gains this much AIC on distance alone. */
function warningsFor(gain, modelCount) {
  const log = recordingLog();
  const models = Array(modelCount).fill({ aic: 8 - gain, deltaAicNull: 100 });
  const scorer = { fitDistance: () => ({ loglik: 0 }), problem: { genetic: { names: Array(30) } } };
  compareWithBaselines({ models }, scorer, log);
  return log.warnings.join('\n');
}

test('a gain that a search can make by chance draws a warning', () => {
  assert.match(warningsFor(1.9, 5), /does not beat distance alone/);
  assert.match(warningsFor(9.9, 5), /only narrowly: its AIC is 9.90 lower/);
  assert.deepEqual([warningsFor(10, 5), warningsFor(9.9, 1)], ['', '']);
});
