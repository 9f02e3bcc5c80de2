// For each parser: sound files to start from, and a run that asserts what every result must satisfy.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { ABSENT, MISSING, openGenotypes, parseRegion, UNPHASED } from '@thalweg/genotypes';
import { parseConductance } from '@thalweg/landscape';
import { parsePickledGraph } from '../../packages/geo/dist/pickle/networkx.js';
import { assertParsersAgree } from '../support/both-parsers.js';
import { inputOf, recordingLog } from '../support/results.js';
import { ROOT } from '../support/shell.js';
import { tsv } from '../support/toy.js';

function assertSound({ alleles, alleleCount, alleleNames, phaseSets, chrom, pos }, sampleCount) {
  assert.equal(alleles.length, 2 * sampleCount);
  assert.equal(phaseSets.length, sampleCount);
  assert.ok(typeof chrom === 'string' && Number.isSafeInteger(pos) && pos >= 0, 'a place');
  assert.ok(Number.isInteger(alleleCount) && alleleCount > 0, 'a count of alleles');
  if (alleleNames) assert.equal(alleleNames.length, alleleCount);
  for (let sample = 0; sample < sampleCount; sample++) {
    const [first, second] = alleles.subarray(2 * sample, 2 * sample + 2);
    assert.ok(first >= MISSING && second >= ABSENT, 'known codes');
    assert.ok(first < alleleCount && second < alleleCount, 'alleles that the locus has');
    assert.equal(first === MISSING, second === MISSING);
    assert.ok(phaseSets[sample] >= UNPHASED, 'a phase set');
  }
}

const genotypes = (format, seeds, words = [], choices = []) => ({
  seeds,
  words,
  async run({ main, locusFile, sampleFile }, below) {
    const options = {
      format: below(3) ? format : undefined,
      locusFile: locusFile && inputOf(locusFile),
      sampleFile: sampleFile && inputOf(sampleFile),
      ...[{ ploidy: 1 }, { ploidy: 2 }, { order: 'sorted' }, ...choices][below(12)],
    };
    const input = inputOf(main, [13, 100, 1 << 16][below(3)]);
    if (format === 'vcf') await assertParsersAgree((log) => openGenotypes(input, log, options));
    const { samples, variants } = await openGenotypes(input, recordingLog(), options);
    assert.ok(samples.length > 0 && samples.every((name) => name && typeof name === 'string'));
    assert.equal(new Set(samples).size, samples.length);
    let loci = 0;
    for await (const variant of variants) {
      assertSound(variant, samples.length);
      loci++;
    }
    assert.ok(loci > 0, 'some loci');
  },
});

const lines = (...rows) => `${rows.join('\n')}\n`;
const VCF = tsv(
  '##fileformat=VCFv4.2',
  '#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT a b c',
  'c1 5 rs1 A C . PASS . GT 0/1 1|1 ./.',
  'c1 9 . A C,*,<DEL> 3 q10 DP=3 GT:AD:DP:PS 0|3:1,0,0,2:3:5 0/0:0,0,0,0:0 .',
  'c2 1 . N <7> . . ALLELE_LABELS=5,7 GT:AD 0:4,0 1 ./1:.',
  'c2 2 . G . . . . DP 1 2 3',
);
/** Wide enough for the kernel to take sixteen calls at once. */
const WIDE_VCF = tsv(
  `#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT ${[...'abcdefghijklmnopqr'].join(' ')}`,
  `c1 5 rs1 A C . PASS . GT${' 0/1 1|1 ./.'.repeat(6)}`,
  `c1 7 . A C . q10 . GT:AD:DP${' 0/1:1,2:3 0/0:0,0 .'.repeat(6)}`,
  `c1 9 . A . . . . GT${' 0/0 ./0'.repeat(9)}`,
);
const VCFSNP = lines('c1 5 rs1 A C . . . GT', 'c1 9 rs2 G . . . . GT', 'c2 1 rs3 T G . . . GT');
const NAMES = lines('a', 'b', 'Río 2');
const BIM = tsv('1 rs1 0 5 A C', '1 rs2 0 9 0 G', '2 rs3 0 1 T G');
const FAM = lines('f a 0 0 1 -9', 'f b 0 0 2 -9', 'g b 0 0 0 -9');
const PED = lines(
  'f a 0 0 1 -9 A C G G T T',
  'f b 0 0 2 -9 C C 0 0 T G',
  'g c 0 0 0 1 A T G G G G',
);
const bare = (...texts) => texts.map((main) => ({ main }));
const IN_REGION = { regions: [parseRegion('c1:1-7')] };

const PICKLES = `${ROOT}/fixtures/pickles`;
const isScalar = (value) =>
  value === null || ['string', 'boolean'].includes(typeof value) || Number.isFinite(value);

export const TARGETS = {
  vcf: genotypes(
    'vcf',
    bare(VCF, WIDE_VCF, VCF.replaceAll('\n', '\r\n'), Buffer.from(`\uFEFF${VCF}`, 'utf16le')),
    ['GT', 'DP', 'AD', 'PS', '0/0/1', '10/11', '|0', '#CHROM', './.', '*'],
    [{ minDepth: 1 }, { minDepth: 3 }, IN_REGION],
  ),
  geno: genotypes(
    'geno',
    [...bare('012\n190\n'), { main: '012\n090\n221\n', locusFile: VCFSNP, sampleFile: NAMES }],
    [],
    [IN_REGION],
  ),
  lfmm: genotypes('lfmm', [
    ...bare('0,1,NA\n2,-9,1.0\n'),
    { main: '0 0 2\n1 9 2\n2 0 1\n', locusFile: VCFSNP, sampleFile: NAMES },
  ]),
  ancestrymap: genotypes('ancestrymap', [
    {
      main: lines('rs1 a 0', 'rs1 b 1', 'rs2 a 9', 'rs2 b 0', 'rs3 b 2', 'rs3 a 1'),
      locusFile: VCFSNP,
    },
  ]),
  dosage: genotypes(
    'dosage',
    [
      { main: tsv('sample rs1 rs2 rs3', 'a 0 0 2', 'b 1 NA 2', 'c 2 0 1'), locusFile: VCFSNP },
      ...bare(
        lines('A title', '"locus","a","b"', '"x",0,1', '"y",,2'),
        lines('id;pop;x;y', 'a;1;0;1,0', 'b;2;2;0'),
        lines('FID IID PAT MAT SEX PHENOTYPE x_A y_C', 'f a 0 0 1 -9 0 1', 'f b 0 0 1 -9 2 NA'),
      ),
    ],
    ['sample', 'locus', 'pop', 'FID', 'x_HET', '""'],
  ),
  ped: genotypes(
    'ped',
    [
      { main: PED, locusFile: tsv('1 rs1 0 5', '1 rs2 0 9', '2 rs3 0 1') },
      ...bare(PED, lines('f a 0 0 1 -9 1 2 3 3', 'f b 0 0 1 -9 2 2 0 0')),
    ],
    ['A', 'N', 'ACG', 'I', '*', '4'],
  ),
  bed: genotypes('bed', [
    { main: Buffer.of(0x6c, 0x1b, 1, 0x0b, 0x37, 0x20), locusFile: BIM, sampleFile: FAM },
  ]),
  structure: genotypes(
    'structure',
    bare(
      lines('x y z', 'a 1 120 3 -9', 'a 1 124 3 -9', 'b 2 128 1 2', 'b 2 120 3 2'),
      tsv('id pop x_1 x_2 y_1 y_2', 'a 1 1 2 0 0', 'b 1 2 2 3 4', 'c 2 1 1 4 4'),
      lines('# a comment', 'a 1.5 2.5 1 2 1 1', 'b 0.5 2.5 2 2 NA NA', 'c 0.1 0.2 1 1 2 1'),
    ),
    ['pop', '999', '# #'],
    [
      ...[1, 2].map((rowsPerSample) => ({ rowsPerSample })),
      ...[0, 2].flatMap((extra) => [{ extraRows: extra }, { extraColumns: extra }]),
      { missingCode: 0 },
      { rowsPerSample: 2, ploidy: 1 },
    ],
  ),
  pickle: {
    seeds: bare(...readdirSync(PICKLES).map((name) => readFileSync(`${PICKLES}/${name}`))),
    words: [...Buffer.from('()]}0.12abehqstuNR\x81\x85\x86\x8a\x93\x94', 'latin1')].map((code) => [
      code,
    ]),
    run({ main }) {
      for (const { geometry, properties } of parsePickledGraph(main, 'x', recordingLog())
        .features) {
        assert.ok(geometry.coordinates.length > 0, 'a line');
        for (const point of geometry.coordinates)
          assert.deepEqual(
            point.map((value) => typeof value),
            ['number', 'number'],
          );
        assert.ok(Object.values(properties).flat().every(isScalar), 'plain attributes');
      }
    },
  },
  cost: {
    seeds: bare(
      '1/mean(x)',
      'function(x) { 1 / sqrt(x[1] * x[2]) }',
      'exp(-max(abs(x - 2), 1e-3)^2) + sum(c(x, 1) ** -0.5)',
      'sum(sum(sum(x) * x) * x)',
    ),
    words: [...'()[]^*-+x!?', 'c(', 'sum(', ')*x', 'log', 'x[2]', 'this', 'constructor', '[,]'],
    run({ main }) {
      assert.equal(typeof parseConductance(main.toString())(2, 3), 'number');
    },
  },
};
