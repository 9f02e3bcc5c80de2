import type { KernelCode } from '@thalweg/numerics';

declare const code: KernelCode<{
  configure(sampleCount: number, leastDepth: number, keepsPhase: number): void;
  scan(start: number, end: number, cursors: number): void;
}>;
export default code;
