export { compareReplicates } from './agreement.js';
export { bootstrap } from './bootstrap.js';
export { warnOfCollinearity } from './collinearity.js';
export {
  buildHall,
  keptModels,
  rankModels,
  type Hall,
  type RankedModel,
  type Ranking,
  type ScoredModel,
} from './hall.js';
export { importanceOf, type Importance } from './importance.js';
export type { MlpeFit } from './mlpe.js';
export {
  PENALTIES,
  renumber,
  SLOPE_PARAMETERS,
  type Model,
  type Penalty,
  type Term,
} from './model.js';
export {
  assertDistinctColumns,
  averageWeightsTable,
  coefficientsTable,
  fitnessLogTable,
  hallTable,
  importanceTable,
  nullModelTable,
  specTable,
  termColumns,
} from './model-tables.js';
export {
  gather,
  isSameAic,
  nullAicOf,
  poolAsScored,
  selectModels,
  type StoredHall,
} from './pool.js';
export {
  averageResistances,
  pairResistances,
  unitResistances,
  withResistance,
  type Landscape,
} from './resistances.js';
export {
  coordinatesTable,
  incidenceBytes,
  incidenceLines,
  pointsTable,
  resistanceTable,
  snapTable,
} from './river-tables.js';
export { CRITERIA, Scorer, type Criterion, type Problem } from './scorer.js';
export {
  modelsOf,
  search,
  startSearch,
  type Replicate,
  type SearchPlan,
  type SearchState,
} from './search.js';
export { simulateDistances } from './simulate.js';
export { joinGenetic, toRiverscape, type Riverscape } from './sites.js';
export {
  ALL_TRANSFORMS,
  LARGEST_SHAPE,
  NO_TRANSFORMS,
  USUAL_TRANSFORMS,
  type Space,
} from './space.js';
export { createTaskHandler, type Setting, type Task, type TaskResult } from './tasks.js';
export {
  buildTerrain,
  covariateNames,
  edgeCovariate,
  type CovariateChoice,
  type Measure,
  type Terrain,
} from './terrain.js';
export { compareWithBaselines, reportBest } from './verdict.js';
export { responseCurve } from './response.js';
