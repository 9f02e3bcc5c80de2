export { findCandidates, readCandidates } from './candidates.js';
export { changesAtPlaces, changesOnMap, createChangeCheck, readScenario } from './change.js';
export { checkKSelection, chooseK, kSelectionFlags } from './choose-k.js';
export {
  checkFileList,
  environmentFlags,
  isImputedByAncestry,
  studyGenotypeFlags,
} from './flags.js';
export { namesOf, openEnvironment } from './source.js';
export { fillGaps, holdStudy, openStudy, warnOfRasterFlags } from './study.js';
