// Builds what package.json exports: bundles that share their code, and declarations.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';
import { BUNDLING } from './bundling.js';
import { shipTypes } from './third-party.js';
import { MANIFEST, ROOT, sourceOf } from './workspace.js';

const SOURCES = join(ROOT, 'packages');

const ENTRY_POINTS = Object.fromEntries(
  Object.values(MANIFEST.exports)
    .filter(({ types }) => types)
    .map(({ types, default: bundle }) => [
      basename(bundle, '.js'),
      join(SOURCES, relative('dist/types', types)).replace(/\.d\.ts$/, '.ts'),
    ]),
);

/** Of the entry points, and of the files that they name in turn. */
function writeDeclarations(folder) {
  const settings = JSON.parse(readFileSync(join(ROOT, 'tsconfig.base.json'), 'utf8'));
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...settings.compilerOptions, declaration: true, emitDeclarationOnly: true, noCheck: true },
    ROOT,
  );
  const sources = new Set(Object.values(ENTRY_POINTS));
  // Reached only through node_modules, a file would count as another's and not be emitted.
  const roots = ts.sys.readDirectory(SOURCES, ['.ts'], ['**/node_modules'], ['*/src']);
  const program = ts.createProgram(roots, {
    ...options,
    typeRoots: [join(ROOT, 'node_modules/@types')],
  });

  function declarationOf(source) {
    if (!existsSync(source)) return readFileSync(source.replace(/ts$/, 'd.ts'), 'utf8');
    let text;
    program.emit(program.getSourceFile(source), (_, emitted) => (text = emitted));
    return text;
  }

  for (const source of sources) {
    const text = declarationOf(source).replace(
      /(?<=(?:from |import ?\(?)['"])[^'"\s]+(?=['"])/g,
      (name) => {
        if (name.startsWith('node:')) return name;
        if (!/^\.|^@thalweg\//.test(name)) {
          shipTypes(name, source, folder);
          return name;
        }
        const target =
          name[0] === '.' ? resolve(dirname(source), name).replace(/js$/, 'ts') : sourceOf(name);
        sources.add(target);
        return `./${relative(dirname(source), target).replace(/ts$/, 'js')}`;
      },
    );
    const path = join(folder, relative(SOURCES, source)).replace(/ts$/, 'd.ts');
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }\n');
}

/** Returns the files that went into the bundles. */
export async function buildLibrary(dist) {
  const outdir = join(dist, 'lib');
  const { metafile } = await build({
    ...BUNDLING,
    entryPoints: ENTRY_POINTS,
    outdir,
    splitting: true,
  });
  writeDeclarations(join(dist, 'types'));
  return Object.keys(metafile.inputs);
}
