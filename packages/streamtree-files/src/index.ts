export { bareRivers, buildNetwork, networkFromFile } from './build-network.js';
export { readPools, readPopmap } from './read-pools.js';
export { checkPooling, networkFlags, SITE_FLAG_NAMES } from './network-flags.js';
export { fitFlags } from './fit-flags.js';
export { fitEachLocus, fitGenotypes, fitOptionsOf, type FitJob, type LociFit } from './fit-loci.js';
export { fitWorker } from './fit-pool.js';
export { fitShard, lociOf, mergeFits, type Loci } from './fit-shards.js';
