export { solveCircuit } from './circuit/solve.js';
export { parseConductance } from './expression.js';
export { applyBounds, chooseWindow, gridOfWindow, type Bounds } from './extent.js';
export { settleGaps } from './gaps.js';
export {
  createSearchSpace,
  LeastCostSearch,
  type SearchResult,
  type SearchSpace,
  type SearchTask,
} from './least-cost.js';
export { bytesNeeded, searchBytes, type Job } from './memory.js';
export { findParts, type Parts } from './parts.js';
export { placePatches, polygonsOf, toPatch, type Patch } from './patches.js';
export type { Polygon } from './polygons.js';
export { leastCosts, planSearches, type Route } from './routes.js';
export { stepCost } from './step-cost.js';
export {
  centreOfCell,
  createSurface,
  describeCell,
  sharedArray,
  type Neighbours,
  type Surface,
} from './surface.js';
export { warnOfDoubts } from './cautions.js';
