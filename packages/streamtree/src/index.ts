export { dendrogram } from './dendrogram.js';
export { fitNetwork, pairsTable, type NetworkFit } from './fit-network.js';
export { WEIGHTINGS, type FitOptions, type Weighting } from './fit.js';
export { CORRELATIONS, type Correlation } from './mantel-statistic.js';
export { mantelTable, TAILS, type MantelOptions, type Tail } from './mantel.js';
