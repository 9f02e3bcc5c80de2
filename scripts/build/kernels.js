import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const FLAGS = '-O3 --noAssert --runtime stub --importMemory --use abort= --enable simd -o out.wasm';

/** Each assembly/NAME.ts of a package is AssemblyScript, and becomes the bytes that dist/NAME.wasm.js exports. */
export async function compileKernels(folder) {
  const sources = join(folder, 'assembly');
  for (const file of existsSync(sources) ? readdirSync(sources) : []) {
    if (!/^[\w-]+\.ts$/.test(file)) continue;
    const { default: asc } = await import('assemblyscript/asc');
    let binary;
    const words = [`assembly/${file}`, '--baseDir', folder, ...FLAGS.split(' ')];
    const { error, stderr } = await asc.main(words, {
      writeFile: (_, contents) => (binary = contents),
    });
    if (error) throw new Error(stderr.toString());
    const base64 = Buffer.from(binary).toString('base64');
    mkdirSync(join(folder, 'dist'), { recursive: true });
    writeFileSync(
      join(folder, 'dist', file.replace(/ts$/, 'wasm.js')),
      `export default Buffer.from('${base64}', 'base64');\n`,
    );
  }
}
