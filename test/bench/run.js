// Runs the groups and parts named on the command line, or all of them.
import assert from 'node:assert/strict';
import { cpus } from 'node:os';
import { benchAncestry } from './ancestry.js';
import { benchAssociation, benchAssociationValidation } from './association.js';
import { benchBhutan } from './bhutan.js';
import { benchContinent } from './continent.js';
import { benchDistanceGrowth, benchDistances } from './distances.js';
import { benchFigures } from './figures.js';
import { benchGenotypes } from './genotypes.js';
import { benchKernels } from './kernels.js';
import { benchLandscape, benchLargeLandscape } from './landscape.js';
import { benchLargeRiver } from './large-river.js';
import { benchMethodGrowth } from './method-growth.js';
import { benchMethods } from './methods.js';
import { benchCoverage, benchPerLocus } from './per-locus.js';
import { benchResistance } from './resistance.js';
import { benchStartUp } from './start-up.js';
import { benchStructure, benchStructureGrowth } from './structure.js';
import { benchValidation } from './validation.js';

const GROUPS = {
  peers: {
    distances: benchDistances,
    structure: benchStructure,
    methods: benchMethods,
    'start-up': benchStartUp,
  },
  growth: {
    'distance-growth': benchDistanceGrowth,
    'structure-growth': benchStructureGrowth,
    'method-growth': benchMethodGrowth,
    continent: benchContinent,
    landscape: benchLandscape,
    'large-landscape': benchLargeLandscape,
  },
  jobs: {
    bhutan: benchBhutan,
    river: benchLargeRiver,
    'per-locus': benchPerLocus,
    figures: benchFigures,
    resistance: benchResistance,
    genotypes: benchGenotypes,
    lfmm: benchAssociation,
    kernels: benchKernels,
  },
  accuracy: {
    coverage: benchCoverage,
    validation: benchValidation,
    ancestry: benchAncestry,
    candidates: benchAssociationValidation,
  },
};
const PARTS = Object.assign({}, ...Object.values(GROUPS));
const named = process.argv.slice(2).flatMap((name) => Object.keys(GROUPS[name] ?? { [name]: 0 }));
assert.ok(
  named.every((part) => part in PARTS),
  `the groups are ${Object.keys(GROUPS).join(', ')}, and the parts ${Object.keys(PARTS).join(', ')}`,
);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const part of named.length > 0 ? named : Object.keys(PARTS)) await PARTS[part]();
