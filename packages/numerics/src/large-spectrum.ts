// Householder reduction and QR sweeps (Golub & Van Loan, chapter 8). The sweeps are replayed and
// undone for only those vectors that are wanted, so a few cost little beside the eigenvalues.
import { addMultiple } from './columns.js';
import { dot } from './dot.js';
import code, { type SpectrumKernel } from './spectrum.wasm.js';
import { Tridiagonal } from './tridiagonal.js';
import { startKernel } from './wasm.js';

const VECTORS_PER_PANEL = 8;
const MOST_PANELS = 32;
const SWEEPS_PER_CHECKPOINT = 32;

const rowStart = (row: number): number => 2 * ((row >> 1) + 1) * ((row >> 1) + (row & 1));

export class LargeSpectrum {
  /** Largest first. */
  readonly values: number[];
  /** Where each of those lies on the diagonal. */
  private readonly rows: number[];
  private readonly checkpoints: Tridiagonal[] = [];
  private readonly kernel: SpectrumKernel;
  /** Once reduced, each row of the triangle holds the u of its reflection I − uuᵀ. */
  private readonly arrays: Record<'triangle' | 'work' | 'turns' | 'panels', Float64Array>;

  constructor(
    cells: Float64Array,
    private readonly size: number,
  ) {
    ({ kernel: this.kernel, arrays: this.arrays } = startKernel(code, {
      triangle: [Float64Array, rowStart(size + 1)],
      work: [Float64Array, 4 * (size + 1)],
      turns: [Float64Array, SWEEPS_PER_CHECKPOINT * 2 * size],
      panels: [Float64Array, MOST_PANELS * VECTORS_PER_PANEL * size],
    }));
    const unit = this.load(cells);
    const matrix = this.reduce();
    let sweeps = 0;
    do if (sweeps++ % SWEEPS_PER_CHECKPOINT === 0) this.checkpoints.push(matrix.copy());
    while (matrix.sweep(this.arrays.turns));
    const { diagonal } = matrix;
    this.rows = [...diagonal.keys()].sort((a, b) => diagonal[b] - diagonal[a]);
    this.values = this.rows.map((row) => unit * diagonal[row]);
  }

  /** Of length 1, and the same whichever others are asked for. */
  vectors(start: number, end: number): Float64Array[] {
    const vectors: Float64Array[] = [];
    const most = MOST_PANELS * VECTORS_PER_PANEL;
    for (let at = start; at < end; at += most)
      vectors.push(...this.vectorsAt(this.rows.slice(at, Math.min(end, at + most))));
    return vectors;
  }

  /** Divides by a power of two, so that the largest cell is near 1, and returns that power. */
  private load(cells: Float64Array): number {
    const { size } = this;
    let largest = 0;
    for (let at = 0; at < size * size; at++) largest = Math.max(largest, Math.abs(cells[at]));
    const unit = largest > 0 ? 2 ** Math.floor(Math.log2(largest)) : 1;
    for (let i = 0; i < size; i++) {
      const row = this.arrays.triangle.subarray(rowStart(i));
      for (let j = Math.min(i | 1, size - 1); j >= 0; j--) row[j] = cells[i * size + j] / unit;
    }
    return unit;
  }

  /** From the last row up. Each reflection's update waits for the pass that the next one makes. */
  private reduce(): Tridiagonal {
    const { size, kernel } = this;
    const { triangle, work } = this.arrays;
    const [diagonal, beside] = [new Float64Array(size), new Float64Array(size)];
    let [v, w, u, p] = [0, 1, 2, 3].map((i) => work.subarray(i * (size + 1), (i + 1) * (size + 1)));
    for (let m = size - 1; m >= 0; m--) {
      const row = triangle.subarray(rowStart(m), rowStart(m) + m + 1);
      diagonal[m] = addMultiple(addMultiple(row, -v[m], w), -w[m], v)[m];
      if (m === 0) break;
      beside[m - 1] = makeReflection(row.subarray(0, m));
      u.set(row);
      // Rows go in pairs, so row m may come along. These zeros leave it as it is.
      u[m] = v[m] = w[m] = 0;
      const [pv, pw, pu, pp] = [v, w, u, p].map(({ byteOffset }) => byteOffset);
      kernel.updateAndMultiply(triangle.byteOffset, m, pv, pw, pu, pp);
      addMultiple(p.subarray(0, m), -dot(p, u, m) / 2, u);
      [v, w, u, p] = [u, p, v, w];
    }
    const norm = diagonal.reduce(
      (most, cell, i) => Math.max(most, Math.abs(cell) + Math.abs(beside[i])),
      0,
    );
    return new Tridiagonal(diagonal, beside, (Number.EPSILON * norm) / 2);
  }

  private vectorsAt(rows: number[]): Float64Array[] {
    const { size, kernel } = this;
    const { triangle, turns, panels } = this.arrays;
    const place = (vector: number, row: number): number =>
      (vector - (vector % VECTORS_PER_PANEL)) * size +
      VECTORS_PER_PANEL * row +
      (vector % VECTORS_PER_PANEL);
    const addresses = Array.from(
      { length: Math.ceil(rows.length / VECTORS_PER_PANEL) },
      (_, panel) => panels.byteOffset + 8 * place(panel * VECTORS_PER_PANEL, 0),
    );
    panels.fill(0, 0, addresses.length * VECTORS_PER_PANEL * size);
    rows.forEach((row, vector) => (panels[place(vector, row)] = 1));

    for (const checkpoint of this.checkpoints.toReversed()) {
      const matrix = checkpoint.copy();
      const sweeps: [first: number, last: number, turns: number][] = [];
      while (sweeps.length < SWEEPS_PER_CHECKPOINT) {
        const ofSweep = turns.subarray(2 * size * sweeps.length);
        if (!matrix.sweep(ofSweep)) break;
        sweeps.unshift([matrix.first, matrix.last, ofSweep.byteOffset]);
      }
      for (const panel of addresses) for (const sweep of sweeps) kernel.unsweep(panel, ...sweep);
    }
    for (const panel of addresses)
      for (let m = 1; m < size; m++)
        kernel.reflect(panel, m, triangle.byteOffset + 8 * rowStart(m));
    return rows.map((_, vector) =>
      new Float64Array(size).map((_, row) => panels[place(vector, row)]),
    );
  }
}

/** Replaces x by the u for which (I − uuᵀ)x is 0 but in its last entry, and returns that entry. */
function makeReflection(x: Float64Array): number {
  const length = Math.sqrt(dot(x, x));
  // What is left of a matrix of low rank would dwindle until its squares underflow.
  if (length < Number.EPSILON ** 2) return (x.fill(0), 0);
  const end = x.length - 1;
  const result = x[end] > 0 ? -length : length;
  const divisor = Math.sqrt(length * (length + Math.abs(x[end])));
  x[end] -= result;
  for (let i = 0; i <= end; i++) x[i] /= divisor;
  return result;
}
