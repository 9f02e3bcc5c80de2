export {
  bareRivers,
  buildNetwork,
  checkPooling,
  networkFlags,
  networkFromFile,
  readPools,
  readPopmap,
  SITE_FLAG_NAMES,
} from './build-network.js';
export { fitFlags } from './fit-flags.js';
export { fitEachLocus, fitGenotypes, fitOptionsOf, type FitJob, type LociFit } from './fit-loci.js';
export { fitWorker } from './fit-pool.js';
export { fitShard, lociOf, mergeFits, type Loci } from './fit-shards.js';
