export { formatVcf, simulateFish, type Fish } from './fish.js';
export { generateRiver, riverFeatures, type River, type RiverReach } from './river.js';
export { simulateAdmixture, type Admixed, type AdmixtureDesign } from './admixture.js';
