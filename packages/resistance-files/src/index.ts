export { Checkpoint } from './checkpoint.js';
export { readCovariateList, type ListedCovariate } from './covariate-list.js';
export { findHalls, readRun, readRuns, type StoredRun } from './find-runs.js';
export {
  bootstrapFlag,
  USUAL_AWSUM,
  columnFlags,
  fitFlags,
  measureFlags,
  networkFlag,
  prefixFlag,
  reportFlags,
} from './flags.js';
export {
  listedCovariates,
  onSurvey,
  openNetwork,
  readNetwork,
  survey,
  readScorer,
  withSites,
  withSitesFrom,
  type Survey,
} from './load.js';
export { readModelSpec, type ModelSpec } from './model-spec.js';
export { assertPrefixWritable, provenanceOf, writeResults, type Results } from './result-files.js';
export { poolReplicates, taskWorker, withRunner, type Pooled, type Runner } from './replicates.js';
export { readSearches, writeSearches } from './search-parts.js';
export type { Provenance } from './run-record.js';
export {
  aggregatorsOfRuns,
  assertSameAggregators,
  warnOfUnrecorded,
  measureOfRuns,
  penaltyOfRuns,
  sharedBy,
  warnOfOtherTerrain,
} from './run-settings.js';
export { withRunSites } from './run-sites.js';
