import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { DataError } from '@thalweg/cli/errors';
import { check } from '../../../test/support/arbitraries.js';
import { readCalls } from '../../../test/support/genotypes.js';
import { inputOf, recordingLog } from '../../../test/support/results.js';
import { vcf } from '../../../test/support/toy.js';

const lines = (...rows) => rows.map((row) => `${row}\n`).join('');

// Three samples and four loci.
const DOSAGES = ['0/0 0/1 1/1', '1/1 . 0/0', '0/1 0/1 0/0', '0/0 0/0 .'];
const BASES = ['A/A A/G G/G', 'T/T . C/C', 'A/C A/C A/A', 'G/G G/G .'];
const FILES = {
  geno: lines('012', '290', '110', '009'),
  lfmm: lines('0 2 1 0', '1 -9 1 0', '2 0 0 9'),
  dosage: lines('sample\tw\tx\ty\tz', 'a\t0\t2\t1\t0', 'b\t1\tNA\t1\t0', 'c\t2\t0\t0\tNA'),
  ancestrymap: lines(
    ...[
      'w a 0',
      'w b 1',
      'w c 2',
      'x c 0',
      'x a 2',
      'x b 9',
      'y a 1',
      'y b 1',
      'y c 0',
      'z a 0',
      'z b 0',
      'z c 9',
    ],
  ),
  ped: lines(
    'f a 0 0 1 -9 A A T T A C G G',
    'f b 0 0 2 -9 G A 0 0 C A G G',
    'f c 0 0 0 -9 G G C C A A 0 G',
  ),
  structure: lines('w x y z', 'a 1 1 4 4 1 2 3 3', 'b 3 1 -9 -9 2 1 3 3', 'c 3 3 2 2 1 1 -9 3'),
};
const NUMBERED = BASES.map((row) => row.replace(/[ACGT]/g, (base) => ' ACGT'.indexOf(base)));
const expectedOf = (format) => ({ ped: BASES, structure: NUMBERED })[format] ?? DOSAGES;

test('each format is read, and told, however the text was saved', async () => {
  for (const [format, text] of Object.entries(FILES)) {
    for (const saved of [
      text,
      text.trimEnd(),
      `\uFEFF${text.replaceAll('\n', ' \r\n\r\n')}`,
      text.replaceAll('\n', '\r'),
      `# made on Monday\n${text.replaceAll(' ', '\t')}`,
      Buffer.from(`\uFEFF${text}`, 'utf16le'),
    ]) {
      const found = await readCalls(saved);
      assert.deepEqual([found.format, found.calls], [format, expectedOf(format)]);
      assert.equal(found.samples.join(), /geno|lfmm/.test(format) ? '1,2,3' : 'a,b,c');
    }
  }
});

test('dosage tables from R, spreadsheets and PLINK, and with loci in rows', async () => {
  for (const text of [
    lines('"w" "x" "y" "z"', '"a" 0 2 1 0', '"b" 1 NA 1 0', '"c" 2 0 0 NA'),
    lines('"","w","x","y","z"', '"a",0,2,1,0', '"b",1,,1,0', '"c",2.0,0,0,'),
    lines('My fish;;;;', 'ID;w;x;y;z;', 'a;0;2;1;0;', 'b; 1;-9;1;0;', 'c;2;0;0;9;', ';;;;;'),
    lines(
      'FID IID PAT MAT SEX PHENOTYPE w x y z',
      'f a 0 0 1 -9 0 2 1 0',
      'f b 0 0 1 -9 1 NA 1 0',
      'f c 0 0 1 -9 2 0 0 NA',
    ),
    lines('SNP\ta\tb\tc', 'w\t0\t1\t2', 'x\t2\tNA\t0', 'y\t1\t1\t0', 'z\t0\t0\tNA'),
  ]) {
    const { format, samples, loci, calls } = await readCalls(text);
    assert.deepEqual(
      [format, samples.join(), loci.map(({ id }) => id).join(), calls],
      ['dosage', 'a,b,c', 'w,x,y,z', DOSAGES],
    );
  }
});

test('in a ped file the rarer allele is the alternate, and on a tie the one seen second', async () => {
  const { loci } = await readCalls(FILES.ped);
  assert.deepEqual(
    loci.map(({ alleleNames }) => alleleNames.join('')),
    ['AG', 'TC', 'AC', 'G'],
  );
  const digits = await readCalls(lines('1 x 0 0 1 1 2 4 3 3', '2 x 0 0 1 1 4 4 1 2'));
  assert.deepEqual(
    [digits.samples, digits.loci.map(({ alleleNames }) => alleleNames.join(''))],
    [
      ['1_x', '2_x'],
      ['42', '312'],
    ],
  );
});

const MICROSATS = ['100/104 102/102 . 104/98', '200/200 200/210 210/210 .'];
const ONE_ROW = ['104 100 200 200', '102 102 200 210', '-9 -9 210 210', '98 104 -9 -9'];
const TWO_ROWS = [
  '104 200',
  '100 200',
  '102 200',
  '102 210',
  '-9 210',
  '-9 210',
  '98 -9',
  '104 -9',
];
const labelled = (rows, labelsOf) =>
  rows.map((row, i) => `${labelsOf(Math.floor((4 * i) / rows.length))} ${row}`);
const named = (i) => 'abcd'[i];
const withPopulation = (i) => `${named(i)} ${1 + (i >> 1)}`;

test('STRUCTURE and TESS layouts are worked out, with a warning where they are in doubt', async () => {
  for (const [rows, doubt, names = 'a,b,c,d'] of [
    [labelled(TWO_ROWS, named)],
    [['L M', ...labelled(TWO_ROWS, withPopulation)]],
    [['L M', '-1 0.5', ...labelled(ONE_ROW, (i) => `${withPopulation(i)} 0`)]],
    [['ind pop L M', ...labelled(ONE_ROW, withPopulation)]],
    [['ind pop L_1 L_2 M_1 M_2', ...labelled(ONE_ROW, withPopulation)]],
    [['fish river L M', ...labelled(TWO_ROWS, (i) => `${named(i)} Aare`)]],
    [labelled(TWO_ROWS, (i) => `${named(i)} 7.${i} -46.5`)],
    [labelled(TWO_ROWS, (i) => 11 + i), undefined, '11,12,13,14'],
    [labelled(TWO_ROWS, withPopulation), /start after 2 columns/],
    [labelled(ONE_ROW, withPopulation), /start after 2 columns.* diploid/],
    [
      [
        '# Stacks',
        '\t\t12\t7',
        ...labelled(TWO_ROWS, (i) => `${named(i)} x`).map((row) => row.replace('-9', '0')),
      ],
      /0 is a missing allele/,
    ],
  ]) {
    const log = recordingLog();
    const { format, samples, calls } = await readCalls(lines(...rows), {}, log);
    assert.deepEqual(
      [format, samples.join(), calls],
      ['structure', names, MICROSATS],
      rows.join('\n'),
    );
    assert.match(log.warnings.join(), doubt ?? /^$/);
  }
});

test('STRUCTURE flags settle what the file leaves open', async () => {
  const read = async (rows, options) =>
    (await readCalls(lines(...rows), { format: 'structure', ...options })).calls;
  await assert.rejects(read(ONE_ROW), /give --rows-per-sample/);
  assert.deepEqual(await read(ONE_ROW, { rowsPerSample: 1 }), MICROSATS);
  assert.deepEqual(await read(['5 6', ...TWO_ROWS], { rowsPerSample: 2, extraRows: 1 }), MICROSATS);
  assert.deepEqual(
    await read(
      labelled(TWO_ROWS, (i) => `${named(i)} ${7 + (i % 2)}`),
      { extraColumns: 2 },
    ),
    MICROSATS,
  );
  assert.deepEqual(await read(['a 100 7', 'b -1 8'], { ploidy: 1 }), ['100 .', '7 8']);
  const zeros = ['a 0 1', 'a 0 2', 'b 3 1', 'b 3 1', 'c 0 2', 'c 0 2'];
  assert.equal((await read(zeros))[0], '. 3/3 .');
  assert.equal((await read(zeros, { missingCode: -9 }))[0], '0/0 3/3 0/0');
  assert.equal((await read(zeros.with(1, 'a 3 2')))[0], '0/3 3/3 0/0');
});

test('a .bed file is read by its bits, and must fit its .fam and .bim files', async () => {
  const bed = Buffer.from([0x6c, 0x1b, 1, 0b001011, 0b110100, 0b111010, 0b011111]);
  const sides = (samples) => ({
    sampleFile: inputOf(lines(...[...samples].map((name) => `f ${name} 0 0 0 -9`))),
    locusFile: inputOf(lines('1 w 0 5 G A', '1 x 0 6 T C', '2 y 0 7 C A', '2 z 0 8 0 G')),
  });
  const { samples, loci, calls } = await readCalls(bed, sides('abc'));
  assert.deepEqual([samples.join(), calls, loci[2].chrom, loci[2].pos], ['a,b,c', BASES, '2', 7]);
  await assert.rejects(readCalls(bed), /needs its .bim file/);
  await assert.rejects(
    readCalls(bed.subarray(0, 6), sides('abc')),
    /too short for the 3 samples and 4 loci/,
  );
  await assert.rejects(readCalls(Buffer.concat([bed, bed.subarray(6)]), sides('abc')), /too long/);
  await assert.rejects(readCalls(bed, sides('ab')), /too many calls/);
  await assert.rejects(readCalls(Buffer.from(bed.with(2, 0)), sides('abc')), /--make-bed/);
});

test('a ragged row or an unknown code is an error with its line, claimed or not', async () => {
  for (const [format, text] of Object.entries(FILES)) {
    const rows = text.trimEnd().split('\n');
    for (const damage of [
      (row) => row.replace(/\s?(NA|\w)$/, ''),
      (row) => row.replace(/(NA|\w)$/, format === 'geno' ? '7' : 'X'),
    ]) {
      const damaged = lines(...rows.with(2, damage(rows[2])));
      for (const claim of [format, undefined]) {
        await assert.rejects(
          readCalls(damaged, { format: claim }),
          { name: 'DataError', file: 'input', message: /^line 3: / },
          damaged,
        );
      }
    }
  }
});

test('a file in another format than claimed is an error with its line', async () => {
  const files = { ...FILES, vcf: vcf('a b', 'c 1 0/1 1/1') };
  for (const [format, text] of Object.entries(files)) {
    for (const claim of [...Object.keys(files), 'bed'].filter((other) => other !== format)) {
      await assert.rejects(readCalls(text, { format: claim }), /line \d/, `${format} as ${claim}`);
    }
  }
});

test('other faults are named', async () => {
  for (const [text, options, message] of [
    [FILES.lfmm, { ploidy: 1 }, /line 1: column 2 is 2, which a haploid cannot be/],
    [FILES.ped, { ploidy: 1 }, /sample b is heterozygous/],
    [FILES.dosage.replace('\t2\t1', '\t0.5\t1'), {}, /line 2: the cell under x is "0.5"/],
    [FILES.dosage.replace('\nb', '\na'), { format: 'dosage' }, /line 3: duplicate sample "a"/],
    [
      FILES.ancestrymap.replace('x a 2\n', ''),
      {},
      /line 4: the locus "x" that starts here lacks a/,
    ],
    [FILES.ped.replace('G G C', '3 3 C'), {}, /line 3: .* use ACGT or 1234, not both/],
    [lines('f a 0 0 1 1 AA AG CC CT GG TT'), { format: 'ped' }, /put a space between/],
    [
      lines(...labelled(TWO_ROWS, named).toSpliced(3, 1)),
      {},
      /line 4: it should be the second row of "b"/,
    ],
    [
      lines(...labelled(TWO_ROWS, named).slice(0, -1)),
      {},
      /line 7: the last sample has no second row/,
    ],
    [FILES.geno, { locusFile: inputOf('1 w 0 5\n') }, /4 loci, but input lists 1/],
    [FILES.geno, { sampleFile: inputOf('a\nb\n') }, /3 samples, but input lists 2/],
    [lines('dear sir', 'thank you'), {}, /line 1: .* name the format with --from/],
  ]) {
    await assert.rejects(readCalls(text, options), message);
  }
});

test('a damaged byte gives a result or a clean error', () => {
  const byte = fc.constantFrom(...Buffer.from('\t\n\r ,;"#-.0129AxN\0é'));
  return check(
    fc.asyncProperty(
      fc.constantFrom(...Object.keys(FILES)),
      fc.nat(),
      byte,
      fc.boolean(),
      async (format, at, value, isClaimed) => {
        const bytes = Buffer.from(FILES[format]);
        const found = await readCalls(
          Buffer.from(bytes.with(at % bytes.length, value)),
          isClaimed ? { format } : {},
        ).catch((error) => assert.ok(error instanceof DataError, error.stack));
        assert.doesNotMatch(
          JSON.stringify([found?.samples ?? [], found?.calls ?? []]),
          /undefined|null|NaN/,
        );
      },
    ),
    3000,
  );
});

test('what could be read another way draws a warning, or is refused', async () => {
  for (const [format, text, warning] of [
    ['ped', FILES.ped, /1 call has one allele missing/],
    ['dosage', lines('x,a,b', 's1,0,1', 's2,2,1', 's3,0,0'), /if the rows are loci/],
    ['structure', lines('L M', 'a 101 103 999 999', 'b 101 101 120 122'), /--missing-code 999/],
    ['structure', lines('id river L', 'a 1 5', 'a 1 6', 'b 2 5', 'b 2 5'), /river is a locus/],
  ]) {
    const log = recordingLog();
    await readCalls(text, { format }, log);
    assert.match(log.warnings.join(), warning);
  }
  for (const [text, error] of [
    [lines('f a 0 0 1 -9 0 1 1 1', 'f b 0 0 1 -9 0 0 0 1'), /recode them as 1 and 2/],
    [lines('FID IID PAT MAT SEX PHENOTYPE s_A s_HET', 'f a 0 0 1 -9 1 1'), /_HET columns/],
    [lines('CHR SNP (C)M POS COUNTED ALT f_a', '1 s 0 1 A C 2'), /.traw table/],
  ]) {
    await assert.rejects(readCalls(text), error);
  }
});

test('labels beside the calls are not taken for loci', async () => {
  const table = await readCalls(lines(',id,pop,sex,L', '1,a,1,2,0', '2,b,2,1,2'));
  assert.deepEqual([table.samples, table.calls], [['a', 'b'], ['0/0 1/1']]);
  const rows = ['1 2', '1 1', '2 2', '2 1'].map((calls) => `# # # # # # ${calls}`);
  const options = { format: 'structure', rowsPerSample: 2, extraColumns: 6 };
  assert.deepEqual((await readCalls(lines(...rows), options)).calls, ['1/1 2/2', '1/2 1/2']);
});
