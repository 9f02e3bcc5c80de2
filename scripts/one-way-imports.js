// An ESLint rule: imports run down the table of layers in docs/architecture.md.
import { dirname, relative, resolve, sep } from 'node:path';

const ROOT = resolve(import.meta.dirname, '..');

/** From the top down. Tools are above them all, and import no other tool. */
export const PACKAGE_ORDER = [
  ...['resistance-files', 'association-files', 'landscape-files', 'streamtree-files'],
  ...['popgen-files', 'plot-files'],
  ...[
    'plots',
    'landscape',
    'association',
    'resistance',
    'streamtree',
    'popgen',
    'simulate',
    'network',
  ],
  ...['geo', 'genotypes', 'tables'],
  ...['numerics', 'cli'],
];

const ownerOf = (path) => relative(ROOT, path).split(sep).slice(0, 2);

function faultOf(file, specifier) {
  const [top, own] = ownerOf(file);
  if (specifier.startsWith('.')) {
    const stays = ownerOf(resolve(dirname(file), specifier)).join() === [top, own].join();
    return stays ? undefined : `${specifier} is outside ${own}; import a package by its name`;
  }
  const [, name] = /^@thalweg\/([^/]+)/.exec(specifier) ?? [];
  const place = top === 'tools' ? -1 : PACKAGE_ORDER.indexOf(own);
  if (name && top === 'packages' && place < 0) return `give ${own} a place in PACKAGE_ORDER`;
  if (name && PACKAGE_ORDER.indexOf(name) <= place) return `${name} is not below ${own}`;
}

export const oneWayImports = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    function check({ source }) {
      const message = typeof source?.value === 'string' && faultOf(context.filename, source.value);
      if (message) context.report({ node: source, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
