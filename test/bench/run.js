import { cpus } from 'node:os';
import { benchBhutan } from './bhutan.js';
import { benchKernels } from './kernels.js';
import { benchLargeRiver } from './large-river.js';

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
await benchBhutan();
await benchLargeRiver();
await benchKernels();
