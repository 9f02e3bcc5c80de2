// Compiles the package in this folder from src to dist. `tsc` checks the types of all at once.
import { readdirSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { compileKernels } from './build/kernels.js';

const entryPoints = readdirSync('src', { recursive: true })
  .filter((file) => /(?<!\.d)\.ts$/.test(file))
  .map((file) => `src/${file}`);

rmSync('dist', { recursive: true, force: true });
await build({ entryPoints, outbase: 'src', outdir: 'dist', format: 'esm', target: 'node20' });
await compileKernels('.');
