export {
  checkImputeFlags,
  checkRunFlags,
  imputeFlag,
  imputeFlags,
  kFlag,
  runFlags,
  threadsFlag,
} from './ancestry-flags.js';
export { fitAncestryShard, mergeAncestry } from './ancestry-shards.js';
export { fitAncestry } from './fit-ancestry.js';
export { imputeStructure } from './impute.js';
export { GENOTYPE_FLAG_NAMES, genotypeFlags } from './genotype-flags.js';
export { holdDosages, keepMapped, loadGenotypes, type LoadedGenotypes } from './load.js';
export { neighbourhoodOfSamples } from './places.js';
export { snmfWorker } from './snmf-worker.js';
export { loadForDistances } from './distances.js';
export { distanceOptions, metricFlags, warnOfIdleFlags } from './metric-flags.js';
export { mergeDistanceParts, writeDistancePart } from './distance-shards.js';
