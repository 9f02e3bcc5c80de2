import { count, listSome, spellingHint, type Log } from '@thalweg/cli/errors';
import { compareNames, selectNames, type AggregatorName, type PairMatrix } from '@thalweg/numerics';
import type { PopulationMap } from '@thalweg/tables';
import { matchPopulations, poolDistances } from './populations.js';

export interface AdaptOptions {
  populations?: PopulationMap;
  popAgg?: AggregatorName;
  /** Sets negative distances to 0, before any pooling. */
  coerce?: boolean;
}

function settleNegatives(matrix: PairMatrix, coerce: boolean, log: Log): PairMatrix {
  const negatives = matrix.values.filter((value) => value < 0).length / 2;
  if (negatives === 0) return matrix;
  const what = count(negatives, 'negative distance');
  log.note(coerce ? `set ${what} to 0` : `kept ${what}; --coercemat sets them to 0`);
  return coerce ? { ...matrix, values: matrix.values.map((value) => Math.max(0, value)) } : matrix;
}

function selectPopulations(matrix: PairMatrix, wanted: ReadonlySet<string>, log: Log): PairMatrix {
  const unlisted = matrix.names.filter((name) => !wanted.has(name));
  if (unlisted.length > 0) log.note(`left out, for not being listed: ${listSome(unlisted)}`);
  const absent = [...wanted].filter((name) => !matrix.names.includes(name));
  if (absent.length > 0)
    log.warn(
      `listed, but not in the matrix: ${listSome(absent)}${spellingHint(wanted, matrix.names)}`,
    );
  return selectNames(matrix, matrix.names.filter((name) => wanted.has(name)).sort(compareNames));
}

/** Readies distances computed elsewhere: those of samples are pooled, those of populations selected. */
export function adaptMatrix(
  source: PairMatrix,
  { populations, popAgg = 'ARITH', coerce = false }: AdaptOptions,
  log: Log,
): PairMatrix {
  const matrix = settleNegatives(source, coerce, log);
  if (!populations) return matrix;

  const populationNames = new Set(populations.values());
  const asPopulations = matrix.names.filter((name) => populationNames.has(name)).length;
  const asSamples = matrix.names.filter((name) => populations.has(name)).length;
  // Numbered samples and numbered populations can share names, so the fuller match decides.
  if (asPopulations > 0 && asPopulations >= asSamples) {
    log.note('the names in the matrix are those of populations, so nothing is pooled');
    return selectPopulations(matrix, populationNames, log);
  }
  return poolDistances(
    matrix,
    matchPopulations(matrix.names, populations, 'the matrix', log),
    popAgg,
  );
}
