import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { openInput, Outputs } from '@thalweg/cli/io';
import { openGenotypes, WRITTEN_FORMATS, writeGenotypes } from '@thalweg/genotypes';
import { check } from '../../../test/support/arbitraries.js';
import {
  admixed,
  dosageRows,
  exactly,
  readCalls,
  vcfOfDosages,
} from '../../../test/support/genotypes.js';
import { recordingLog } from '../../../test/support/results.js';
import { workspace } from '../../../test/support/shell.js';
import { tsv, vcf } from '../../../test/support/toy.js';

const { path, write, read } = workspace();
const log = recordingLog();

async function convert(from, to, ploidy) {
  const outputs = new Outputs();
  const genotypes = await openGenotypes(openInput(path(from)), log, { ploidy });
  await writeGenotypes(outputs, path(to), genotypes, { format: to.split('.')[1] }, log);
  await outputs.commit();
}

const callsIn = (file, options) => readCalls(openInput(path(file)), options);

/** The rule for formats with no alternate allele: the rarer, or on a tie the one seen second. */
function countingTheRarer(row, ploidy) {
  const called = row.filter((x) => x !== null);
  const excess = called.reduce((sum, x) => sum + 2 * x - ploidy, 0);
  const flips = excess > 0 || (excess === 0 && called[0] === ploidy);
  return row.map((x) => (x !== null && flips ? ploidy - x : x));
}

for (const ploidy of [2, 1]) {
  test(`genotypes of ploidy ${ploidy} go through every pair of formats and back`, () =>
    check(
      fc.asyncProperty(dosageRows(ploidy), async (rows) => {
        write('in.vcf', vcfOfDosages(rows, ploidy));
        for (const first of WRITTEN_FORMATS) {
          await convert('in.vcf', `a.${first}`, ploidy);
          for (const second of WRITTEN_FORMATS) {
            await convert(`a.${first}`, `b.${second}.gz`, ploidy);
            await convert(`b.${second}.gz`, 'out.vcf', ploidy);
            const { samples, loci } = await callsIn('out.vcf');
            const route = `${first} ${second}`;
            assert.deepEqual(
              [samples, loci.map(({ id }) => id)],
              [rows[0].map((_, i) => `s${i}`), rows.map((_, i) => `rs${i}`)],
              route,
            );

            const dosages = read('out.vcf')
              .match(/^[^#].*/gm)
              .map((line) =>
                line
                  .split('\t')
                  .slice(9)
                  .map((call) => (call[0] === '.' ? null : call.split('1').length - 1)),
              );
            const expected = /ped|structure/.test(route)
              ? rows.map((row) => countingTheRarer(row, ploidy))
              : rows;
            assert.deepEqual(dosages, expected, route);
            // Whichever allele is counted, each call keeps its bases.
            if (rows.every((row) => row.some((x) => x !== null))) {
              assert.deepEqual(
                (await callsIn('out.vcf')).calls,
                (await callsIn('in.vcf')).calls,
                route,
              );
            }
            if (!route.includes('structure'))
              assert.equal(loci.at(-1).chrom, `c${(rows.length - 1) >> 1}`, route);
          }
        }
      }),
      6,
    ));
}

test('microsatellites keep their alleles through VCF and STRUCTURE', () => {
  const call = fc.option(exactly(2, fc.constantFrom(98, 102, 104, 150, 7)), { nil: [-9, -9] });
  return check(
    fc.asyncProperty(
      fc.array(exactly(4, call), { minLength: 2, maxLength: 20 }),
      async (samples) => {
        write(
          'm.structure',
          tsv('w x y z', ...samples.map((calls, i) => `s${i} ${calls.flat().join(' ')}`)),
        );
        const expected = [0, 1, 2, 3].map((locus) =>
          samples
            .map((calls) => (calls[locus][0] < 0 ? '.' : calls[locus].map(String).sort().join('/')))
            .join(' '),
        );
        await convert('m.structure', 'm.vcf');
        await convert('m.vcf', 'again.structure');
        for (const file of ['m.structure', 'm.vcf', 'again.structure'])
          assert.deepEqual((await callsIn(file)).calls, expected);
      },
    ),
    40,
  );
});

test('a VCF keeps its phase sets, ploidies, alleles and failed filters', async () => {
  const records = tsv(
    'c 1 x AT A,<DEL> . q10 . GT:PS 1|0:7 0/2:. 2:.',
    'c 2 . G . . . . GT 0|0 ./. 0/0',
  );
  write('p.vcf', vcf('a b c') + records);
  await convert('p.vcf', 'q.vcf');
  assert.ok(read('q.vcf').endsWith(`\ta\tb\tc\n${records}`), read('q.vcf'));
});

test('what we write is told by its content alone, with names or without', async () => {
  for (const [samples, loci, ploidy] of [
    [5, 30, 2],
    [40, 3, 2],
    [30, 250, 2],
    [12, 12, 1],
  ]) {
    const { individuals } = admixed({ samples, loci, ploidy, populations: 2, missing: 0.1 });
    write(
      'named.vcf',
      vcfOfDosages(
        [...Array(loci).keys()].map((l) => individuals.map(({ dosages }) => dosages[l])),
        ploidy,
      ),
    );
    await convert('named.vcf', 'x.lfmm');
    write('bare.lfmm', read('x.lfmm'));
    for (const source of ['named.vcf', 'bare.lfmm']) {
      for (const format of WRITTEN_FORMATS) {
        await convert(source, `y.${format}`, ploidy);
        const found = await readCalls(read(`y.${format}`));
        assert.deepEqual(
          [found.format, found.samples.length, found.loci.length],
          [format, samples, loci],
          `${source} ${samples}`,
        );
      }
    }
  }
});
