// esbuild plugins that put off loading what most calls of a tool never use.
import { isBuiltin } from 'node:module';
import { UNBUNDLED } from './bundling.js';

const SLOW_BUILTIN =
  /^(node:)?(child_process|crypto|\w+\/promises|readline|tty|v8|vm|worker_threads|zlib)$/;
const LARGE_BUILTIN = /^(node:)?(buffer|fs|module|os|path|url|util)$/;

/** At each import, esbuild copies a module's own properties, but leaves its prototype alone. */
function standIn(path) {
  const real = `require('${path}')`;
  if (LARGE_BUILTIN.test(path)) return `module.exports = Object.create(${real});`;
  if (!SLOW_BUILTIN.test(path)) return `module.exports = ${real};`;
  return `let loaded;
    module.exports = Object.create(new Proxy({}, { get: (_, name) => (loaded ??= ${real})[name] }));`;
}

/** A script cannot import, so what is not bundled is required: Node's slow modules at their first use. */
export const requiredExternals = {
  name: 'required-externals',
  setup(build) {
    build.onResolve({ filter: /^[a-z][\w:/]*$/ }, ({ path, kind }) =>
      (isBuiltin(path) && kind !== 'require-call') ||
      (UNBUNDLED.includes(path) && kind === 'import-statement')
        ? { path, namespace: 'required', sideEffects: false }
        : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'required' }, ({ path }) => ({
      contents: standIn(path),
    }));
  },
};

/** yargs lays out its help with two functions whose Unicode tables take as long to load as Node. */
export const lazyHelp = {
  name: 'lazy-help',
  setup(build) {
    build.onResolve({ filter: /^(cliui|string-width)$/ }, ({ path, importer, resolveDir }) =>
      importer.endsWith('platform-shims/esm.mjs')
        ? { path, namespace: 'lazy', pluginData: resolveDir }
        : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'lazy' }, ({ path, pluginData }) => ({
      contents: `export default (...args) => require('${path}').default(...args);`,
      resolveDir: pluginData,
    }));
  },
};

/** A library that is imported on demand is left out, and `libraries` says how to build it apart. */
export const librariesApart = (libraries) => ({
  name: 'libraries-apart',
  setup(build) {
    build.onResolve({ filter: /^[@\w]/ }, ({ path, kind, resolveDir }) => {
      const isOurs = path.startsWith('@thalweg/');
      if (kind !== 'dynamic-import' || isOurs || isBuiltin(path) || UNBUNDLED.includes(path))
        return;
      const file = `${path.replace(/\W+/g, '-')}.library.js`;
      libraries.set(file, { contents: `export default () => import('${path}');`, resolveDir });
      return { path: `./${file}`, external: true };
    });
  },
});

/** Rewrites the `import()` calls that are left in a bundle, which a script cannot make. */
export const withoutImports = (code) =>
  code
    .replace(/\bimport\("[^"]+\.library\.js"\)/g, '$&.then((library) => library.default())')
    .replace(/(?<![.\w])import\((?="[^"]+"\))/g, 'importModule(');
