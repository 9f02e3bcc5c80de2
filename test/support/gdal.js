import { spawnSync } from 'node:child_process';
import { loadGdal } from '@thalweg/geo';
import { needs } from './shell.js';

// .ci/run sets this once it has installed GDAL, so that these tests cannot skip there.
const required = process.env.THALWEG_TEST_SYSTEM_GDAL;
const nativeLoads = await loadGdal('native').then(Boolean, () => false);

export const BUILDS = [
  ['wasm', {}],
  ['native', needs(nativeLoads, 'gdal-async (make native)', required)],
];

export const needsOgrinfo = needs(
  spawnSync('ogrinfo', ['--version']).status === 0,
  "GDAL's command-line programs (Debian: gdal-bin)",
  required,
);
