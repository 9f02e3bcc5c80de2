import type { Fish } from './fish.js';

const CALLS = ['./.', '0/0', '0/1', '1/1'];
const LOCI_PER_CHROMOSOME = 500;
const BASES_BETWEEN_LOCI = 1000;

export const placeOfLocus = (locus: number): [chrom: string, pos: number] => [
  `chr${1 + Math.floor(locus / LOCI_PER_CHROMOSOME)}`,
  (1 + (locus % LOCI_PER_CHROMOSOME)) * BASES_BETWEEN_LOCI,
];

export function* formatVcf(fish: readonly Pick<Fish, 'name' | 'dosages'>[]): Generator<string> {
  yield '##fileformat=VCFv4.2\n##FORMAT=<ID=GT,Number=1,Type=String,Description="Genotype">\n';
  const header = ['#CHROM', 'POS', 'ID', 'REF', 'ALT', 'QUAL', 'FILTER', 'INFO', 'FORMAT'];
  yield `${header.concat(fish.map(({ name }) => name)).join('\t')}\n`;
  for (const locus of fish[0].dosages.keys()) {
    const [chrom, pos] = placeOfLocus(locus);
    const calls = fish.map(({ dosages }) => CALLS[dosages[locus] + 1]).join('\t');
    yield `${chrom}\t${pos}\t.\tA\tG\t.\tPASS\t.\tGT\t${calls}\n`;
  }
}
