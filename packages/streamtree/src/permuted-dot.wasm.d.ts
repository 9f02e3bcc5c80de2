import type { KernelCode } from '@thalweg/numerics';

declare const code: KernelCode<{
  permutedDots(
    square: number,
    fixed: number,
    orders: number,
    inverses: number,
    sums: number,
    n: number,
    count: number,
  ): void;
}>;
export default code;
