/** The statistic at p = 0.01. */
export const USUAL_CRITICAL_POINT = 2.0234;
const LEAST_EIGENVALUE = 1e-8;

/** For each eigenvalue but the last, its statistic among those from it down (Patterson et al. 2006). */
export function tracyWidomStatistics(eigenvalues: readonly number[]): number[] {
  const statistics: number[] = [];
  let [sum, squares] = [0, 0];
  for (let axis = eigenvalues.length - 1, left = 1; axis >= 0; axis--, left++) {
    const value = Math.max(eigenvalues[axis], LEAST_EIGENVALUE);
    sum += value;
    squares += value * value;
    if (left === 1) continue;
    const markers = (left * (left + 2)) / ((left * left * squares) / (sum * sum) - left);
    const [rootMarkers, rootLeft] = [Math.sqrt(markers - 1), Math.sqrt(left)];
    const edge = rootMarkers + rootLeft;
    const spread = (edge / markers) * Math.cbrt(1 / rootMarkers + 1 / rootLeft);
    statistics.push(((left * value) / sum - (edge * edge) / markers) / spread);
  }
  return statistics.reverse();
}

/** Axes count until the first below the critical point. */
export function significantAxes(statistics: readonly number[], criticalPoint: number): number {
  const first = statistics.findIndex((statistic) => !(statistic >= criticalPoint));
  return first < 0 ? statistics.length : first;
}

/** Ai(x) and its slope, by their asymptotic series, which are exact to rounding from here up. */
const AIRY_FROM = 14;
function airy(x: number): [number, number] {
  const zeta = (2 / 3) * x ** 1.5;
  let [term, value, slope] = [1, 1, 1];
  for (let k = 1; k <= 15; k++) {
    term *= -((6 * k - 5) * (6 * k - 1)) / (72 * k * zeta);
    value += term;
    slope -= (term * (6 * k + 1)) / (6 * k - 1);
  }
  const factor = Math.exp(-zeta) / (2 * Math.sqrt(Math.PI));
  return [(factor * value) / x ** 0.25, -factor * slope * x ** 0.25];
}

/** Below this the tail is within 10⁻⁸ of 1, and the integration loses its digits. */
const CERTAIN_BELOW = -7;
/** Above this it is under 10⁻²⁹⁰. */
const IMPOSSIBLE_ABOVE = 100;
const STEPS_PER_UNIT = 256;

/**
 * The upper tail of the Tracy-Widom law for real matrices (Tracy & Widom 1996):
 * 1 − exp(−½ ∫ q + (x − s) q²) from s up, where q″ = xq + 2q³ and q tends to Ai.
 */
export function tracyWidomTail(statistic: number): number {
  if (!(statistic > CERTAIN_BELOW)) return 1;
  if (statistic > IMPOSSIBLE_ABOVE) return 0;
  const start = Math.max(AIRY_FROM, statistic + 5);
  const steps = Math.ceil((start - statistic) * STEPS_PER_UNIT);
  const step = (statistic - start) / steps;
  const slopesAt = (x: number, [q, dq]: number[]): number[] => [
    dq,
    x * q + 2 * q ** 3,
    -q - (x - statistic) * q * q,
  ];

  // Runge-Kutta on q, its slope, and the integral.
  let state = [...airy(start), 0];
  const ahead = (slopes: number[], length: number): number[] =>
    state.map((value, i) => value + length * slopes[i]);
  for (let i = 0; i < steps; i++) {
    const x = start + i * step;
    const a = slopesAt(x, state);
    const b = slopesAt(x + step / 2, ahead(a, step / 2));
    const c = slopesAt(x + step / 2, ahead(b, step / 2));
    const d = slopesAt(x + step, ahead(c, step));
    state = ahead(
      a.map((slope, j) => slope + 2 * (b[j] + c[j]) + d[j]),
      step / 6,
    );
  }
  return -Math.expm1(-state[2] / 2);
}
