import {
  choiceFlag,
  numberFlag,
  repeatableFlag,
  switchFlag,
  textFlag,
  type Arguments,
} from '@thalweg/cli';
import { GENOTYPE_FORMATS, MULTIALLELIC_RULES } from '@thalweg/genotypes';

const SHARE = { least: 0, most: 1 };
const COUNT = { least: 0, whole: true };
const ONE_OR_TWO = { least: 1, most: 2, whole: true };
const WORKED_OUT = 'worked out';

export const genotypeFlags = {
  from: choiceFlag(GENOTYPE_FORMATS, {
    describe: 'Format of the genotypes',
    defaultDescription: 'by name or content',
  }),
  ploidy: numberFlag(ONE_OR_TWO, {
    describe: '1 reads the samples as haploid, and 2 haploid calls as homozygotes',
  }),
  map: textFlag({ describe: 'The .map, .bim or .vcfsnp file, if it is not beside the genotypes' }),
  fam: textFlag({ describe: 'The .fam or .samples file, if it is not beside the genotypes' }),
  'rows-per-sample': numberFlag(ONE_OR_TWO, {
    describe: 'STRUCTURE: 1 or 2',
    defaultDescription: WORKED_OUT,
  }),
  'extra-rows': numberFlag(COUNT, {
    describe: 'STRUCTURE: lines above the calls',
    defaultDescription: WORKED_OUT,
  }),
  'extra-columns': numberFlag(COUNT, {
    describe: 'STRUCTURE: columns before the calls',
    defaultDescription: WORKED_OUT,
  }),
  'missing-code': numberFlag(
    { least: -999, whole: true },
    {
      describe: 'STRUCTURE: a missing allele, besides negative numbers',
      defaultDescription: WORKED_OUT,
    },
  ),
  multiallelic: choiceFlag(MULTIALLELIC_RULES, {
    describe: 'Where one allele is counted, what becomes of a locus with over two',
    defaultDescription: 'split for STRUCTURE files, else drop',
  }),
  region: repeatableFlag({ describe: 'Use only CHROM or CHROM:START-END; may be repeated' }),
  samples: textFlag({ describe: 'Keep these samples: a file of names, or a,b,c' }),
  'min-depth': numberFlag(COUNT, {
    describe: 'VCF: calls with fewer reads (DP) become missing',
  }),
  'max-missing-sample': numberFlag(SHARE, {
    describe: 'Remove samples with more than this share of calls missing',
  }),
  'max-missing': numberFlag(SHARE, {
    describe: 'Remove loci with more than this share of calls missing (0.2 is 0.8 in vcftools)',
  }),
  maf: numberFlag(
    { least: 0, most: 0.5 },
    { describe: 'Remove loci with a lower minor allele frequency' },
  ),
  'one-per-locus': switchFlag({ describe: 'Keep only the first remaining SNP of each CHROM' }),
};

export type GenotypeArguments = Arguments<typeof genotypeFlags> & { threads?: number };
export const GENOTYPE_FLAG_NAMES = Object.keys(genotypeFlags) as (keyof typeof genotypeFlags)[];
