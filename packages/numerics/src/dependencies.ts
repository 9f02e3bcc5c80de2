import { UpdatableCholesky } from './updatable-cholesky.js';

export interface Dependencies {
  /** A largest set of independent columns. */
  independent: number[];
  /** Sets of columns whose coefficients can be traded against each other without changing the fit. */
  groups: number[][];
}

// Meant for Gram matrices of counts, where true pivots and coefficients are far above these.
const PIVOT_TOLERANCE = 1e-10;
const COEFFICIENT_TOLERANCE = 1e-6;

/** Finds which columns of a design are linear combinations of others, from its Gram matrix. */
export function findDependencies(gram: Float64Array, size: number): Dependencies {
  const factor = new UpdatableCholesky(gram, size);
  let groups: number[][] = [];
  const all = Array.from({ length: size }, (_, column) => column);
  for (const column of factor.addAll(all, PIVOT_TOLERANCE)) {
    const coefficients = factor.solve(gram.subarray(column * size, (column + 1) * size));
    const members = new Set([
      column,
      ...factor.columns.filter((other) => Math.abs(coefficients[other]) > COEFFICIENT_TOLERANCE),
    ]);
    const overlapping = groups.filter((group) => group.some((member) => members.has(member)));
    groups = groups.filter((group) => !overlapping.includes(group));
    groups.push([...new Set([...members, ...overlapping.flat()])].sort((a, b) => a - b));
  }
  return { independent: factor.columns, groups: groups.sort((a, b) => a[0] - b[0]) };
}
