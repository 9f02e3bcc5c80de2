import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { openInput, Outputs } from '@thalweg/cli/io';
import { createPairMatrix, selectNames } from '@thalweg/numerics';
import { readMatrix, writeMatrix } from '@thalweg/tables';
import { check } from '../../../test/support/arbitraries.js';
import { inputOf, recordingLog } from '../../../test/support/results.js';
import { workspace } from '../../../test/support/shell.js';

const read = (text, log = recordingLog()) => readMatrix(inputOf(text.replaceAll('|', '\n')), log);

const LAYOUTS = {
  square: ',a,b,c|a,0,1.5,2|b,1.5,0,3|c,2,3,0',
  'labelled corner': 'site,a,b,c|a,0,1.5,2|b,1.5,0,3|c,2,3,0',
  "R's short header": '"a" "b" "c"|"a" 0 1.5 2|"b" 1.5 0 3|"c" 2 3 0',
  'rows in another order': ',a,b,c|c,2,3,0|a,0,1.5,2|b,1.5,0,3',
  'lower, with NA above': ',a,b,c|a,NA,NA,NA|b,1.5,NA,NA|c,2,3,NA',
  'lower, ragged': ',a,b,c|a,0|b,1.5,0|c,2,3,0',
  'lower, no diagonal': ',a,b,c|a|b,1.5|c,2,3',
  'lower, as R prints it': '   a b|b 1.5|c   2 3',
  'upper, padded': ',a,b,c|a,,1.5,2|b,,,3|c,,,',
  'upper, padded with NA': ',a,b,c|a,0,1.5,2|b,NA,0,3|c,NA,NA,0',
  'upper, ragged': ',a,b,c|a,0,1.5,2|b,0,3|c,0',
  'upper, ragged, no diagonal': 'a b c|a 1.5 2|b 3|c',
  'upper, trimmed': ',b,c|a,1.5,2|b,,3',
  'no header': 'a,0,1.5,2|b,1.5,0,3|c,2,3,0',
  'lower, no header': 'a\t0|b\t1.5\t0|c\t2\t3\t0',
  PHYLIP: '   3|a|b   1.5|c   2 3',
  long: 'From,To,Distance|a,b,1.5|c,a,2|b,c,3',
  'long, as PLINK heads it': '#POP1\tPOP2\tWC_FST|a\tb\t1.5|a\tc\t2|b\tc\t3',
  'long, both ways': 'from,to,d|a,a,0|a,b,1.5|b,a,1.5|c,a,2|b,c,3',
  'titled, with decimal commas': 'My distances||;a;b;c;|a;0;1,5;2;|b;1,5;0;3;|;;;;|c;2;3;0;',
};

for (const [name, text] of Object.entries(LAYOUTS)) {
  test(`reads a matrix: ${name}`, async () => {
    const matrix = await read(text);
    assert.equal(matrix.names.length, 3);
    assert.deepEqual(
      [...selectNames(matrix, ['a', 'b', 'c']).values],
      [0, 1.5, 2, 1.5, 0, 3, 2, 3, 0],
    );
  });
}

const FAULTS = {
  'two values for a pair': [',a,b|a,0,1|b,2,0', /line 3: .*not symmetric/],
  'a triangle of zeros': [',a,b|a,0,0|b,2,0', /leave the other empty/],
  'a word for a number': [',a,b|a,0,far|b,far,0', /line 2: "far" \(a to b\)/],
  'an infinite value': [',a,b|a,0,1e999|b,1e999,0', /not a number/],
  'missing rows': [',a,b,c,d|a,0,1,2,3|b,1,0,4,5', /only in columns: "c", "d"/],
  'a repeated name': [',a,a|a,0,1|a,1,0', /duplicate row name "a"/],
  'a repeated column': [',a,b,b|a,0,1,2|b,1,0,3|c,2,3,0', /only in rows: "c"/],
  'a row too long': [',a,b|a,0,1,5|b,1,0', /line 2: 3 values for 2 columns/],
  'a doubtful comma': [';a;b|a;0;1,234|b;1,234;0', /line 2: "1,234" could be thousands/],
  'an open quote': [',a,b|"a,0,1|b,1,0', /line 2: a quotation mark/],
  'no names': ['0,1,2|1,0,3|2,3,0', /names/],
  'no names, a triangle': ['0|0.1,0|0.2,0.3,0', /names/],
  'no names, no diagonal': ['0.1|0.2,0.3|0.4,0.5,0.6', /names/],
  'rows above its header': ['A,B,1|From,To,Distance|a,b,2', /line 1 looks like data/],
  'unknown headings': [
    'x,y,fst|1,2,0.1|1,3,0.2|1,4,0.3|2,3,0.4|2,4,0.5|3,4,0.6',
    /needs the header From To Distance/,
  ],
  'no names, two rows': ['0,1|1,0', /names/],
};

for (const [name, [text, message]] of Object.entries(FAULTS)) {
  test(`refuses a matrix with ${name}`, () =>
    assert.rejects(read(text), { message, file: 'input' }));
}

test('warns of a diagonal that is not zero', async () => {
  const log = recordingLog();
  await read(',a,b|a,1,0.5|b,0.5,1', log);
  assert.match(log.warnings[0], /not similarities/);
});

test('what is written reads back exactly, whatever the names', async () => {
  const { path, read: readFile } = workspace();
  const names = fc.uniqueArray(
    fc.constantFrom(
      ...[
        '0',
        '1',
        '2',
        '007',
        '1e5',
        'NA',
        'Río 2',
        '__proto__',
        'a,b',
        'a;b',
        'a\tb',
        '#1',
        '# 1',
      ],
      ...['=1+1', "'=x", '-a', '@b', 'say "x"', "<b>&'(x):,", 'From', 'To'],
    ),
    { minLength: 2, maxLength: 5 },
  );
  const distance = fc.oneof(fc.constantFrom(NaN, 0, 1, 2), fc.double({ min: 1e-30, max: 1e30 }));
  const values = fc.array(distance, { minLength: 10, maxLength: 10 });
  const file = fc.constantFrom('m.tsv', 'm.csv', 'm.csv.gz');
  await check(
    fc.asyncProperty(names, values, file, fc.boolean(), async (names, values, file, long) => {
      const matrix = createPairMatrix(names, (_i, _j, pair) => values[pair]);
      const outputs = new Outputs();
      await writeMatrix(outputs, path(file), matrix, { long });
      await outputs.commit();
      assert.deepEqual(await readMatrix(openInput(path(file)), recordingLog()), matrix);
      if (file === 'm.csv') assert.doesNotMatch(readFile(file), /(^|,)"?(=|@|-a)/m);
    }),
    1000,
  );
});
