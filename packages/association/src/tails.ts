// Upper tails as natural logarithms, so that a p-value under the smallest double keeps its digits.
import betainc from '@stdlib/math-base-special-betainc';
import betaln from '@stdlib/math-base-special-betaln';
import erfcx from '@stdlib/math-base-special-erfcx';

const NEAR_UNDERFLOW = 1e-280;

export const logNormalTails = (z: number): number =>
  Math.min(0, Math.log(erfcx(Math.abs(z) / Math.SQRT2)) - (z * z) / 2);

export function logFTail(f: number, above: number, below: number): number {
  const [a, b, x, rest] = [
    below / 2,
    above / 2,
    below / (below + above * f),
    (above * f) / (below + above * f),
  ];
  const tail = x < 0.5 ? betainc(x, a, b) : betainc(rest, b, a, true, true);
  if (tail > NEAR_UNDERFLOW) return Math.log(tail);
  // DLMF 8.17.8.
  let sum = 1;
  for (let [i, term] = [0, 1]; term > Number.EPSILON * sum; i++)
    sum += term *= (x * (a + b + i)) / (a + 1 + i);
  return a * Math.log(x) + b * Math.log(rest) - Math.log(a) - betaln(a, b) + Math.log(sum);
}

export function medianOfF(above: number, below: number): number {
  let [low, high] = [0, 4];
  while (high - low > 1e-15) {
    const middle = (low + high) / 2;
    if (logFTail(middle, above, below) > -Math.LN2) low = middle;
    else high = middle;
  }
  return low;
}

const SMALLEST_LOG = Math.log(1e-300);

/** The p-value, as text if it is too small for a number. */
export function pFromLog(logP: number): number | string {
  if (logP > SMALLEST_LOG) return Math.exp(logP);
  const exponent = Math.floor(logP / Math.LN10);
  const [digits, carry] = Math.exp(logP - exponent * Math.LN10)
    .toExponential(9)
    .split('e');
  return `${digits}e${BigInt(exponent) + BigInt(carry)}`;
}
