// Bundles every tool into lib/ and gives each an executable in bin/.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { build } from 'esbuild';
import { BUNDLING, fromSources, mainOf, WORKERS } from './bundling.js';
import { describeTools } from './descriptions.js';
import { cacheOf, compile } from './launch.cjs';
import { lazyHelp, librariesApart, requiredExternals, withoutImports } from './lazy-loading.js';
import { TOOLS } from './workspace.js';

/** A script gets what a module would have from launch.cjs. */
const AS_SCRIPT = {
  banner: { js: "(async function (require, moduleUrl, importModule) { 'use strict';" },
  footer: { js: '})' },
  define: { ...BUNDLING.define, 'import.meta.url': 'moduleUrl', 'import.meta': '{}' },
};

function writeCodeCache(file) {
  // Otherwise the cache would hold only the outermost function.
  setFlagsFromString('--no-lazy');
  const script = compile(file);
  setFlagsFromString('--lazy');
  writeFileSync(cacheOf(file), script.createCachedData());
}

async function buildScript(source, outfile, libraries) {
  const plugins = [fromSources, librariesApart(libraries), requiredExternals, lazyHelp];
  const result = await build({
    ...BUNDLING,
    ...AS_SCRIPT,
    plugins,
    entryPoints: [source],
    outfile,
    write: false,
  });
  writeFileSync(outfile, withoutImports(result.outputFiles[0].text));
  writeCodeCache(outfile);
  return result;
}

/** Returns the files that went into the bundles. */
export async function buildTools(dist) {
  const [bin, lib] = [join(dist, 'bin'), join(dist, 'lib')];
  for (const folder of [bin, lib]) mkdirSync(folder, { recursive: true });
  const libraries = new Map();
  // A build each: built together, all would carry the code that only one of them uses.
  const builds = await Promise.all([
    ...TOOLS.map((tool) => buildScript(mainOf(tool), join(lib, `${tool}.js`), libraries)),
    ...Object.entries(WORKERS).map(([name, source]) =>
      build({ ...BUNDLING, entryPoints: [source], outfile: join(lib, `${name}.js`) }),
    ),
  ]);
  for (const [file, stdin] of libraries) {
    builds.push(await build({ ...BUNDLING, stdin, outfile: join(lib, file) }));
  }
  writeFileSync(join(lib, 'tools.json'), JSON.stringify(await describeTools()));
  copyFileSync(join(import.meta.dirname, 'launch.cjs'), join(lib, 'launch.cjs'));
  writeFileSync(join(dist, 'package.json'), '{ "type": "commonjs" }\n');
  writeFileSync(join(lib, 'package.json'), '{ "type": "module" }\n');
  for (const tool of TOOLS) {
    const launcher = `#!/usr/bin/env node\nrequire('../lib/launch.cjs').launch('${tool}');\n`;
    writeFileSync(join(bin, tool), launcher, { mode: 0o755 });
  }
  return builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
}
