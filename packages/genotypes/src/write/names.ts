// How names are spelt in formats that cannot hold every one.
import { count, DataError, listSome, quote, type Log } from '@thalweg/cli/errors';
import { locusName, type Locus } from '../variant.js';

const BASES = 'ACGT';
/** For alleles that have no names. */
export const STAND_INS = ['A', 'G'];

export const asWord = (name: string): string =>
  name.replace(/[\s\p{Cc}]/gu, '_').replace(/^#(?=#|$)/, '_');

export const locusWord = (locus: Locus): string => asWord(locusName(locus));

/** Replaces what would divide a name in the format, and says so. */
export function fitSampleNames(
  samples: readonly string[],
  spaces: 'kept' | 'replaced',
  log: Log,
): string[] {
  const names = samples.map((name) =>
    spaces === 'kept' ? name.replace(/\p{Cc}/gu, '_') : asWord(name),
  );
  const changed = names.filter((name, i) => name !== samples[i]);
  const clash = changed.find((name) => names.indexOf(name) !== names.lastIndexOf(name));
  if (clash)
    throw new DataError(
      `this format has no spaces in names, so two samples would be ${quote(clash)}; rename one`,
    );
  if (changed.length > 0)
    log.warn(
      `this format cannot hold ${count(changed.length, 'name')}, now spelt ${listSome(changed)}`,
    );
  return names;
}

type Renamer = (names: readonly string[]) => readonly string[];

/** 1234 stand for ACGT, unless these loci have other numbers too, such as 0123 or repeat counts. */
export function baseNamer(loci: readonly Locus[]): Renamer {
  const isBase = (name: string): boolean => /^[1-4]$/.test(name);
  const isOtherNumber = (name: string): boolean => /^\d+$/.test(name) && !isBase(name);
  if (loci.some(({ alleleNames }) => alleleNames?.some(isOtherNumber))) return (names) => names;
  return (names) => (names.every(isBase) ? names.map((name) => BASES[Number(name) - 1]) : names);
}

/** Numbers stay, bases become 1234, and any others are numbered from 1. */
export function asNumbers(names: readonly string[]): readonly string[] {
  const areDistinct = new Set(names).size === names.length;
  if (areDistinct && names.every((name) => /^[1-9]\d{0,8}$/.test(name))) return names;
  if (areDistinct && names.every((name) => /^[ACGT]$/.test(name)))
    return names.map((name) => String(BASES.indexOf(name) + 1));
  return names.map((_, i) => String(i + 1));
}
