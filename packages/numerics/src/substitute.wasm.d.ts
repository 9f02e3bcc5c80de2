import type { KernelCode } from './wasm.js';

declare const code: KernelCode<{
  substitute(factor: number, panel: number, rows: number): void;
}>;
export default code;
