import { dot } from './dot.js';

/** Returns the value at `point`, and fills in `gradient`. Infinity marks a point to avoid. */
export type Objective = (point: Float64Array, gradient: Float64Array) => number;

// The weak Wolfe conditions.
const ENOUGH_DECREASE = 1e-4;
const ENOUGH_FLATTENING = 0.9;
const MOST_TRIALS = 14;
const FIRST_STEP_LENGTH = 0.2;
const STALLS_TO_STOP = 3;

function multiply(matrix: Float64Array, vector: Float64Array, product: Float64Array): void {
  const n = vector.length;
  for (let i = 0; i < n; i++) {
    let sum = 0;
    for (let j = 0; j < n; j++) sum += matrix[i * n + j] * vector[j];
    product[i] = sum;
  }
}

/**
 * BFGS with a bisecting weak Wolfe line search, which also copes with kinks (Lewis & Overton 2013).
 * Moves `point` to a local minimum and returns the value there. It stops once steps gain less than
 * `tolerance`.
 */
export function minimise(
  objective: Objective,
  point: Float64Array,
  { tolerance, mostSteps }: { tolerance: number; mostSteps: number },
): number {
  const n = point.length;
  const [gradient, trial, trialGradient, downhill, move, turn, mapped] = Array.from(
    { length: 7 },
    () => new Float64Array(n),
  );
  let value = objective(point, gradient);
  const inverseHessian = new Float64Array(n * n);
  const firstScale = FIRST_STEP_LENGTH / Math.sqrt(dot(gradient, gradient));
  if (!Number.isFinite(value + firstScale)) return value;
  for (let i = 0; i < n; i++) inverseHessian[i * n + i] = firstScale;

  /** Leaves the last point tried in `trial`, and returns its value if it is low enough. */
  function searchLine(slope: number): number | undefined {
    let [short, long, length] = [0, Infinity, 1];
    for (let tries = 1; ; tries++) {
      for (let i = 0; i < n; i++) trial[i] = point[i] - length * downhill[i];
      const found = objective(trial, trialGradient);
      if (!(found < value - ENOUGH_DECREASE * length * slope)) long = length;
      else if (tries >= MOST_TRIALS) return found;
      else if (dot(trialGradient, downhill) > ENOUGH_FLATTENING * slope) short = length;
      else return found;
      if (tries < MOST_TRIALS) length = long === Infinity ? 2 * length : (short + long) / 2;
      else if (short > 0 && length !== short) length = short;
      else return undefined;
    }
  }

  function learnCurvature(): void {
    const curvature = dot(move, turn);
    if (!(curvature > 0)) return;
    multiply(inverseHessian, turn, mapped);
    const stretch = 1 + dot(turn, mapped) / curvature;
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) {
        inverseHessian[i * n + j] +=
          (stretch * move[i] * move[j] - mapped[i] * move[j] - move[i] * mapped[j]) / curvature;
      }
    }
  }

  for (let step = 0, stalls = 0; step < mostSteps && stalls < STALLS_TO_STOP; step++) {
    multiply(inverseHessian, gradient, downhill);
    const slope = dot(gradient, downhill);
    const found = slope > 0 ? searchLine(slope) : undefined;
    if (found === undefined) break;
    for (let i = 0; i < n; i++) {
      move[i] = trial[i] - point[i];
      turn[i] = trialGradient[i] - gradient[i];
    }
    learnCurvature();
    stalls = value - found < tolerance ? stalls + 1 : 0;
    value = found;
    point.set(trial);
    gradient.set(trialGradient);
  }
  return value;
}
