export { cladesOf, dendrogram } from './dendrogram.js';
export { fitNetwork, joinToSites, pairsTable, type NetworkFit } from './fit-network.js';
export { WEIGHTINGS, type FitOptions, type Weighting } from './fit.js';
export { CORRELATIONS, type Correlation } from './mantel-statistic.js';
export { MANTEL_HEADER, mantelTable, TAILS, type MantelOptions, type Tail } from './mantel.js';
export { edgesTable } from './edges-table.js';
export {
  createMatrixAggregator,
  createFitter,
  lociTable,
  resampleFits,
  summariseLoci,
  withIntervals,
  type BriefFit,
  type LocusFit,
} from './many-fits.js';
export { parseNewick, type Clade } from './newick.js';
