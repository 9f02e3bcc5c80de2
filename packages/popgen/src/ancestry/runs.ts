// Choosing among runs, and lining up their columns.
import { munkres } from 'munkres';
import { groupBy } from '@thalweg/numerics';
import type { Ancestry } from './frequencies.js';
import type { SnmfRun } from './snmf.js';

export interface KSummary {
  k: number;
  runs: SnmfRun[];
  meanCrossEntropy: number;
  best: SnmfRun;
}

/** A sample with this much of the most that any has is typical of a population. */
const TYPICAL_SHARE = 0.75;

/** In the order of each population's first typical sample, so that separate calls agree. */
function inSampleOrder(q: Ancestry): Ancestry {
  const ranked = q.map((column) => {
    const most = column.reduce((a, b) => Math.max(a, b));
    const first = column.findIndex((share) => share >= TYPICAL_SHARE * most);
    return { column, first: most > 0 ? first : column.length, share: column[first] };
  });
  return ranked.sort((a, b) => a.first - b.first || b.share - a.share).map(({ column }) => column);
}

/** The order of the columns that is nearest to the reference in least squares. */
function alignColumns(q: Ancestry, reference: Ancestry): Ancestry {
  const costs = reference.map((wanted) =>
    q.map((column) => column.reduce((sum, share, i) => sum + (share - wanted[i]) ** 2, 0)),
  );
  return munkres(costs)
    .sort(([a], [b]) => a - b)
    .map(([, column]) => q[column]);
}

/** For each K in rising order, its runs with their columns aligned to those of the best. */
export function summariseRuns(all: readonly SnmfRun[]): KSummary[] {
  const sorted = all.toSorted((a, b) => a.k - b.k || a.run - b.run);
  return [...groupBy(sorted, ({ k }) => k)].map(([k, unaligned]) => {
    const least = Math.min(...unaligned.map(({ crossEntropy }) => crossEntropy));
    const bestAt = unaligned.findIndex(({ crossEntropy }) => crossEntropy === least);
    const reference = inSampleOrder(unaligned[bestAt].q);
    const runs = unaligned.map((run) => ({ ...run, q: alignColumns(run.q, reference) }));
    const meanCrossEntropy = runs.reduce((sum, run) => sum + run.crossEntropy, 0) / runs.length;
    return { k, runs, meanCrossEntropy, best: runs[bestAt] };
  });
}

/**
 * Each K's mean cross-entropy. One mask is easier than another by more than one K is
 * better, so only the masks that every K has count, if there are any.
 */
export function comparableEntropies(summaries: readonly KSummary[]): number[] {
  const maskOf = ({ seed, run }: SnmfRun): string => `${seed} ${run}`;
  const isShared = (run: SnmfRun): boolean =>
    summaries.every(({ runs }) => runs.map(maskOf).includes(maskOf(run)));
  return summaries.map(({ runs, meanCrossEntropy }) => {
    const shared = runs.filter(isShared);
    return shared.length > 0
      ? shared.reduce((sum, run) => sum + run.crossEntropy, 0) / shared.length
      : meanCrossEntropy;
  });
}

export function bestK(summaries: readonly KSummary[]): KSummary {
  const scores = comparableEntropies(summaries);
  return summaries[scores.indexOf(Math.min(...scores))];
}
