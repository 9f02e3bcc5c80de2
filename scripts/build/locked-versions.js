import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, PACKAGES } from './workspace.js';

const BUILD_TOOLS = ['@types/node', 'assemblyscript', 'esbuild', 'typescript'];

/** A manifest from which npm installs what the build needs, at the versions of pnpm's lockfile. */
export function lockedManifest() {
  const [importers, packages] = readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8').split(
    /^(?:packages|snapshots):$/m,
  );
  const direct = new Map(
    [...importers.matchAll(/^ +'?([^\s']+)'?:\n +specifier: .*\n +version: (\d[^\s(]*)/gm)].map(
      ([, name, version]) => [name, version],
    ),
  );
  const needed = PACKAGES.flatMap(({ dependencies = {}, devDependencies = {} }) => [
    ...Object.keys(dependencies).filter((name) => !name.startsWith('@thalweg/')),
    ...Object.keys(devDependencies).filter((name) => name.startsWith('@types/')),
  ]);
  const all = [...packages.matchAll(/^ {2}'?(@?[^\s'@]+)@([^\s':]+)'?:$/gm)];
  // Where two versions are locked, each package's own range has to choose.
  const single = all.filter(([, name]) => all.filter(([, other]) => other === name).length === 1);
  return {
    dependencies: Object.fromEntries(
      [...BUILD_TOOLS, ...needed].map((name) => [name, direct.get(name)]),
    ),
    overrides: Object.fromEntries(single.map(([, name, version]) => [name, version])),
  };
}
