import { DataError } from './errors.js';
import { count, lettersAndDigits, listSome, quote } from './wording.js';

/** R puts an X before a name that does not start with a letter, and a dot for other punctuation. */
const asInR = (name: string): string =>
  name.replace(/^(?!\p{L}|\.(?!\d))/u, 'X').replace(/[^\p{L}\p{N}._]/gu, '.');

/** The causes for which two spellings can be one name, the most specific first. */
const RESPELLINGS: [cause: string, simplify: (name: string) => string][] = [
  ['in case', (name) => name.toLowerCase()],
  ['as R rewrites names (read with check.names = FALSE)', asInR],
  [
    'as a spreadsheet rewrites numbers (format the column as text)',
    (name) => (/^\d[\d.]*(e[+-]?\d+)?$/i.test(name) ? String(Number(name) || name) : name),
  ],
  ['in case, punctuation or a leading X', (name) => lettersAndDigits(name.replace(/^X(?=\d)/, ''))],
];

/**
 * A clause to end a message about names that did not join, if some on each side are nearly the same,
 * and otherwise empty. Names that are on both sides are passed over, so whole lists may be given.
 */
export function spellingHint(names: Iterable<string>, others: Iterable<string>): string {
  const [left, right] = [new Set(names), new Set(others)];
  const alone = [...left].filter((name) => !right.has(name));
  const spare = [...right].filter((name) => !left.has(name));
  const found = RESPELLINGS.map(([cause, simplify]) => {
    const spareBy = new Map(spare.map((name) => [simplify(name), name]));
    const pairs = alone.flatMap((name) => {
      const other = simplify(name) && spareBy.get(simplify(name));
      return other ? [`${quote(name)} and ${quote(other)}`] : [];
    });
    return { cause, pairs };
  });
  const { cause, pairs } = found.reduce((a, b) => (b.pairs.length > a.pairs.length ? b : a));
  if (pairs.length === 0) return '';
  const more = pairs.length > 1 ? ` (and ${count(pairs.length - 1, 'more pair')})` : '';
  return `; ${pairs[0]}${more} differ only ${cause}, so spell them alike`;
}

type NameList = readonly [where: string, names: readonly string[]];

export function noNamesInCommon(...sides: [NameList, NameList]): DataError {
  const remedy =
    spellingHint(sides[0][1], sides[1][1]) ||
    '; inputs join by name, so use the same names in both';
  const examples = sides.map(([where, names]) => `in ${where}: ${listSome(names, 3) || 'none'}`);
  return new DataError(
    `no name in ${sides[0][0]} matches one in ${sides[1][0]}${remedy}\n${examples.join('; ')}`,
  );
}
