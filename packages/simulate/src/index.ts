export { simulateFish, type Fish } from './fish.js';
export { formatVcf } from './vcf.js';
export { generateRiver, riverFeatures, type River, type RiverReach } from './river.js';
export { simulateAdmixture, type Admixed, type AdmixtureDesign } from './admixture.js';
export { simulateAdaptation, type Adaptation, type AdaptationDesign } from './adaptation.js';
export { exampleRivers, type ExampleRivers } from './example/rivers.js';
export { exampleLandscape, EXAMPLE_GRID, type ExampleLandscape } from './example/landscape.js';
export { exampleTrees, type Climate, type ExampleTrees } from './example/trees.js';
