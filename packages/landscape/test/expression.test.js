import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertClose } from '../../../test/support/results.js';
import { parseConductance } from '../dist/index.js';

test('an expression means what it does in R', () => {
  for (const [text, expected] of [
    ['1/x[2]', 1 / 3],
    ['function(x) 1/mean(x)', 0.4],
    ['function (x) { mean(1/x) }', 5 / 12],
    ['x[1] - x[2] - 1', -2],
    ['2^x[2]^2', 512],
    ['-x[1]^2', -4],
    ['(-x[1])^2', 4],
    ['exp(-x[1]**2 / 4)', Math.exp(-1)],
    ['x[1]^-1 * 6', 3],
    ['1 - -x[1] * 3', 7],
    ['sum(x * x) + prod(x) + min(x, 1) + max(x[1], x[2])', 23],
    ['mean(c(x[1], 10))', 6],
    ['sqrt(abs(log(x[1]) - log10(1e3)))', Math.sqrt(3 - Math.LN2)],
  ]) {
    assertClose(parseConductance(text)(2, 3), expected, 1e-14, text);
  }
});

test('anything else is refused, and nothing is run', () => {
  for (const text of [
    ...[
      'process.exit(3)',
      'x.constructor',
      'x["length"]',
      'x[0]',
      'x[3]',
      'x[1.5]',
      'x',
      '1/x',
      '',
    ],
    ...['y', '1; 2', '"a"', 'true', 'x[1] > 2', '1 ? 2 : 3', '!1', '(1', '-', 'toString(1)', '[1]'],
    ...['mean(x[1], x[2])', 'log(2, 10)', 'min()', '('.repeat(1e5), 'this', '1 % 2'],
  ]) {
    assert.throws(() => parseConductance(text), { name: 'UsageError' }, text.slice(0, 20));
  }
});
