import { DataError, listSome, spellingHint, type Log } from '@thalweg/cli/errors';
import { namesOf, withVariables, type Source } from './source.js';

function findPartner(
  { name, alias }: { name: string; alias?: string },
  own: Source,
  other: Source,
): number {
  const byName = namesOf(other).indexOf(name);
  if (byName >= 0) return byName;
  const labelled = (source: Source, label?: string): number[] =>
    source.variables.flatMap((each, j) =>
      label && [each.name, 'alias' in each && each.alias].includes(label) ? [j] : [],
    );
  const telling = [name, alias].find(
    (label) => labelled(own, label).length === 1 && labelled(other, label).length === 1,
  );
  return labelled(other, telling)[0] ?? -1;
}

/** The other source's variables in the order of `present`. It may have more only if `mayHaveMore`. */
export function pairVariables(
  present: Source,
  other: Source,
  mayHaveMore: boolean,
  log: Log,
): Source {
  const [wanted, offered] = [namesOf(present), namesOf(other)];
  const partners = present.variables.map((variable) => findPartner(variable, present, other));
  const lacking = wanted.filter((_, j) => partners[j] < 0 || partners.indexOf(partners[j]) < j);
  const extra = offered.filter((_, j) => !partners.includes(j));
  if (lacking.length > 0 || (extra.length > 0 && !mayHaveMore)) {
    throw new DataError(
      `its variables do not match those of ${present.name}; they pair by name, so rename them, name rasters as in bio1=FILE, or choose with --variables\n` +
        `missing: ${listSome(lacking, 10) || 'none'}; unmatched: ${listSome(extra, 10) || 'none'}${spellingHint(lacking, extra)}`,
      other.name,
    );
  }
  const renamed = wanted.flatMap((name, j) =>
    name === offered[partners[j]] ? [] : [`${name} with ${offered[partners[j]]}`],
  );
  if (renamed.length > 0) log.note(`paired by the names of their bands: ${listSome(renamed, 20)}`);
  if (
    other.kind === 'rasters' &&
    wanted.length > 1 &&
    offered.every((name) => /^band\d+$/.test(name))
  ) {
    log.warn(
      `${other.name}: its bands have no names, and pair by position; name them as in a,b=FILE`,
    );
  }
  return withVariables(other, partners);
}
