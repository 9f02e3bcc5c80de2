/**
 * Sums that are the same in any order and any grouping. Each term is rounded once, to a multiple of
 * 2⁻⁵⁰. Its multiples of 2⁻²⁴ and the rest are summed apart, side by side, and neither sum is ever
 * rounded again, up to a hundred million terms.
 */
export type ExactSums = Float64Array;

// Adding one of these and taking it away rounds to the unit.
const COARSE = 1.5 * 2 ** (52 - 24);
const FINE = 1.5 * 2 ** (52 - 50);

export const createExactSums = (count: number): ExactSums => new Float64Array(2 * count);

export function addTerms(sums: ExactSums, terms: Float64Array): void {
  for (let i = 0; i < terms.length; i++) {
    const coarse = terms[i] + COARSE - COARSE;
    sums[2 * i] += coarse;
    sums[2 * i + 1] += terms[i] - coarse + FINE - FINE;
  }
}

export const exactSum = (sums: ExactSums, i: number): number => sums[2 * i] + sums[2 * i + 1];
