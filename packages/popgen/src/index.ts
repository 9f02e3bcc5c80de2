export {
  defaultMetric,
  distancesOfSums,
  geneticDistances,
  METRICS,
  sumDistances,
  SUMMED_METRICS,
  type DistanceSums,
  type DistanceOptions,
  type Metric,
} from './distances.js';
export { CONCAT_MODES, type Concat } from './loci.js';
export { adaptMatrix } from './ready-matrix.js';
export { DOSAGE_METRICS, INDIVIDUAL_METRICS, isIndividualMetric } from './individuals.js';
export {
  centredColumn,
  centreGenotypes,
  rescaleLoci,
  sampleProducts,
  varies,
  type CentredGenotypes,
} from './centred.js';
export { createLocusProducts } from './locus-products.js';
export { LOCUS_HEADINGS, locusCells, numberedHeadings } from './table-cells.js';
export { limitAxes, pcaOfProducts, principalComponents, type Pca } from './pca.js';
export { eigenvaluesTable, loadingsTable, scoresTable } from './pca-tables.js';
export { significantAxes, USUAL_CRITICAL_POINT } from './tracy-widom.js';
export { usablePart, type UsablePart } from './usable.js';
export type { Ancestry } from './ancestry/frequencies.js';
export { imputeByAncestry } from './ancestry/impute.js';
export { neighbourhoodOf, type Neighbourhood } from './ancestry/neighbourhood.js';
export { bestK, comparableEntropies, summariseRuns, type KSummary } from './ancestry/runs.js';
export {
  runSnmf,
  USUAL_SNMF,
  type SnmfProblem,
  type SnmfRun,
  type SnmfSettings,
  type SnmfTask,
} from './ancestry/snmf.js';
export { ancestryTable, entropyTable, everyRunTable, frequenciesTable } from './ancestry/tables.js';
export { bootstrapDistances, distancesByLocus, warnOfFewLoci } from './by-locus.js';
