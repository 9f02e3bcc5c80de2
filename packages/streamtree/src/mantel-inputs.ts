import {
  count,
  DataError,
  listSome,
  noNamesInCommon,
  spellingHint,
  type Log,
} from '@thalweg/cli/errors';
import {
  compareNames,
  createPairMatrix,
  pairValues,
  selectNames,
  smallestPositive,
  type PairMatrix,
} from '@thalweg/numerics';
import { standardise } from './mantel-statistic.js';

/** A matrix, and what to call it in a message. */
export interface LabelledMatrix {
  label: string;
  matrix: PairMatrix;
}

/** In sorted order, so that a seed gives one result however the files are arranged. */
export function joinByName(inputs: readonly LabelledMatrix[], log: Log): PairMatrix[] {
  const [first] = inputs;
  let names = [...first.matrix.names].sort(compareNames);
  for (const { label, matrix } of inputs.slice(1)) {
    const present = new Set(matrix.names);
    if (!first.matrix.names.some((name) => present.has(name))) {
      throw noNamesInCommon([first.label, first.matrix.names], [label, matrix.names]);
    }
    names = names.filter((name) => present.has(name));
  }
  const hintFor = (own: readonly string[]): string =>
    inputs.map(({ matrix }) => spellingHint(own, matrix.names)).find(Boolean) ?? '';
  if (names.length < 3) {
    throw new DataError(
      `only ${count(names.length, 'name')} in all the matrices (${listSome(names)}); ` +
        `the test needs three or more${hintFor(first.matrix.names)}`,
      first.label,
    );
  }
  const shared = new Set(names);
  return inputs.map(({ label, matrix }) => {
    const extra = matrix.names.filter((name) => !shared.has(name));
    if (extra.length > 0) {
      log.warn(
        `${label}: left out ${count(extra.length, 'name')} not in every matrix: ${listSome(extra)}${hintFor(matrix.names)}`,
      );
    }
    return checked(selectNames(matrix, names), label, log);
  });
}

function checked(matrix: PairMatrix, label: string, log: Log): PairMatrix {
  const values = pairValues(matrix);
  const known = values.includes(NaN) ? values.filter((value) => !Number.isNaN(value)) : values;
  if (known.length === 0 || standardise(known).includes(NaN)) {
    throw new DataError(
      'its distances are constant or NA, so no correlation exists; check how it was made',
      label,
    );
  }
  if (known.length < values.length) {
    log.warn(`${label}: left out ${count(values.length - known.length, 'NA pair')}`);
  }
  return matrix;
}

export function logarithm(matrix: PairMatrix, label: string): PairMatrix {
  const { names, values } = matrix;
  const floor = smallestPositive(matrix);
  return createPairMatrix(names, (i, j) => {
    const d = values[i * names.length + j];
    if (!(d < 0)) return Math.log(Math.max(d, floor));
    throw new DataError(
      `${names[i]} to ${names[j]} is ${d}, which has no logarithm; ` +
        'put the geographic distances second, or leave out --and-log',
      label,
    );
  });
}
