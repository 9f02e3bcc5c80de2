import type { KernelCode } from '@thalweg/numerics';

export interface ClassListsKernel {
  listClass(row: number, samples: number, code: number, lookup: number, list: number): number;
  sumRows(table: number, width: number, list: number, count: number, sums: number): void;
  addToRows(table: number, width: number, list: number, count: number, terms: number): void;
}

declare const code: KernelCode<ClassListsKernel>;
export default code;
