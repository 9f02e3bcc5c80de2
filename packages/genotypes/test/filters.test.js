import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { dropSparseSamples, filterLoci, openGenotypes, toDosages } from '@thalweg/genotypes';
import { check } from '../../../test/support/arbitraries.js';
import { dosageRows, exactly, vcfOfDosages } from '../../../test/support/genotypes.js';
import { inputOf, recordingLog } from '../../../test/support/results.js';
import { vcf } from '../../../test/support/toy.js';

const open = (text) => openGenotypes(inputOf(text), recordingLog());
async function gather(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

test('the locus filters equal plain ones, and their counts add up', () => {
  const share = fc.constantFrom(0, 0.1, 0.25, 0.5);
  return check(
    fc.asyncProperty(
      dosageRows(),
      share,
      share,
      fc.boolean(),
      async (rows, maxMissing, maf, onePerLocus) => {
        const passes = (row) => {
          const called = row.filter((x) => x !== null);
          const alternates = called.reduce((sum, x) => sum + x, 0);
          const minor = Math.min(alternates, 2 * called.length - alternates);
          return (
            row.length - called.length <= maxMissing * row.length + 1e-9 &&
            minor >= 2 * maf * called.length - 1e-9
          );
        };
        const passing = [...rows.keys()].filter((i) => passes(rows[i]));
        const expected = passing.filter(
          (i) => !onePerLocus || i % 2 === 0 || !passing.includes(i - 1),
        );
        const log = recordingLog();
        const kept = gather(
          filterLoci(await open(vcfOfDosages(rows)), { maxMissing, maf, onePerLocus }, log)
            .variants,
        );
        if (expected.length === 0) return assert.rejects(kept, /none is left/);
        assert.deepEqual(
          (await kept).map(({ pos }) => pos - 1),
          expected,
        );
        const removed = log.notes.map((note) => +/removed (\d+)/.exec(note)[1]);
        assert.equal(
          removed.reduce((sum, n) => sum + n),
          rows.length - expected.length,
        );
      },
    ),
  );
});

test('calls come out of the store as they went in, with the phase of heterozygotes', () => {
  const calls = fc.oneof(
    ...[
      ['0/0', '0/1', '1/1', '.'],
      ['0', '1', '.'],
      ['0|1', '1|0', '1|1'],
      ['0|1', '1/2', '2', '.'],
    ].map((choices) => exactly(3, fc.constantFrom(...choices))),
  );
  const essence = ({ pos, alleleCount, alleles, phaseSets }) => [
    pos,
    alleleCount,
    [...alleles],
    [...phaseSets].filter(
      (_, i) => alleles[2 * i + 1] >= 0 && alleles[2 * i] !== alleles[2 * i + 1],
    ),
  ];
  return check(
    fc.asyncProperty(fc.array(calls, { minLength: 1 }), async (rows) => {
      const text = vcf('a b c', ...rows.map((row, i) => `c ${i} ${row.join(' ')}`)).replace(
        /C,G(?=[^2\n]*$)/gm,
        'C',
      );
      const stored = await dropSparseSamples(await open(text), 1, recordingLog());
      assert.deepEqual(
        (await gather(stored.variants)).map(essence),
        (await gather((await open(text)).variants)).map(essence),
      );
    }),
  );
});

test('haploid calls count 1, or 2 among diploids; late diploids are an error', async () => {
  async function dosagesOf(...records) {
    const log = recordingLog();
    const { loci, ploidy } = await toDosages(
      await open(vcf('a b', ...records).replaceAll('C,G', 'C')),
      {},
      log,
    );
    return [
      ploidy,
      (await gather(loci)).map(({ calls }) => calls.join('')).join(),
      log.warnings.length,
    ];
  }
  assert.deepEqual(await dosagesOf('c 1 ./. .', 'c 2 1 0'), [1, '33,10', 0]);
  assert.deepEqual(await dosagesOf('c 1 1 0', 'c 2 1 0/1'), [2, '20,21', 1]);
  await assert.rejects(
    dosagesOf(...Array(1000).fill('c 1 1 0'), 'c 2 1 0/1'),
    /c:2 is diploid.*--ploidy 2/,
  );
});
