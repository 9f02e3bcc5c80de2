import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { ownSidePath, sidePath } from '../formats.js';

/** These take their loci's names from a side file by position, so they would believe any. */
const BY_ORDER: Record<string, string[]> = { '.vcfsnp': ['.geno', '.lfmm'], '.map': ['.ped'] };
const BY_NAME: Record<string, string[]> = {
  '.vcfsnp': ['.ancestrymap', '.dosage', '.raw', '.tsv', '.csv'],
  '.map': [],
};

export interface SidePlace {
  pathOf: (extension: string) => string;
  /** The same lines are there already, for another file. */
  isWritten: boolean;
}

/**
 * LEA and PLINK look for `x.vcfsnp` beside `x.lfmm`. Where `x.geno` would read that too, and has
 * other loci, it becomes `x.lfmm.vcfsnp`.
 */
export function placeSideFiles(
  path: string,
  extension: string,
  lines: readonly string[],
  inputLocusFile?: string,
): SidePlace {
  const own = { pathOf: (each: string) => ownSidePath(path, each), isWritten: false };
  const usual = { pathOf: (each: string) => sidePath(path, each), isWritten: false };
  if (existsSync(own.pathOf(extension))) return own;

  const shared = usual.pathOf(extension);
  const exists = existsSync(shared);
  const isReadByAnother = [...BY_ORDER[extension], ...(exists ? BY_NAME[extension] : [])]
    .map(usual.pathOf)
    .filter((other) => other !== own.pathOf('') && !existsSync(ownSidePath(other, extension)))
    .some((other) => existsSync(other) || existsSync(`${other}.gz`));
  const isInput = !!inputLocusFile && resolve(inputLocusFile) === resolve(shared);
  if (!isReadByAnother && !isInput) return usual;
  const isSame = exists && readFileSync(shared, 'utf8') === lines.join('');
  return isSame ? { ...usual, isWritten: true } : own;
}
