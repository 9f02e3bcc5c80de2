export { loadLandscape, type Landscape } from './load.js';
export { readPatches } from './read-patches.js';
export { searchRoutes, searchWorker } from './search.js';
export { mergeSearches, searchShard } from './search-shards.js';
export { writeRoutes } from './write-routes.js';
