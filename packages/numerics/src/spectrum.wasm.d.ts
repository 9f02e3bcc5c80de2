import type { KernelCode } from './wasm.js';

export interface SpectrumKernel {
  updateAndMultiply(
    triangle: number,
    rows: number,
    v: number,
    w: number,
    u: number,
    p: number,
  ): void;
  unsweep(panel: number, first: number, last: number, turns: number): void;
  reflect(panel: number, rows: number, u: number): void;
}

declare const code: KernelCode<SpectrumKernel>;
export default code;
