export { holdsEdgeValues, valueOn, riverDistances, sumByEdge } from './along.js';
export { labelEdges, reduceToRoutes, wholeNetwork } from './build.js';
export { dimensionsTable } from './dimensions.js';
export { networkFromFeatures, networkToFeatures } from './format.js';
export { poolSamples, type Pool, type Pooling } from './pooling.js';
export {
  EDGE_ID,
  FITTED,
  FITTED_HIGH,
  FITTED_LOW,
  FITTED_SD,
  LOCUS_FIT,
  idText,
  isFitted,
  partOf,
  populationsOf,
  RESISTANCE,
  UNRESOLVED,
  type Network,
  type Reach,
  type Site,
} from './network.js';
export { findCovariate, readCovariate } from './covariate.js';
export { mergeEdges } from './merge-edges.js';
export { forEachBranch, sumOverPairs } from './pair-totals.js';
export { joinedNodes, randomSites } from './random-sites.js';
export { findColumn, reachColumns, requireColumn } from './reach-columns.js';
export { placeSites } from './place-sites.js';
export { riversFromFeatures, type RiverColumns } from './rivers.js';
export { dropEarlierResults } from './earlier-results.js';
export {
  isForest,
  isTree,
  otherEnd,
  pairsBetweenBasins,
  rememberTrees,
  routeTree,
  walkFrom,
  shareBasin,
  sumAlongRoutes,
  withinBasins,
  type Edge,
  type Routes,
} from './routes.js';
export { findRoutes } from './find-routes.js';
export { SNAP_TARGETS, type SnapTarget } from './snap.js';
export { EARTH_RADIUS_KM, greatCircleKm, lineKm } from './sphere.js';
export { reachTable, siteTable, snapTable } from './tables.js';
export { lastingRecord } from './record.js';
export { bridgeGaps } from './repair/bridge.js';
export { repairTable } from './repair/changes.js';
export { repairRivers } from './repair/repair.js';
export { DisjointSets } from './disjoint-sets.js';
export { columnsToBuild, sourceRows, withFullAttributes } from './full-attributes.js';
