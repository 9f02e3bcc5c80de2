import type { NormalEquations } from './least-squares.js';
import { UpdatableCholesky } from './updatable-cholesky.js';

// Both are relative, and a little above what rounding alone produces.
const PIVOT_TOLERANCE = 1e-13;
const GRADIENT_TOLERANCE = 1e-13;

/** Fewer candidates than this are freed one at a time. */
const LEAST_IN_BULK = 8;

/** Frees these columns, and then sheds the negative ones in bulk until there are none. */
function freeInBulk(
  factor: UpdatableCholesky,
  moment: Float64Array,
  columns: readonly number[],
): Float64Array {
  factor.addAll(columns, PIVOT_TOLERANCE);
  for (;;) {
    const solution = factor.solve(moment);
    const negative = factor.columns.filter((column) => solution[column] <= 0);
    if (negative.length === 0) return solution;
    factor.removeAll(negative, PIVOT_TOLERANCE);
  }
}

/** Most columns end up positive, so start from all. Bulk steps go on while they halve what is left. */
function feasibleStart(factor: UpdatableCholesky, equations: NormalEquations): Float64Array {
  const { moment } = equations;
  for (let wanted = [...moment.keys()]; ;) {
    const solution = freeInBulk(factor, moment, wanted);
    const left = candidates(equations, solution);
    if (left.length < LEAST_IN_BULK || 2 * left.length > wanted.length) return solution;
    wanted = left;
  }
}

/** The columns held at zero whose release would lower the error, the most promising first. */
function candidates({ gram, moment }: NormalEquations, solution: Float64Array): number[] {
  const n = moment.length;
  const found: { column: number; gain: number }[] = [];
  for (let column = 0; column < n; column++) {
    if (solution[column] > 0) continue;
    let gradient = moment[column];
    let magnitude = Math.abs(gradient);
    for (let j = 0; j < n; j++) {
      const term = gram[column * n + j] * solution[j];
      gradient -= term;
      magnitude += Math.abs(term);
    }
    if (gradient > GRADIENT_TOLERANCE * magnitude) {
      found.push({ column, gain: gradient ** 2 / gram[column * n + column] });
    }
  }
  return found.sort((a, b) => b.gain - a.gain).map(({ column }) => column);
}

/** Frees the first candidate that rounding does not rule out, and gives the new free optimum. */
function releaseOne(
  factor: UpdatableCholesky,
  equations: NormalEquations,
  solution: Float64Array,
): Float64Array | undefined {
  for (const column of candidates(equations, solution)) {
    if (!factor.add(column, PIVOT_TOLERANCE)) continue;
    const target = factor.solve(equations.moment);
    if (target[column] > 0) return target;
    factor.remove(column);
  }
  return undefined;
}

/** Moves towards the target until a value reaches zero and pins that one. False if none does. */
function pinBlocker(
  factor: UpdatableCholesky,
  solution: Float64Array,
  target: Float64Array,
): boolean {
  let step = Infinity;
  let blocker = -1;
  for (const column of factor.columns) {
    if (target[column] > 0) continue;
    const room = solution[column] && solution[column] / (solution[column] - target[column]);
    if (room < step) [step, blocker] = [room, column];
  }
  if (blocker < 0) return false;
  for (const column of factor.columns) {
    solution[column] = Math.max(0, solution[column] + step * (target[column] - solution[column]));
  }
  solution[blocker] = 0;
  factor.remove(blocker);
  return true;
}

/**
 * Non-negative least squares by the active-set method of Lawson & Hanson (1974), on the normal
 * equations. Columns may be dependent; the result is then one of the optimal solutions.
 */
export function solveNonNegative(equations: NormalEquations): Float64Array {
  const { gram, moment } = equations;
  const factor = new UpdatableCholesky(gram, moment.length);
  let solution = feasibleStart(factor, equations);
  // The error falls at every round, so a set of free columns recurs only through rounding.
  const visited = new Set<string>();
  for (;;) {
    let target = releaseOne(factor, equations, solution);
    if (!target) return solution;
    while (pinBlocker(factor, solution, target)) target = factor.solve(moment);
    solution = target;
    const freeColumns = solution.map(Math.sign).join('');
    if (visited.has(freeColumns)) return solution;
    visited.add(freeColumns);
  }
}
