// `node distribution.js DIST` builds all that the installed package holds in its dist/.
import { execFileSync } from 'node:child_process';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { compileKernels } from './kernels.js';
import { buildLibrary } from './library.js';
import { formatNotices, packagesOf, shipPackages } from './third-party.js';
import { buildTools } from './tools.js';
import { PACKAGES } from './workspace.js';

const dist = resolve(process.argv[2]);
rmSync(dist, { recursive: true, force: true });
for (const { folder } of PACKAGES) {
  if (!existsSync(join(folder, 'dist'))) await compileKernels(folder);
}
const bundled = [...(await buildTools(dist)), ...(await buildLibrary(dist))];
const notices = formatNotices([...packagesOf(bundled), ...shipPackages(dist)]);
writeFileSync(join(dist, 'THIRD-PARTY-NOTICES.txt'), notices);
execFileSync(process.execPath, [join(dist, 'bin/thalweg'), 'man', join(dist, 'man/man1')]);
