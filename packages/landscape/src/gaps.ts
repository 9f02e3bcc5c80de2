import { count, listSome, type Log } from '@thalweg/cli/errors';
import type { Grid } from '@thalweg/geo';
import type { Parts } from './parts.js';
import type { Patch } from './patches.js';
import { straightDistance } from './surface.js';

export interface GapRules {
  threshold?: number;
  /** Give a pair with no route its straight distance. */
  fallsBack: boolean;
}

const MOST_NAMED = 10;

function describeGroups(patches: readonly Patch[], { partOf }: Parts): string {
  const groups = [...new Set(partOf)]
    .filter((part) => part >= 0)
    .map((part) => patches.filter((_, i) => partOf[i] === part).map(({ id }) => id))
    .sort((a, b) => a.length - b.length)
    .map((ids) => `{${listSome(ids)}}`);
  return groups.length > 1 ? `\nbarriers divide the patches: ${listSome(groups, MOST_NAMED)}` : '';
}

/** Replaces, in place and with a report, the values of the pairs that are not joined or too far apart. */
export function settleGaps(
  values: Float64Array,
  patches: readonly Patch[],
  parts: Parts,
  grid: Grid,
  { threshold = Infinity, fallsBack }: GapRules,
  log: Log,
): void {
  const { partOf, isSymmetric } = parts;
  const n = patches.length;
  const named: string[] = [];
  let [unjoined, beyond] = [0, 0];
  for (let at = 0; at < values.length; at++) {
    const [i, j] = [Math.floor(at / n), at % n];
    if (i === j) values[at] = 0;
    const isCounted = i < j || !isSymmetric;
    const isApart = partOf[i] < 0 || partOf[i] !== partOf[j];
    if (values[at] === Infinity && (isApart || threshold === Infinity)) {
      values[at] = fallsBack ? straightDistance(grid, patches[i].point, patches[j].point) : NaN;
      if (isCounted && ++unjoined <= MOST_NAMED) named.push(`${patches[i].id} to ${patches[j].id}`);
    }
    if (values[at] > threshold) {
      values[at] = NaN;
      if (isCounted) beyond++;
    }
  }
  if (beyond > 0) log.note(`NA for ${count(beyond, 'pair')} beyond --threshold`);
  if (unjoined === 0) return;
  const more = unjoined > named.length ? ` and ${unjoined - named.length} more` : '';
  const [outcome, advice] = fallsBack
    ? ['straight (euclidean) distances', 'these are lengths, not costs']
    : ['NA', 'see --geometry-out and --fallback'];
  log.warn(
    `${outcome} for ${count(unjoined, 'pair')} with no route: ${named.join(', ')}${more}; ${advice}` +
      describeGroups(patches, parts),
  );
}
