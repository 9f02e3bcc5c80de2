import { extensionOf } from '@thalweg/cli/io';

export const WRITTEN_FORMATS = [
  'vcf',
  'geno',
  'lfmm',
  'ped',
  'ancestrymap',
  'structure',
  'dosage',
] as const;
export const GENOTYPE_FORMATS = [...WRITTEN_FORMATS, 'bed'] as const;
export type WrittenFormat = (typeof WRITTEN_FORMATS)[number];
export type GenotypeFormat = (typeof GENOTYPE_FORMATS)[number];

const BY_EXTENSION = new Map<string, GenotypeFormat>([
  ...GENOTYPE_FORMATS.map((format) => [`.${format}`, format] as const),
  ['.str', 'structure'],
  ['.stru', 'structure'],
  ['.tess', 'structure'],
  ['.raw', 'dosage'],
]);

export const formatOfPath = (path: string): GenotypeFormat | undefined =>
  BY_EXTENSION.get(extensionOf(path));

const withoutGzip = (path: string): string => path.replace(/\.gz$/i, '');

/** `x.geno.gz` has `x.vcfsnp` beside it, as in LEA and PLINK. */
export const sidePath = (path: string, extension: string): string =>
  withoutGzip(path).replace(/\.[^./]*$/, '') + extension;

/** The whole name stays, so that `x.geno` and `x.lfmm` can have different samples or loci. */
export const ownSidePath = (path: string, extension: string): string =>
  withoutGzip(path) + extension;

export const sampleNamesPath = (path: string): string => ownSidePath(path, '.samples');

/** The extension of the file that describes each locus. */
export const LOCUS_FILES: Partial<Record<GenotypeFormat, string>> = {
  geno: '.vcfsnp',
  lfmm: '.vcfsnp',
  ancestrymap: '.vcfsnp',
  dosage: '.vcfsnp',
  ped: '.map',
  bed: '.bim',
};

export const lacksSampleNames = (format: GenotypeFormat): boolean =>
  format === 'geno' || format === 'lfmm';
