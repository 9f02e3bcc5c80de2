// The esbuild settings that the tools, their workers and the library share.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { MANIFEST, PACKAGES, ROOT, sourceOf } from './workspace.js';

/** These load files from beside their own. */
export const UNBUNDLED = ['tinypool', 'pdfkit', 'fontkit'];

/** Our packages are read from their sources, except the kernels that compile.js makes. */
export const fromSources = {
  name: 'from-sources',
  setup(build) {
    build.onResolve({ filter: /^@thalweg\// }, ({ path }) => ({
      path: sourceOf(path),
      sideEffects: false,
    }));
    build.onResolve({ filter: /^\..*\.wasm\.js$/ }, ({ path, resolveDir }) => {
      const owner = PACKAGES.find(({ folder }) => `${resolveDir}/`.startsWith(`${folder}/src/`));
      return owner && { path: join(owner.folder, 'dist', basename(path)), sideEffects: false };
    });
  },
};

export const BUNDLING = {
  absWorkingDir: ROOT,
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: UNBUNDLED,
  mainFields: ['module', 'main'],
  define: { THALWEG_VERSION: JSON.stringify(MANIFEST.version) },
  // Bundled CommonJS dependencies still call require() for Node's own modules.
  banner: {
    js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
  },
  plugins: [fromSources],
  metafile: true,
  logLevel: 'warning',
};

export const mainOf = (tool) => join(ROOT, 'tools', tool, 'src/main.ts');

/** Every `NAME.worker.ts`, to be found as `./NAME.worker.js` from any bundle. */
export const WORKERS = Object.fromEntries(
  PACKAGES.flatMap(({ folder }) =>
    readdirSync(join(folder, 'src'), { recursive: true })
      .filter((file) => file.endsWith('.worker.ts'))
      .map((file) => [basename(file, '.ts'), join(folder, 'src', file)]),
  ),
);
