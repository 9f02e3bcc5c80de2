import { DataError } from '@thalweg/cli/errors';
import { LOW_BITS, NO_CALL, type PackedCalls } from '@thalweg/genotypes';
import { startKernel } from '@thalweg/numerics';
import { CODES } from './code-counts.js';
import code, { type ProductsKernel } from './products.wasm.js';

/** Half of their square of doubles must fit in the 4 GiB that WebAssembly can address. */
const MOST_SAMPLES = 32_000;
const LOCI_PER_PLANE_WORD = 64;
/** In a block of either kind, four samples take 4 KiB. */
export const COUNTED_BLOCK = 4096;
export const MULTIPLIED_BLOCK = 128;

/** Sums over blocks of loci for every pair of samples, in the tiles that the kernel keeps. */
export class PairTiles {
  private readonly quads: number;
  private readonly kernel: ProductsKernel;
  private readonly arrays: { rows: Int32Array } & Record<
    'values' | 'block' | 'tiles',
    Float64Array
  >;

  constructor(private readonly calls: PackedCalls) {
    if (calls.width > MOST_SAMPLES)
      throw new DataError(
        `cannot find the axes of ${calls.width} samples: the most is ${MOST_SAMPLES}; give fewer`,
      );
    const quads = (this.quads = Math.ceil(calls.width / 4));
    ({ kernel: this.kernel, arrays: this.arrays } = startKernel(code, {
      rows: [Int32Array, COUNTED_BLOCK * calls.wordsPerRow],
      values: [Float64Array, CODES * MULTIPLIED_BLOCK],
      block: [Float64Array, quads * 4 * MULTIPLIED_BLOCK],
      tiles: [Float64Array, 8 * quads * (quads + 1)],
    }));
  }

  /** Adds the products of the dosages less one, which are whole numbers. */
  count(loci: Int32Array, fills: Uint8Array): void {
    const { kernel, quads } = this;
    const { rows, block } = this.arrays;
    const { words, wordsPerRow } = this.calls;
    let at = 0;
    for (const locus of loci) {
      const change = NO_CALL ^ fills[locus];
      for (let from = locus * wordsPerRow, end = from + wordsPerRow; from < end; from++) {
        const word = words[from];
        rows[at++] = word ^ Math.imul(word & (word >>> 1) & LOW_BITS, change);
      }
    }
    const padded = LOCI_PER_PLANE_WORD * Math.ceil(loci.length / LOCI_PER_PLANE_WORD);
    // Heterozygotes add nothing.
    rows.fill(LOW_BITS, at, padded * wordsPerRow);
    kernel.makePlanes(rows.byteOffset, 4 * wordsPerRow, padded, quads, block.byteOffset);
    for (let quad = 0; quad < quads; quad++)
      kernel.addCounts(block.byteOffset, padded, quad, this.addressOf(quad));
  }

  /** Adds the products of the numbers that the calls stand for. */
  multiply(loci: Int32Array, numbers: Float64Array): void {
    const { kernel, quads } = this;
    const { rows, values, block } = this.arrays;
    const { words, wordsPerRow } = this.calls;
    loci.forEach((locus, i) => {
      rows.set(words.subarray(locus * wordsPerRow, (locus + 1) * wordsPerRow), i * wordsPerRow);
      values.set(numbers.subarray(CODES * locus, CODES * (locus + 1)), CODES * i);
    });
    kernel.makePanels(
      rows.byteOffset,
      4 * wordsPerRow,
      loci.length,
      quads,
      values.byteOffset,
      block.byteOffset,
    );
    for (let quad = 0; quad < quads; quad++)
      kernel.addProducts(block.byteOffset, loci.length, quad, this.addressOf(quad));
  }

  /** Adds the sums to a square matrix, and starts again from 0. */
  moveInto(cells: Float64Array): void {
    const [n, { tiles }] = [this.calls.width, this.arrays];
    for (let i = 0; i < n; i++) {
      const start = 8 * (i >> 2) * ((i >> 2) + 1) + 4 * (i & 3);
      for (let j = 0; j <= i; j++)
        cells[j * n + i] = cells[i * n + j] += tiles[start + 16 * (j >> 2) + (j & 3)];
    }
    tiles.fill(0);
  }

  private addressOf(quad: number): number {
    return this.arrays.tiles.byteOffset + 64 * quad * (quad + 1);
  }
}
