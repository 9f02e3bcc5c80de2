export { ADJUSTMENTS, adjustLogP, type Adjustment } from './adjust.js';
export { CALIBRATIONS, type Calibration } from './calibrate.js';
export {
  K_SELECTIONS,
  kByClusters,
  kByElbow,
  kByLevellingOff,
  kByTracyWidom,
  type KChoice,
} from './choose-k.js';
export { designOf, sdOf, type Design, type Environment } from './design.js';
export {
  assertFewFactors,
  mostFactors,
  runLfmm,
  type Lfmm,
  type LfmmMethod,
  type LfmmOptions,
  type Scan,
} from './lfmm.js';
export { geneticGaps, offsetModel, ronas, type OffsetModel } from './offset.js';
export { responsesOf, type Responses } from './responses.js';
export { lociTable, samplesTable } from './tables.js';
