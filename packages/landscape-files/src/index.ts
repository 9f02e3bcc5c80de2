export { loadLandscape, type Landscape } from './load.js';
export { readPatches } from './read-patches.js';
export { searchRoutes, searchWorker } from './search.js';
export { writeRoutes } from './write-routes.js';
