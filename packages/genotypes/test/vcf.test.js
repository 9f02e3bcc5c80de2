import assert from 'node:assert/strict';
import { copyFileSync, readFileSync, utimesSync } from 'node:fs';
import { test } from 'node:test';
import { gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import { DataError } from '@thalweg/cli/errors';
import { openInput } from '@thalweg/cli/io';
import { ABSENT, MISSING, openVcf, parseRegion } from '@thalweg/genotypes';
import { check } from '../../../test/support/arbitraries.js';
import { inputOf, recordingLog } from '../../../test/support/results.js';
import { ROOT, workspace } from '../../../test/support/shell.js';
import { tsv, vcf } from '../../../test/support/toy.js';

async function readAll(input, regions = [], log = recordingLog()) {
  const all = [];
  const { variants } = await openVcf(input, log, { regions: regions.map(parseRegion) });
  for await (const variant of variants) all.push(variant);
  return all;
}

function plainCall(field) {
  const alleles = field.split(':')[0].split(/[/|]/);
  return alleles.includes('.') ? [MISSING, MISSING] : [+alleles[0], +(alleles[1] ?? ABSENT)];
}

test('the byte parser equals a plain one, wherever the chunks and lines end', async () => {
  const allele = fc.constantFrom('.', '0', '1', '2', '11');
  const field = fc
    .tuple(
      fc.array(allele, { minLength: 1, maxLength: 2 }),
      fc.constantFrom('/', '|'),
      fc.boolean(),
    )
    .map(([alleles, mark, more]) => alleles.join(mark) + (more ? ':12:3,4' : ''));
  const rows = fc.array(fc.array(field, { minLength: 3, maxLength: 3 }), { minLength: 1 });
  const ends = fc.constantFrom('\n', '\r\n', ' \n\n');
  await check(
    fc.asyncProperty(rows, fc.integer({ min: 1, max: 99 }), ends, async (rows, chunk, end) => {
      const alt = Array(11).fill('C').join();
      const body = rows.map((row, i) => `c ${i} . A ${alt} . . . GT:DP:AD ${row.join(' ')}`);
      const text = (vcf('a b c') + tsv(...body)).trimEnd().replaceAll('\n', end);
      const variants = await readAll(inputOf(text, chunk));
      assert.deepEqual(
        variants.map(({ alleles }) => [...alleles]),
        rows.map((row) => row.flatMap(plainCall)),
      );
    }),
  );
});

test('a damaged byte gives a result or a clean error', async () => {
  const bytes = Buffer.from(vcf('a b', 'c 1 0/1 1|2', 'c 2 ./. 0'));
  const byte = fc.constantFrom(...Buffer.from('\t\n ./|:09-x#\0é'));
  await check(
    fc.asyncProperty(fc.nat(bytes.length - 1), byte, async (at, value) => {
      const variants = await readAll(inputOf(bytes.with(at, value))).catch((error) => {
        assert.ok(error instanceof DataError, error.stack);
        return [];
      });
      for (const { alleles, alleleCount } of variants) {
        assert.ok(alleles.every((allele) => allele >= ABSENT && allele < alleleCount));
      }
    }),
    2000,
  );
});

test('faults are named with their line, locus and sample', async () => {
  for (const [text, message] of [
    [vcf('a b', 'c 1 0/1 0/0', 'c 2 0/1'), /line 4 \(c:2\): 10 columns where the header has 11/],
    [vcf('a b', 'c 1 0/1 0/0 0/0'), /12 columns where/],
    [vcf('a b', 'c 1 0/1 0/3'), /sample b has the call "0\/3", but ALT has no such allele/],
    [vcf('a b', 'c 1 0/1/1 0/0'), /sample a .* only haploid and diploid/],
    [vcf('a b', 'c 1 0/1 A/T'), /not a genotype/],
    [vcf('a b', 'c 1 0/1 0/'), /not a genotype/],
    [vcf('a b', 'c 1 0/1 0.5'), /not a genotype/],
    [vcf('a b', 'c x 0/1 0/0'), /POS "x"/],
    [vcf('a a', 'c 1 0/1 0/0'), /duplicate sample "a"/],
    [vcf('a b'), /no records with genotypes/],
    ['a,b\n1,2\n', /not a VCF/],
  ]) {
    await assert.rejects(readAll(inputOf(text)), { message, file: 'input' });
  }
});

test('records that fail FILTER count, those without GT do not, and both are reported', async () => {
  const log = recordingLog();
  const text = vcf('a') + tsv('c 1 . A C . q10 . GT 0/1', 'c 2 . A C . . . DP 1');
  assert.deepEqual(
    (await readAll(inputOf(text), [], log)).map(({ pos }) => pos),
    [1],
  );
  assert.match(log.warnings.join('\n'), /1 record with no GT[^]*1 record that failed FILTER/);
});

test('a file that may be cut inside its last call draws a warning', async () => {
  const log = recordingLog();
  await readAll(inputOf(vcf('a', 'c 1 0/1').slice(0, -3)), [], log);
  assert.match(log.warnings[0], /ends without a newline/);
});

/** A copy of the fixture, whose index is newer than it by `age` seconds. */
function indexed(kind, age = 0) {
  const { path } = workspace();
  for (const [suffix, time] of [
    ['', 1000],
    [`.${kind}`, 1000 + age],
  ]) {
    copyFileSync(`${ROOT}/fixtures/indexed/${kind}.vcf.gz${suffix}`, path(`x.vcf.gz${suffix}`));
    utimesSync(path(`x.vcf.gz${suffix}`), time, time);
  }
  return path('x.vcf.gz');
}

for (const kind of ['tbi', 'csi']) {
  test(`regions through a .${kind} index, or by scanning, equal a plain filter`, async () => {
    const path = indexed(kind);
    const text = gunzipSync(readFileSync(path));
    const all = await readAll(inputOf(text));
    const region = fc
      .tuple(
        fc.constantFrom(...all),
        fc.constantFrom(0, 1, 5, 20_000),
        fc.constantFrom(0, 1, 19, 50_000),
      )
      .map(([{ chrom, pos }, before, after]) => [chrom, Math.max(1, pos - before), pos + after]);
    await check(
      fc.asyncProperty(fc.array(region, { minLength: 1, maxLength: 3 }), async (regions) => {
        const expected = all.filter(({ chrom, pos }) =>
          regions.some(([name, start, end]) => name === chrom && start <= pos && pos <= end),
        );
        const texts = regions.map(([chrom, start, end]) => `${chrom}:${start}-${end}`);
        const log = recordingLog();
        assert.deepEqual(await readAll(openInput(path), texts, log), expected);
        assert.deepEqual(log.notes, []);
        assert.deepEqual(await readAll(inputOf(text), texts), expected);
      }),
      60,
    );
    for (const contig of new Set(all.map(({ chrom }) => chrom))) {
      assert.equal((await readAll(openInput(path), [contig])).length, 150);
    }
    for (const input of [openInput(path), inputOf(text)]) {
      await assert.rejects(readAll(input, ['chr9:1-5']), /no records on contig "chr9".*chr1, chr2/);
    }
  });
}

test('an index older than its VCF is passed over', async () => {
  const log = recordingLog();
  assert.equal((await readAll(openInput(indexed('tbi', -5)), ['chr2'], log)).length, 150);
  assert.match(log.notes[0], /older than its VCF/);
});

test('regions are written as bcftools takes them', () => {
  const span = (text) => Object.values(parseRegion(text)).slice(1);
  assert.deepEqual(span('c:1,000-2,000'), ['c', 1000, 2000]);
  assert.deepEqual(span('c:5-'), ['c', 5, Infinity]);
  assert.deepEqual(span('c:5'), ['c', 5, 5]);
  assert.throws(() => parseRegion('c:9-5'), /ends before it starts/);
});
