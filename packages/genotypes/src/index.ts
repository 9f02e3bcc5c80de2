export { batchesOf } from './batches.js';
export type { Ploidy } from './calls.js';
export {
  fromDosages,
  MULTIALLELIC_RULES,
  packDosages,
  toDosages,
  unpackLoci,
  type DosageLocus,
  type DosageMatrix,
  type Dosages,
  type MultiallelicRule,
} from './dosages.js';
export {
  formatOfPath,
  GENOTYPE_FORMATS,
  WRITTEN_FORMATS,
  type GenotypeFormat,
  type WrittenFormat,
} from './formats.js';
export { assertPairsFit } from './pair-limits.js';
export { assertPlaced, filterLoci, type LocusFilters } from './locus-filters.js';
export type { LocusOrder } from './order.js';
export {
  CallPacker,
  CALLS_PER_WORD,
  countMissing,
  LOW_BITS,
  markCalls,
  NO_CALL,
  sumOfPairs,
  unpackRow,
  type PackedCalls,
} from './packed.js';
export { openGenotypes, type GenotypeFile, type OpenOptions } from './read/open.js';
export { parseRegion, type Region } from './region.js';
export { keepListedSamples, selectSamples } from './sample-filters.js';
export { dropSparseSamples, namingEmpties } from './missing-calls.js';
export { asPacked, isSnp, type Snp } from './snp.js';
export {
  ABSENT,
  locusName,
  MISSING,
  UNPHASED,
  UNPLACED,
  type Genotypes,
  type Locus,
  type Variant,
} from './variant.js';
export { DepthFilter, type DepthCounts } from './vcf-depth.js';
export { openVcf } from './vcf.js';
export { chooseFormat, writeGenotypes, type WriteOptions } from './write/write.js';
