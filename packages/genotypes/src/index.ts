export { parseRegion, type Region } from './region.js';
export { ABSENT, MISSING, UNPHASED, type Genotypes, type Variant } from './variant.js';
export { openVcf } from './vcf.js';
