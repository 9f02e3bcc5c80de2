import type { KernelCode } from '@thalweg/numerics';

declare const code: KernelCode<{
  summarise(
    metric: number,
    words: number,
    stride: number,
    loci: number,
    members: number,
    size: number,
    summaries: number,
  ): void;
  sumRow(metric: number, first: number, others: number, loci: number, sums: number): void;
}>;
export default code;
