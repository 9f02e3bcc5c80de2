// Writes thalweg-VERSION.tgz into the folder named, from a built checkout, whose dist/ it leaves alone.
import { execFileSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { inScratch, MANIFEST, ROOT } from './build/workspace.js';

const FOR_DEVELOPERS = ['scripts', 'devDependencies', 'packageManager'];

await inScratch((stage) => {
  const run = (program, ...words) => execFileSync(program, words, { cwd: stage, stdio: 'inherit' });
  run(process.execPath, join(ROOT, 'scripts/build/distribution.js'), 'dist');
  for (const name of MANIFEST.files.filter((each) => each !== 'dist')) {
    cpSync(join(ROOT, name), join(stage, name), { recursive: true });
  }
  const manifest = Object.entries(MANIFEST).filter(([key]) => !FOR_DEVELOPERS.includes(key));
  writeFileSync(join(stage, 'package.json'), JSON.stringify(Object.fromEntries(manifest), null, 2));
  run('npm', 'pack', '--loglevel=warn', '--pack-destination', resolve(process.argv[2] ?? '.'));
});
