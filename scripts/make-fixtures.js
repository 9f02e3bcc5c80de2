// Writes fixtures/indexed, which needs bgzip and tabix from htslib.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRandom } from '@thalweg/numerics';

const random = createRandom(1);
const call = () => `${random.below(2)}/${random.below(2)}`;

/** Long REF alleles reach across index windows; `HLA:1-2` is a contig whose name looks like a range. */
function makeVcf(contigs) {
  const rows = [
    '##fileformat=VCFv4.2',
    '#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT a1 a2 b1 b2',
  ];
  for (const [contig, start] of contigs) {
    for (let i = 0, pos = start; i < 150; i++, pos += [0, 1, 20, 4096][random.below(4)]) {
      const ref = 'A'.repeat(random.below(4) === 0 ? 30 : 1);
      rows.push(`${contig} ${pos} . ${ref} C . PASS . GT ${call()} ${call()} ${call()} ${call()}`);
    }
  }
  return `${rows.join('\n').replaceAll(' ', '\t')}\n`;
}

const contigs = [
  ['chr1', 1],
  ['chr2', 16380],
  ['HLA:1-2', 5],
];
// Only a .csi index can hold positions past 2^29.
for (const [kind, extra, flags] of [
  ['tbi', [], []],
  ['csi', [['giant', 2 ** 30]], ['-C']],
]) {
  const path = `fixtures/indexed/${kind}.vcf.gz`;
  writeFileSync(path, execFileSync('bgzip', { input: makeVcf([...contigs, ...extra]) }));
  execFileSync('tabix', ['-f', '-p', 'vcf', ...flags, path]);
}
