// Other people's packages: those that are shipped as they are, and the notices for all.
import { cpSync, existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { UNBUNDLED } from './bundling.js';
import { manifestIn, ROOT } from './workspace.js';

/** Packages of which only these files are read. */
const PARTLY_SHIPPED = {
  '@resvg/resvg-wasm': ['index_bg.wasm'],
  'dejavu-fonts-ttf': ['ttf/DejaVuSansCondensed.ttf'],
  'gdal3.js': [
    'node.js',
    'dist/package/gdal3.node.js',
    'dist/package/gdal3WebAssembly.wasm',
    'dist/package/gdal3WebAssembly.data',
  ],
};
const NOT_RUN = /(^|\/)node_modules$|\.(map|d\.[cm]?ts)$/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

function folderOf(name, from) {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return realpathSync(folder);
  if (dirname(from) === from) throw new Error(`${name} is not installed`);
  return folderOf(name, dirname(from));
}

/** Copies them into `dist`, so that installing downloads nothing more. Returns their folders. */
export function shipPackages(dist) {
  const topmost = new Map(UNBUNDLED.map((name) => [name, folderOf(name, ROOT)]));
  const shipped = [];

  function ship(name, folder, parent) {
    const target = join(parent, 'node_modules', name);
    cpSync(folder, target, {
      recursive: true,
      filter: (path) => !NOT_RUN.test(relative(folder, path)),
    });
    shipped.push(folder);
    for (const needed of Object.keys(manifestIn(folder).dependencies ?? {})) {
      const found = folderOf(needed, folder);
      if (!topmost.has(needed)) topmost.set(needed, found);
      else if (topmost.get(needed) !== found) ship(needed, found, target);
    }
  }

  for (const [name, folder] of topmost) ship(name, folder, dist);
  for (const [name, files] of Object.entries(PARTLY_SHIPPED)) {
    const folder = folderOf(name, ROOT);
    for (const file of ['package.json', ...files]) {
      cpSync(join(folder, file), join(dist, 'node_modules', name, file));
    }
    shipped.push(folder);
    // gdal3.js is itself a bundle.
    for (const inside of Object.keys(manifestIn(folder).dependencies ?? {}))
      shipped.push(folderOf(inside, folder));
  }
  return shipped;
}

/** For a bundled package whose types show in the declarations of `source`. */
export function shipTypes(name, source, parent) {
  const folder = folderOf(name, dirname(source));
  for (const file of readdirSync(folder, { recursive: true })) {
    if (!/^package\.json$|\.d\.m?ts$/.test(file)) continue;
    cpSync(join(folder, file), join(parent, 'node_modules', name, file));
  }
}

/** The folders of the packages from which these files come. */
export const packagesOf = (files) =>
  files.flatMap((file) => {
    const [folder] = /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file) ?? [];
    return folder ? [resolve(ROOT, folder)] : [];
  });

function heading(folder) {
  const { name, version, license, repository, author } = manifestIn(folder);
  const facts = [license, author?.name ?? author, repository?.url ?? repository].filter(Boolean);
  return `${name} ${version}: ${facts.join('; ')}`;
}

const licenceText = (folder) =>
  readdirSync(folder)
    .filter((file) => LICENCE_FILE.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim())
    .join('\n\n');

/** Packages with one and the same text share it. */
export function formatNotices(folders) {
  const byText = new Map();
  for (const folder of [...new Set(folders)].sort()) {
    const text = licenceText(folder);
    byText.set(text, [...(byText.get(text) ?? []), heading(folder)]);
  }
  const notices = [...byText].map(([text, names]) => `${names.join('\n')}\n\n${text}\n`);
  const preface = readFileSync(join(import.meta.dirname, 'notices.txt'), 'utf8');
  return [preface, ...notices].join(`\n${'='.repeat(80)}\n`);
}
