// What the build needs to know of the packages and tools in this checkout.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');

export const manifestIn = (folder) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

export const MANIFEST = manifestIn(ROOT);

export const TOOLS = Object.keys(MANIFEST.bin);

/** Each package's manifest, with its `folder`. */
export const PACKAGES = ['packages', 'tools']
  .flatMap((top) => readdirSync(join(ROOT, top)).map((name) => join(ROOT, top, name)))
  .filter((folder) => existsSync(join(folder, 'package.json')))
  .map((folder) => ({ ...manifestIn(folder), folder }));

/** The source file behind a name such as `@thalweg/cli/io`. */
export function sourceOf(specifier) {
  const [, name, rest] = /^(@thalweg\/[^/]+)(.*)/.exec(specifier);
  const { folder, exports } = PACKAGES.find((each) => each.name === name);
  return join(folder, exports[`.${rest}`].types);
}

/** Lets tests import any package. package.json cannot list them, since npm cannot read `workspace:*`. */
export function linkPackages(root) {
  for (const { name, folder } of PACKAGES) {
    const link = join(root, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    rmSync(link, { force: true });
    symlinkSync(join('../..', relative(ROOT, folder)), link);
  }
}

export async function inScratch(work) {
  const folder = mkdtempSync(join(realpathSync(tmpdir()), 'thalweg-build-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
