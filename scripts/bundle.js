// Bundles every tool into dist/lib and gives each an executable in dist/bin.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const { bin, version } = JSON.parse(readFileSync('package.json', 'utf8'));
const tools = Object.keys(bin);

const options = {
  outdir: 'dist/lib',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // These load files from beside their own.
  external: ['tinypool', 'pdfkit', 'fontkit'],
  mainFields: ['module', 'main'],
  define: { THALWEG_VERSION: JSON.stringify(version) },
  // Bundled CommonJS dependencies still call require() for Node's own modules.
  banner: {
    js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
  },
  logLevel: 'warning',
};

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/bin', { recursive: true });
for (const tool of tools) {
  // Built together, the tools would share chunks, and each load libraries that only another uses.
  const entryPoints = { [tool]: `tools/${tool}/dist/main.js` };
  const worker = `tools/${tool}/dist/${tool}.worker.js`;
  if (existsSync(worker)) entryPoints[`${tool}.worker`] = worker;
  await build({ ...options, entryPoints });
  writeFileSync(bin[tool], `#!/usr/bin/env node\nimport '../lib/${tool}.js';\n`, { mode: 0o755 });
}
