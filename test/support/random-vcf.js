import fc from 'fast-check';
import { exactly } from './genotypes.js';

const mostly = (usual, ...rare) =>
  fc.oneof({ arbitrary: usual, weight: 12 }, { arbitrary: fc.constantFrom(...rare), weight: 1 });
const PLAIN_CALLS = ['0/0', '0/0', '0/1', '1/0', '1/1', '0|1', '1|1', './.', './1', '0|.'];
const ODD_CALLS = ['.', '0', '1', '0/2', '2|2', '|0|1', '00/01', '././.'];
const BAD_CALLS = ['', '0/1/1', '0/x', '//0', '0//', '0/3', '0 1', '0/1\t0/1'];
const COUNTS = ['0', '0', '1', '7', '12', '.', '', '0,0', '3,4', '.,2', '.,.'];
const ODD_COUNTS = ['1.5', '-1', 'x', '1e1', ',', '99999999999'];

function record(samples, odd) {
  const call = fc.tuple(
    fc.constantFrom(...PLAIN_CALLS),
    fc.array(fc.constantFrom(...COUNTS), { maxLength: 3 }),
  );
  return fc
    .record({
      chrom: fc.constantFrom('c1', 'c2', 'Río'),
      pos: mostly(fc.nat(20), '007', '0000000000000000012'),
      id: fc.constantFrom('.', 'rs1', '', 'é'),
      alt: mostly(fc.constantFrom('C', 'TT', '<DEL>'), 'C,G', 'C,G', '.'),
      filter: mostly(fc.constantFrom('.', 'PASS'), 'q10'),
      info: mostly(fc.constantFrom('.', 'DP=3;AF=0.1,0.2'), 'ALLELE_LABELS=5,7'),
      format: mostly(fc.constantFrom('GT', 'GT', 'GT:DP', 'GT:AD:DP', 'GT:DPX:AD'), 'DP', 'GTX'),
      calls: exactly(samples, call),
      oddCall: fc.option(fc.tuple(fc.nat(samples - 1), fc.constantFrom(...odd)), { freq: 2 }),
      oddCount: mostly(fc.constant(undefined), ...ODD_COUNTS),
      end: mostly(fc.constant('\n'), '\r\n', ' \n', '\t\n', '\n\n'),
    })
    .map(({ chrom, pos, id, alt, filter, info, format, calls, oddCall, oddCount, end }) => {
      const cells = calls.map(([genotype, counts], i) => {
        if (i === oddCall?.[0] && id === '.') genotype = oddCall[1];
        if (i === 0 && oddCount) counts = [oddCount, oddCount];
        if (odd === ODD_CALLS && !alt.includes(',')) genotype = genotype.replaceAll('2', '1');
        if (alt === '.' && (odd === ODD_CALLS || id !== ''))
          genotype = genotype.replaceAll('1', '0');
        return format === 'GT' ? genotype : [genotype, ...counts].join(':');
      });
      return [chrom, pos, id, 'A', alt, '.', filter, info, format, ...cells].join('\t') + end;
    });
}

export const vcfHeader = (samples) =>
  `##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT${Array.from({ length: samples }, (_, i) => `\ts${i}`).join('')}\n`;

/** Mostly plain SNPs, among every other kind of record. The widths lie about the 16 calls of a word. */
export const randomVcf = ({ isSound = false } = {}) =>
  fc.constantFrom(2, 5, 15, 16, 17, 32, 35).chain((samples) =>
    fc
      .array(record(samples, isSound ? ODD_CALLS : [...ODD_CALLS, ...BAD_CALLS]), {
        minLength: 1,
        maxLength: 12,
      })
      .map((records) => vcfHeader(samples) + records.join('')),
  );
