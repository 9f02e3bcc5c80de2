// Compiles the package in this folder from src to dist. `tsc` checks the types of all at once.
import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const entryPoints = readdirSync('src', { recursive: true })
  .filter((file) => /(?<!\.d)\.ts$/.test(file))
  .map((file) => `src/${file}`);

rmSync('dist', { recursive: true, force: true });
await build({ entryPoints, outbase: 'src', outdir: 'dist', format: 'esm', target: 'node20' });

// Each assembly/NAME.ts is AssemblyScript, and becomes the bytes that dist/NAME.wasm.js exports.
for (const file of existsSync('assembly') ? readdirSync('assembly') : []) {
  if (!/^[\w-]+\.ts$/.test(file)) continue;
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const flags =
    '-O3 --noAssert --runtime stub --importMemory --use abort= --enable simd -o out.wasm';
  const { error, stderr } = await asc.main([`assembly/${file}`, ...flags.split(' ')], {
    writeFile: (_, contents) => (binary = contents),
  });
  if (error) throw new Error(stderr.toString());
  const base64 = Buffer.from(binary).toString('base64');
  writeFileSync(
    `dist/${file.replace(/ts$/, 'wasm.js')}`,
    `export default Buffer.from('${base64}', 'base64');\n`,
  );
}
