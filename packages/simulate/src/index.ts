export { formatVcf, simulateFish, type Fish } from './fish.js';
export { generateRiver, riverFeatures, type River, type RiverReach } from './river.js';
export { simulateAdmixture, type Admixed, type AdmixtureDesign } from './admixture.js';
export { simulateAdaptation, type Adaptation, type AdaptationDesign } from './adaptation.js';
