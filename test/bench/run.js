// Runs the parts named on the command line, or all of them.
import assert from 'node:assert/strict';
import { cpus } from 'node:os';
import { benchAncestry } from './ancestry.js';
import { benchAssociation, benchAssociationValidation } from './association.js';
import { benchBhutan } from './bhutan.js';
import { benchGenotypes } from './genotypes.js';
import { benchKernels } from './kernels.js';
import { benchLandscape, benchLargeLandscape } from './landscape.js';
import { benchLargeRiver } from './large-river.js';
import { benchCoverage, benchPerLocus } from './per-locus.js';
import { benchFigures } from './figures.js';
import { benchResistance } from './resistance.js';
import { benchValidation } from './validation.js';

const PARTS = {
  bhutan: benchBhutan,
  river: benchLargeRiver,
  kernels: benchKernels,
  'per-locus': benchPerLocus,
  coverage: benchCoverage,
  figures: benchFigures,
  resistance: benchResistance,
  validation: benchValidation,
  genotypes: benchGenotypes,
  ancestry: benchAncestry,
  lfmm: benchAssociation,
  candidates: benchAssociationValidation,
  landscape: benchLandscape,
  'large-landscape': benchLargeLandscape,
};
const named = process.argv.slice(2);
assert.ok(
  named.every((part) => part in PARTS),
  `the parts are ${Object.keys(PARTS).join(', ')}`,
);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const part of named.length > 0 ? named : Object.keys(PARTS)) await PARTS[part]();
