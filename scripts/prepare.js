// pnpm runs this after it installs. npm runs it twice when it installs from git: in an `npm install`
// that it starts in its clone, and then before it packs the clone.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, realpathSync, unlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { lockedManifest } from './build/locked-versions.js';
import { inScratch, linkPackages, MANIFEST, ROOT } from './build/workspace.js';

const { env } = process;
const leadsHere = (path) => existsSync(path) && realpathSync(path) === realpathSync(ROOT);

/**
 * Under -g the inner install is global too, and puts a link to the clone where the package belongs.
 * npm would unpack through that link, and then delete the clone.
 */
function undoGlobalLink() {
  const place = join(env.npm_config_global_prefix ?? '', 'lib/node_modules', MANIFEST.name);
  if (!leadsHere(place)) return;
  unlinkSync(place);
  mkdirSync(place);
}

/** In a copy of the sources, with dependencies of its own: under -g, npm installs none in the clone. */
function buildWithNpm(copy) {
  const run = (...words) =>
    execFileSync(process.execPath, words, { cwd: copy, stdio: ['ignore', 2, 2] });
  writeFileSync(join(copy, 'package.json'), JSON.stringify(lockedManifest()));
  const flags =
    '--global=false --location=project --include=optional --ignore-scripts --legacy-peer-deps --no-audit --no-fund';
  run(env.npm_execpath, 'install', '--prefix', copy, ...flags.split(' '));
  const filter = (path) => !['dist', 'node_modules'].includes(basename(path));
  for (const name of ['package.json', 'tsconfig.base.json', 'packages', 'scripts', 'tools']) {
    cpSync(join(ROOT, name), join(copy, name), { recursive: true, filter });
  }
  linkPackages(copy);
  run('scripts/build/distribution.js', join(ROOT, 'dist'));
}

if (!basename(env.npm_execpath ?? '').startsWith('npm')) linkPackages(ROOT);
else if (env._PACOTE_NO_PREPARE_ && leadsHere(env.INIT_CWD)) undoGlobalLink();
else await inScratch(buildWithNpm);
