import type { KernelCode } from '@thalweg/numerics';

export interface ProductsKernel {
  makePlanes(rows: number, rowBytes: number, loci: number, quads: number, planes: number): void;
  addCounts(planes: number, loci: number, quad: number, tiles: number): void;
  makePanels(
    rows: number,
    rowBytes: number,
    loci: number,
    quads: number,
    values: number,
    panels: number,
  ): void;
  addProducts(panels: number, loci: number, quad: number, tiles: number): void;
}

declare const code: KernelCode<ProductsKernel>;
export default code;
