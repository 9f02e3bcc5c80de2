// Leaves every tool as an executable in dist/bin.
import { rmSync } from 'node:fs';
import { buildTools } from './build/tools.js';

rmSync('dist', { recursive: true, force: true });
await buildTools('dist');
