import assert from 'node:assert/strict';
import { test } from 'node:test';
import { spellingHint } from '@thalweg/cli/errors';

test('names that nearly join are pointed out, with the cause', () => {
  for (const [names, others, hint] of [
    [
      ['ok', '63burk', 'a-b'],
      ['ok', 'X63burk', 'a.b'],
      /"63burk" and "X63burk" \(and 1 more pair\) differ only as R/,
    ],
    [['ok', 'Río'], ['ok', 'RÍO', 'z'], /"Río" and "RÍO" differ only in case, so/],
    [['007', '1e5'], ['7', '100000'], /as a spreadsheet rewrites numbers/],
    [['a_b'], ['A-b'], /in case, punctuation/],
    [['a', 'A'], ['a', 'b'], /^$/],
    [['-'], ['+-+'], /^$/],
  ]) {
    assert.match(spellingHint(names, others), hint);
  }
});
