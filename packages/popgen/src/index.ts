export {
  defaultMetric,
  geneticDistances,
  METRICS,
  type DistanceOptions,
  type Metric,
} from './distances.js';
export { CONCAT_MODES, type Concat } from './loci.js';
export { adaptMatrix } from './ready-matrix.js';
