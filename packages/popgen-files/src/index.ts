export { checkImputeFlags, checkRunFlags, imputeFlags, kFlag, runFlags } from './ancestry-flags.js';
export { fitAncestry, imputeStructure } from './fit-ancestry.js';
export { GENOTYPE_FLAG_NAMES, genotypeFlags } from './genotype-flags.js';
export { holdDosages, loadGenotypes, type LoadedGenotypes } from './load.js';
export { neighbourhoodOfSamples } from './places.js';
export { snmfWorker } from './snmf-worker.js';
