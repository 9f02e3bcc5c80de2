import type { KernelCode } from '@thalweg/numerics';

declare const code: KernelCode<{
  makePlanes(words: number, stride: number, loci: number, samples: number, planes: number): void;
  sumRow(byHalves: number, first: number, others: number, loci: number, sums: number): void;
}>;
export default code;
