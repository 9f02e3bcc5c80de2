import { tryKernel } from '@thalweg/numerics';
import code from './permuted-dot.wasm.js';

/** The most orders that one call takes. */
export const BATCH = 32;
/** With fewer sites, a test is over before the kernel would have paid for its start. */
const LEAST_FOR_KERNEL = 64;

/** For each fixed matrix and each order, its dot product with the moved matrix in that order. */
export type PermutedDots = (orders: readonly Int32Array[]) => number[][];

function fillSquare(square: Float64Array, n: number, pairs: Float64Array): void {
  for (let i = 0, pair = 0; i < n; i++) {
    for (let j = i + 1; j < n; j++) square[i * n + j] = square[j * n + i] = pairs[pair++];
  }
}

/** Both take the values of the pairs among `n` sites. */
export function plainDots(n: number, moved: Float64Array, fixed: Float64Array[]): PermutedDots {
  const square = new Float64Array(n * n);
  fillSquare(square, n, moved);
  return (orders) =>
    fixed.map((values) =>
      orders.map((order) => {
        let sum = 0;
        for (let i = 0, pair = 0; i < n; i++) {
          const row = order[i] * n;
          for (let j = i + 1; j < n; j++) sum += square[row + order[j]] * values[pair++];
        }
        return sum;
      }),
    );
}

export function permutedDots(n: number, moved: Float64Array, fixed: Float64Array[]): PermutedDots {
  if (n < LEAST_FOR_KERNEL) return plainDots(n, moved, fixed);
  const started = tryKernel(code, {
    square: [Float64Array, n * n],
    pairs: [Float64Array, moved.length * fixed.length],
    places: [Uint16Array, n * BATCH],
    inverses: [Uint16Array, n * BATCH],
    sums: [Float64Array, BATCH],
  });
  if (!started) return plainDots(n, moved, fixed);
  const { kernel, arrays } = started;
  const { square, pairs, places, inverses, sums } = arrays;
  fillSquare(square, n, moved);
  const starts = fixed.map((values, which) => {
    pairs.set(values, which * values.length);
    return pairs.byteOffset + which * values.byteLength;
  });
  return (orders) => {
    const count = orders.length;
    orders.forEach((order, k) => {
      places.set(order, k * n);
      for (let i = 0; i < n; i++) inverses[order[i] * count + k] = i;
    });
    return starts.map((start) => {
      kernel.permutedDots(
        square.byteOffset,
        start,
        places.byteOffset,
        inverses.byteOffset,
        sums.byteOffset,
        n,
        count,
      );
      return [...sums.subarray(0, count)];
    });
  };
}
